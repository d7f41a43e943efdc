import {
  crc32,
  decodeEcHeader,
  decodeName,
  decodeVidHeader,
  decodeVolumeRecord,
  encodeEcHeader,
  encodeVidHeader,
  encodeVolumeRecord,
  isErased,
  programmedLength,
} from './index.ts';

const ec = { eraseCount: 200, vidHeaderOffset: 128, dataOffset: 256, imageSequence: 0xdeadbeef };
const vid = {
  ...{ volumeType: 'static', isCopy: false, compat: 0, volumeId: 1, leb: 200, sequence: 255n },
  ...{ dataBytes: 200, usedLebs: 201, dataPad: 0, dataCrc: 0xdeadbeef },
};
const record = { name: 'é', type: 'static', reservedLebs: 200, alignment: 1, dataPad: 0 };
const limits = { lebSize: 8192, pageSize: 512 };

describe.each([Int8Array, Uint8ClampedArray])('a %p', (Type) => {
  test.each([
    ['crc32', crc32, Uint8Array.from({ length: 256 }, (_, at) => at)],
    ['isErased', isErased, new Uint8Array(300).fill(0xff)],
    ['programmedLength', programmedLength, new Uint8Array(300).fill(0xff, 9)],
    ['decodeName', decodeName, Uint8Array.of(0xc3, 0xa9, 0xff)],
    ['decodeEcHeader', decodeEcHeader, encodeEcHeader(ec)],
    ['decodeVidHeader', decodeVidHeader, encodeVidHeader(vid)],
    ['decodeVolumeRecord', (bytes) => decodeVolumeRecord(bytes, limits), encodeVolumeRecord(record)],
    ['encodeEcHeader', (into) => [...encodeEcHeader(ec, into)], new Uint8Array(64)],
    ['encodeVidHeader', (into) => [...encodeVidHeader(vid, into)], new Uint8Array(64)],
    ['encodeVolumeRecord', (into) => [...encodeVolumeRecord(record, into)], new Uint8Array(172)],
  ])('counts as its bytes in %s, which refuses wider arrays', (_, call, bytes) => {
    expect(call(new Type(bytes.slice().buffer))).toEqual(call(bytes));
    expect(() => call(Uint16Array.from(bytes))).toThrow(/must be a Uint8Array/);
  });
});
