import CRC32 from 'crc-32';
import { nativeCrc } from '#native-crc';

/** Below this, the call into native code costs more than it saves. */
const NATIVE_MIN_BYTES = 512;

/** UBI's CRC-32, which lacks the usual final inversion. Pass a result as `seed` to continue it. */
export function crc32(bytes: Uint8Array, seed = 0xffffffff): number {
  const usual =
    nativeCrc && bytes.length >= NATIVE_MIN_BYTES ? nativeCrc(bytes, ~seed >>> 0) : CRC32.buf(bytes, ~seed);
  return ~usual >>> 0;
}
