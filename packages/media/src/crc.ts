import CRC32 from 'crc-32';
import { loadNativeCrc } from '#native-crc';
import type { Crc } from './native-crc.ts';

/** Up to this, crc-32 beats a call into native code. Fed only longer buffers, it stays slow on headers. */
const SHORT_BYTES = 512;

/** Loading zlib takes as long as summing this much without it, which a look at the headers never does. */
let bytesBeforeNative = 256 * 1024;
let native: Crc | undefined;

/** UBI's CRC-32, which lacks the usual final inversion. Pass a result as `seed` to continue it. */
export function crc32(bytes: Uint8Array, seed = 0xffffffff): number {
  if (bytes.length <= SHORT_BYTES) return ~CRC32.buf(bytes, ~seed) >>> 0;
  if (bytesBeforeNative > 0 && (bytesBeforeNative -= bytes.length) <= 0) native = loadNativeCrc();
  if (native) return ~native(bytes, ~seed >>> 0) >>> 0;
  let crc = seed;
  for (let at = 0; at < bytes.length; at += SHORT_BYTES)
    crc = crc32(bytes.subarray(at, at + SHORT_BYTES), crc);
  return crc;
}
