import { decodeEcHeader, decodeVidHeader, encodeEcHeader, encodeVidHeader } from '@ubi/media';
import { findHeaderFields } from './headers.ts';
import { ubifsWith } from './testing/dumps.ts';

const valuesOf = (fields) => Object.fromEntries(fields.map(({ name, value }) => [name, Number(value)]));

test("each field of UBI's headers is found where the decoders read it", () => {
  const block = new Uint8Array(1024).fill(0xff);
  encodeEcHeader({ eraseCount: 7, vidHeaderOffset: 516, dataOffset: 1024, imageSequence: 99 }, block);
  const vid = { volumeId: 3, leb: 4, dataBytes: 5, usedLebs: 6, dataPad: 8, dataCrc: 9, compat: 0 };
  encodeVidHeader({ ...vid, volumeType: 'static', isCopy: true, sequence: 2n ** 40n }, block.subarray(516));
  expect(decodeVidHeader(block.subarray(516)).header).toMatchObject(vid);

  const of = (header) => findHeaderFields(block).filter((field) => field.header === header);
  expect(valuesOf(of('EC header'))).toMatchObject(decodeEcHeader(block).header);
  expect(valuesOf(of('VID header'))).toMatchObject({ ...vid, volumeType: 2, isCopy: 1, sequence: 2 ** 40 });
  expect(of('VID header').at(-1)).toMatchObject({ name: 'crc', offset: 576, length: 4, intact: true });
  block[530] ^= 1;
  expect(of('VID header')[0].intact).toBe(false);
  expect(findHeaderFields(block.subarray(0, 63))).toEqual([]);
});

test('a UBIFS node is named, and one that fails its CRC is told apart', () => {
  const bytes = ubifsWith('root').slice(0, 4096);
  const fields = findHeaderFields(bytes);
  expect(fields.map(({ name, offset, length }) => `${name} ${offset}+${length}`).join(', ')).toBe(
    'magic 0+4, crc 4+4, sequence 8+8, length 16+4, type 20+1, group 21+1',
  );
  expect(fields[3]).toMatchObject({ header: 'UBIFS superblock node', intact: true, value: 4096n });
  bytes[100] ^= 1;
  expect(findHeaderFields(bytes)[0].intact).toBe(false);
});
