import { Readable } from 'node:stream';
import { crc32, decodeEcHeader, decodeVidHeader, decodeVolumeTable } from '@ubi/media';
import { buildImage } from './build.ts';

const chip = { pebSize: 16384, pageSize: 512 };
const LEB = 15360;
const data = Uint8Array.from({ length: 40 * LEB + 7 }, (_, at) => at % 251);
const build = (source) => buildImage({ ...chip, volumes: [{ name: 'a', type: 'static', data: source }] });
const pieces = (size) =>
  Array.from({ length: Math.ceil(data.length / size) }, (_, n) => data.subarray(n * size, (n + 1) * size));

test('lays out two tables, then the data under its headers', async () => {
  const image = buildImage({
    ...chip,
    eraseCount: 3,
    imageSequence: 9,
    volumes: [
      { name: 'kernel', type: 'static', data },
      { name: 'logs', id: 0, bytes: 3 * 12288 + 1, alignment: 4096, autoresize: true },
    ],
  });
  const bytes = await image.bytes();
  expect([bytes.length, image.size]).toEqual([43 * 16384, 43 * 16384]);
  for (const at of [1024, 16384 + 1024]) {
    const { records } = decodeVolumeTable(bytes.subarray(at), image.layout);
    expect(records.get(0)).toMatchObject({ name: 'logs', reservedLebs: 4, dataPad: 3072, autoresize: true });
    expect(records.get(1)).toMatchObject({ name: 'kernel', reservedLebs: 41, type: 'static' });
  }
  const last = bytes.subarray(-16384);
  const tail = data.subarray(-7);
  expect(decodeEcHeader(last).header).toMatchObject({ eraseCount: 3, imageSequence: 9 });
  expect(decodeVidHeader(last.subarray(512)).header).toMatchObject({
    volumeId: 1,
    leb: 40,
    usedLebs: 41,
    dataCrc: crc32(tail),
  });
  expect(last.subarray(1024)).toEqualBytes(Uint8Array.from({ length: LEB }, (_, at) => tail[at] ?? 0xff));
});

test.each([
  ['a Blob', () => new Blob([data])],
  ['a Node stream', () => ({ size: data.length, stream: Readable.from(pieces(1000)) })],
  ['a web stream', () => ({ size: data.length, stream: new Blob(pieces(70000)).stream() })],
  [
    'a reader',
    () => ({ size: data.length, read: (at, into) => into.set(data.subarray(at, at + into.length)) }),
  ],
])('builds the same bytes from %s', async (_, source) => {
  expect(await build(source()).bytes()).toEqualBytes(await build(data).bytes());
});

test('streams chunks that can be kept', async () => {
  expect(Buffer.concat(await Readable.from(build(data)).toArray())).toEqualBytes(await build(data).bytes());
});

test.each([-1, 1])('refuses a stream that is off its size by %d', async (off) => {
  const image = build({ size: data.length + off, stream: pieces(999) });
  await expect(image.bytes()).rejects.toMatchObject({ reason: 'wrong-size' });
});

test('stops when aborted, and closes the stream', async () => {
  const stream = Readable.from(pieces(1000));
  const stop = new AbortController();
  const written = build({ size: data.length, stream }).writeTo(() => stop.abort(), stop);
  await expect(written).rejects.toMatchObject({ name: 'AbortError' });
  expect(stream.destroyed).toBe(true);
});

test.each([
  [{ name: '' }, 'bad-name'],
  [{ name: 'é'.repeat(64) }, 'bad-name'],
  [{ name: 'a\0b' }, 'bad-name'],
  [{ name: 'first' }, 'name-taken'],
  [{ id: 5 }, 'id-taken'],
  [{ id: 89 }, 'bad-id'],
  [{ autoresize: true }, 'bad-flags'],
  [{ skipCheck: true }, 'bad-flags'],
  [{ alignment: 100 }, 'bad-alignment'],
  [{ lebs: undefined }, 'bad-size'],
  [{ bytes: 1 }, 'bad-size'],
  [{ data }, 'data-too-large'],
  [{ data: 'text' }, 'bad-data'],
  [{ data: { size: 2 ** 40, stream: [] } }, 'too-large'],
])('refuses bad volume %# before reading any data', (fields, reason) => {
  const volumes = [
    { name: 'first', id: 5, lebs: 1, autoresize: true },
    { name: 'second', lebs: 1, ...fields },
  ];
  expect(() => buildImage({ ...chip, volumes })).toThrow(expect.objectContaining({ code: 'EINVAL', reason }));
});
