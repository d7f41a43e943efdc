import { createCipheriv } from 'node:crypto';
import { crc32 } from '@ubi/media';
import { flipBit, positionOf, REORDER } from '../bits.ts';
import { bitOrderOf } from '../layout.ts';

export const SIZES = { pageSize: 2048, spareSize: 64 };

export const erased = (length) => new Uint8Array(length).fill(0xff);

export function noise(length, seed = 0) {
  const key = Buffer.alloc(16);
  key.writeUInt32BE(seed);
  return Uint8Array.from(createCipheriv('aes-128-ctr', key, key).update(Buffer.alloc(length)));
}

/** Flips bits of one codeword, counted through what it covers and then its parity. */
export function flipInStep(raw, layout, step, bits) {
  const { covered, parity } = layout.steps[step];
  for (const bit of bits) flipBit(raw, positionOf([...covered, ...parity], bit), REORDER[bitOrderOf(layout)]);
  return raw;
}

/** Raw pages of noise, and a judge that knows the CRC of each 128 bytes of the first few. */
export function evidenceFor(codec, count = 24) {
  const { pageSize, spareSize, data } = codec.layout;
  const plain = Array.from({ length: count }, (_, seed) => noise(pageSize, seed));
  const pages = plain.map((page) => codec.encode(page));
  const crcs = (page) =>
    Array.from({ length: pageSize / 128 }, (_, at) => crc32(page.subarray(at * 128, (at + 1) * 128)));
  const wanted = plain.slice(0, 2).map(crcs);
  function judge(read) {
    const held = wanted.map(
      (right, page) => crcs(read(pages[page])).filter((crc, at) => crc === right[at]).length,
    );
    return { held: held[0] + held[1], proven: held.includes(pageSize / 128) };
  }
  return { pageSize, spareSize, lead: data[0][0] / 8, pages, judge };
}

export function memory(bytes) {
  const store = {
    bytes,
    get size() {
      return store.bytes.length;
    },
    read: (position, into) => into.set(store.bytes.subarray(position, position + into.length)),
    write(position, data) {
      if (position + data.length > store.size)
        store.bytes = Buffer.concat([store.bytes], position + data.length);
      store.bytes.set(data, position);
    },
  };
  return store;
}
