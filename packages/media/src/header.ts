import { readU32, writeU32 } from './big-endian.ts';
import { HEADER_BYTES, UBI_VERSION } from './constants.ts';
import { crc32 } from './crc.ts';
import { isErased } from './erased.ts';

/**
 * `corrupt` is a wrong magic or CRC, which damage explains. `invalid` has a right CRC over wrong
 * values, which it does not: Linux refuses the whole chip for one of those.
 */
export type Decoded<Header> =
  | { readonly state: 'valid'; readonly header: Header }
  | { readonly state: 'invalid'; readonly fault: string }
  | { readonly state: 'erased' }
  | { readonly state: 'corrupt' };

const CRC_AT = HEADER_BYTES - 4;

/** The state of a header whose magic or CRC is wrong; undefined if both are right. */
export function unsealed(bytes: Uint8Array, magic: number): Decoded<never> | undefined {
  if (bytes.length < HEADER_BYTES) return { state: 'corrupt' };
  if (readU32(bytes, 0) !== magic) {
    return { state: isErased(bytes.subarray(0, HEADER_BYTES)) ? 'erased' : 'corrupt' };
  }
  return crc32(bytes.subarray(0, CRC_AT)) === readU32(bytes, CRC_AT) ? undefined : { state: 'corrupt' };
}

export function seal(bytes: Uint8Array, magic: number): Uint8Array {
  writeU32(bytes, 0, magic);
  bytes[4] = UBI_VERSION;
  writeU32(bytes, CRC_AT, crc32(bytes.subarray(0, CRC_AT)));
  return bytes;
}
