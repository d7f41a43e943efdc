// Mends nodes that one flipped bit keeps from being intact.
import { findFlippedBit } from '@ubi/media';
import type { Mend } from '../check/leb-walk.ts';
import { u32 } from '../format/little-endian.ts';
import { crcHolds, hasHeader, HeaderField, lengthOf, NODE_HEADER_BYTES, NODE_MAGIC } from '../format/node.ts';
import { Flash } from '../read/flash.ts';

/** Searching is slow, so a LEB that is full of false headers gets only this many times its size of it. */
const MAX_SEARCHED_LEBFULS = 4;

export interface Flip {
  readonly offset: number;
  readonly mask: number;
  /** False in a node so long that two other flips could pass for this one. */
  readonly certain: boolean;
}

const inWord = (at: number, mask: number): Flip => {
  const byte = (31 - Math.clz32(mask)) >> 3;
  return { offset: at + byte, mask: mask >>> (8 * byte), certain: true };
};

/** The flips that might explain the damage at `at`. */
function* suspects(bytes: Uint8Array, at: number, wrongInMagic: number): Generator<Flip> {
  if (wrongInMagic) {
    yield inWord(at, wrongInMagic);
    return;
  }
  const [start, end] = [at + HeaderField.sequence.at, at + lengthOf(bytes, at)];
  const fits = end >= at + NODE_HEADER_BYTES && end <= bytes.length;
  const bit = fits && findFlippedBit(bytes.subarray(start, end), HeaderField.crc.read(bytes, at));
  if (bit) yield bit.at < 0 ? inWord(at + HeaderField.crc.at, bit.mask) : { ...bit, offset: start + bit.at };
  // The length says what the CRC covers, so a flip in it can only be tried.
  for (let place = 0; place < 32; place++) yield inWord(at + HeaderField.length.at, 1 << place);
}

/** Mends the nodes of one LEB, and adds what it flips to `flips`. */
export function mender(flips: Flip[]): Mend {
  let searched = 0;
  return (bytes, at) => {
    const wrongInMagic = u32(bytes, at) ^ NODE_MAGIC;
    if (wrongInMagic & (wrongInMagic - 1) || at + NODE_HEADER_BYTES > bytes.length) return false;
    if (searched > MAX_SEARCHED_LEBFULS * bytes.length) return false;
    searched += Math.min(lengthOf(bytes, at), bytes.length >> 3);
    for (const { offset, mask, certain } of suspects(bytes, at, wrongInMagic)) {
      bytes[offset]! ^= mask;
      if (hasHeader(bytes, at) && crcHolds(bytes, at)) return flips.push({ offset, mask, certain }) > 0;
      bytes[offset]! ^= mask;
    }
    return false;
  };
}

/** `flash` as it reads with these flips, by LEB, undone. */
export function withFlips(flash: Flash, flips: ReadonlyMap<number, readonly Flip[]>): Flash {
  if (flips.size === 0) return flash;
  const mended = new Flash(
    {
      lebSize: flash.lebSize,
      lebCount: flash.lebCount,
      async readLeb(leb, { offset: start, length, into = new Uint8Array(length) }) {
        await flash.fill(leb, start, into);
        for (const { offset, mask } of flips.get(leb) ?? [])
          if (offset >= start && offset < start + length) into[offset - start]! ^= mask;
        return into;
      },
    },
    flash.auth,
  );
  mended.metUnreadable = flash.metUnreadable;
  return mended;
}
