import CRC32 from 'crc-32';
import { loadNativeCrc } from '#native-crc';
import { asBytes } from './bytes.ts';
import { loadFold, MAX_FOLD_BYTES, MIN_FOLD_BYTES, VECTOR_BYTES } from './fold.ts';

/** Up to this, crc-32 beats a call into native code. Fed only longer buffers, it stays slow on headers. */
const SHORT_BYTES = 512;

/** Loading a faster way takes as long as summing this much without it, which a look at the headers never does. */
const BYTES_BEFORE_LOADING = 256 * 1024;

/** Given the length of each buffer that it could serve, gives what `load` does, once that pays. */
function onDemand<T>(load: () => T | undefined): (bytes: number) => T | undefined {
  let left = BYTES_BEFORE_LOADING;
  let loaded: T | undefined;
  return (bytes) => (left > 0 && (left -= bytes) <= 0 ? (loaded = load()) : loaded);
}

const nativeFor = /* @__PURE__ */ onDemand(loadNativeCrc);
const foldFor = /* @__PURE__ */ onDemand(loadFold);

function sumLong(bytes: Uint8Array, seed: number): number {
  const { length } = bytes;
  let crc = seed;
  if (length >= MIN_FOLD_BYTES) {
    const fold = foldFor(length);
    let at = 0;
    while (fold && length - at >= MIN_FOLD_BYTES) {
      const end = Math.min(length - (length % VECTOR_BYTES), at + MAX_FOLD_BYTES);
      crc = crc32(fold(bytes.subarray(at, end), crc), 0);
      at = end;
    }
    if (fold) return at === length ? crc : crc32(bytes.subarray(at), crc);
  }
  const native = nativeFor(length);
  if (native) return ~native(bytes, ~seed >>> 0) >>> 0;
  for (let at = 0; at < length; at += SHORT_BYTES) crc = crc32(bytes.subarray(at, at + SHORT_BYTES), crc);
  return crc;
}

/** UBI's CRC-32, which lacks the usual final inversion. Pass a result as `seed` to continue it. */
export function crc32(bytes: Uint8Array, seed = 0xffffffff): number {
  bytes = asBytes(bytes);
  return bytes.length <= SHORT_BYTES ? ~CRC32.buf(bytes, ~seed) >>> 0 : sumLong(bytes, seed);
}
