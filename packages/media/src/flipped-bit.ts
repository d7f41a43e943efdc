import { crc32 } from './crc.ts';

const POLYNOMIAL = 0xedb88320;
/** Up to this length, no two flipped bits change a CRC-32 as one does. */
const SURE_BYTES = 11_450;

export interface FlippedBit {
  /** The byte of the data, or -1 if the data is right and the stored CRC has the flip. */
  readonly at: number;
  /** The bit within that byte, or within the CRC. */
  readonly mask: number;
  /** False for data so long that two other flips could pass for this one. */
  readonly certain: boolean;
}

/** The one bit that keeps `data` from having the CRC `stored`, if flipping one is enough. */
export function findFlippedBit(data: Uint8Array, stored: number): FlippedBit | undefined {
  // The difference of the CRCs depends only on how far from the end the flip is.
  const difference = crc32(data) ^ stored;
  if (difference === 0) return undefined;
  const certain = data.length <= SURE_BYTES;
  if ((difference & (difference - 1)) === 0) return { at: -1, mask: difference >>> 0, certain };
  let effect = 1;
  for (let bit = data.length * 8 - 1; bit >= 0; bit--) {
    effect = (effect >>> 1) ^ (POLYNOMIAL & -(effect & 1));
    if (effect === difference) return { at: bit >> 3, mask: 1 << (bit & 7), certain };
  }
  return undefined;
}
