import fc from 'fast-check';
import * as media from './index.ts';

const layout = media.computeLayout({ pebSize: 131072, pageSize: 2048, subPageSize: 512 });
const ec = { eraseCount: 7, vidHeaderOffset: 512, dataOffset: 2048, imageSequence: 0xfedcba98 };
const vid = {
  volumeType: 'dynamic',
  isCopy: false,
  compat: 0,
  volumeId: 3,
  leb: 5,
  dataBytes: 0,
  usedLebs: 0,
  dataPad: 0,
  dataCrc: 0,
  sequence: (1n << 63n) + 9n,
};
const record = {
  name: 'root',
  type: 'static',
  reservedLebs: 4,
  alignment: 4096,
  dataPad: 2048,
  updateMarker: true,
  autoresize: true,
  skipCheck: false,
};

function patched(bytes, at, value) {
  bytes[at] = value;
  new DataView(bytes.buffer).setUint32(bytes.length - 4, media.crc32(bytes.subarray(0, -4)));
  return bytes;
}

test("gives UBI's CRC, whole or in parts, at any length", () => {
  expect(media.crc32(new Uint8Array(168))).toBe(0xf116c36b);
  const bytes = Uint8Array.from({ length: 1000 }, (_, index) => index * 7);
  const inParts = [0, 400, 800].reduce(
    (crc, at) => media.crc32(bytes.subarray(at, at + 400), crc),
    0xffffffff,
  );
  expect(media.crc32(bytes)).toBe(inParts);
  // So much that the platform's own CRC takes over.
  expect(media.crc32(new Uint8Array(2 ** 20))).toBe(~0xa738ea1c >>> 0);
  expect(media.crc32(bytes.subarray(400), media.crc32(bytes.subarray(0, 400)))).toBe(inParts);
});

test('finds the last programmed byte at any alignment', () => {
  fc.assert(
    fc.property(fc.nat(7), fc.nat(600), fc.nat(600), (start, head, tail) => {
      const bytes = new Uint8Array(start + head + tail).fill(0xff, start).subarray(start);
      if (head) bytes[head - 1] = 0xfe;
      expect(media.programmedLength(bytes)).toBe(head);
      expect(media.programmedLength(bytes, 64)).toBe(Math.ceil(head / 64) * 64);
      expect(media.isErased(bytes)).toBe(head === 0);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('keeps any name byte for byte, and prints it without control codes', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      expect(media.encodeName(media.decodeName(bytes))).toEqualBytes(bytes);
    }),
    { seed: 1, numRuns: 2000 },
  );
  expect(media.decodeName(Uint8Array.of(0xef, 0xbb, 0xbf, 0xc3, 0xa9, 0xe9))).toBe('\ufeffé\udce9');
  expect(media.printableName('é\x1b[0m\udce9\u202e')).toBe('é\\x1b[0m\\xe9\\u{202e}');
});

test.each([
  [{ pebSize: 131072, pageSize: 2048, subPageSize: 512 }, 512, 129024, 128],
  [{ pebSize: 131072, pageSize: 2048 }, 2048, 126976, 128],
  [{ pebSize: 131072, pageSize: 2048, subPageSize: 512, vidHeaderOffset: 1984 }, 1984, 129024, 128],
  [{ pebSize: 1024, pageSize: 1 }, 64, 896, 5],
])('lays out %j as Linux does', (options, vidHeaderOffset, lebSize, tableSlots) => {
  expect(media.computeLayout(options)).toMatchObject({ vidHeaderOffset, lebSize, tableSlots });
});

test.each([
  { pageSize: 3000 },
  { subPageSize: 4096 },
  { pebSize: 4096 },
  { pebSize: 9000 },
  { vidHeaderOffset: 2000 },
  { vidHeaderOffset: 32 },
  { vidHeaderOffset: 2050 },
])('refuses a layout with %j', (change) => {
  expect(() => media.computeLayout({ pebSize: 131072, pageSize: 2048, ...change })).toThrow(media.UbiError);
});

test('tells valid, erased, corrupt and invalid EC headers apart', () => {
  expect(media.decodeEcHeader(media.encodeEcHeader(ec), layout)).toEqual({ state: 'valid', header: ec });
  expect(media.decodeEcHeader(new Uint8Array(64).fill(0xff)).state).toBe('erased');
  expect(media.decodeEcHeader(media.encodeEcHeader(ec).with(30, 1)).state).toBe('corrupt');
  for (const [at, value] of [
    [4, 2],
    [11, 1],
    [12, 0x80],
    [19, 4],
    [23, 4],
  ]) {
    expect(media.decodeEcHeader(patched(media.encodeEcHeader(ec), at, value), layout).state).toBe('invalid');
  }
});

test('reads back a VID header with all 64 bits of its sequence number', () => {
  expect(media.decodeVidHeader(media.encodeVidHeader(vid), layout)).toEqual({ state: 'valid', header: vid });
});

test.each([
  { volumeId: 128 },
  { leb: 2 ** 31 },
  { compat: 1 },
  { volumeId: media.LAYOUT_VOLUME_ID, compat: 3 },
  { dataPad: 64512 },
  { dataBytes: 1 },
  { dataCrc: 1 },
  { usedLebs: 1 },
  { isCopy: true },
  { isCopy: true, dataBytes: 129025 },
  { volumeType: 'static', usedLebs: 6 },
  { volumeType: 'static', usedLebs: 5, dataBytes: 1 },
  { volumeType: 'static', usedLebs: 7, dataBytes: 1 },
])('refuses a VID header with %j', (change) => {
  expect(media.decodeVidHeader(media.encodeVidHeader({ ...vid, ...change }), layout).state).toBe('invalid');
});

test.each([
  [3, 0],
  [0, 0x80],
  [7, 1],
  [11, 1],
  [12, 3],
  [13, 2],
  [15, 3],
  [15, 5],
  [14, 1],
  [16, 0],
])('refuses a record whose byte %i is %i', (at, value) => {
  expect(media.decodeVolumeRecord(patched(media.encodeVolumeRecord(record), at, value), layout).state).toBe(
    'invalid',
  );
});

test('keeps unknown flags when a record is edited', () => {
  const bytes = patched(media.encodeVolumeRecord(record), 144, 0x81);
  expect(media.encodeVolumeRecord({ ...record, autoresize: false }, bytes)[144]).toBe(0x80);
});

test('reads back a table, and refuses repeated names and a second autoresize flag', () => {
  const table = (second) =>
    media.encodeVolumeTable(
      new Map([
        [0, record],
        [9, second],
      ]),
      layout,
    );
  const other = { ...record, name: 'b', autoresize: false };
  expect([...media.decodeVolumeTable(table(other), layout).records]).toEqual([
    [0, record],
    [9, other],
  ]);
  expect(media.decodeVolumeTable(table(other).with(400, 1), layout)).toEqual({ state: 'corrupt', slot: 2 });
  expect(media.decodeVolumeTable(table({ ...other, name: 'root' }), layout).fault).toMatch(/named "root"/);
  expect(media.decodeVolumeTable(table({ ...other, autoresize: true }), layout).fault).toMatch(/autoresize/);
});
