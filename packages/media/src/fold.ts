// Shortens a buffer to a few hundred bytes with the same CRC, in a third of the time that zlib takes to sum it.
//
// x^300 + x^155 + x^117 + x^89 + 1 is a multiple of CRC-32's polynomial, and stays one with x^8 or x^128 for x.
// To divide by it takes four XORs for each word, and leaves 300 words. We do so with words of 16 bytes, then of 1.
// The XORs are in fold.wat.
import { FOLD_WASM_BASE64 } from './fold-wasm.ts';

export const VECTOR_BYTES = 16;
export const MIN_FOLD_BYTES = 16 * 1024;
export const MAX_FOLD_BYTES = 128 * 1024;
const DEGREE = 300;

// The memory holds a remainder, zeros for the first taps to read, and the buffer.
const MAX_REMAINDER_BYTES = DEGREE * VECTOR_BYTES;
const BUFFER_AT = 2 * MAX_REMAINDER_BYTES;

type XorTaps = (to: number, from: number, end: number) => void;

/**
 * Takes whole vectors, from `MIN_FOLD_BYTES` to `MAX_FOLD_BYTES`. The result is good until the next call, and
 * its CRC from a seed of 0 is that of `bytes` from `seed`.
 */
export type Fold = (bytes: Uint8Array, seed: number) => Uint8Array;

/** Undefined where WebAssembly is off or forbidden, lacks vectors or gets no memory. */
export function loadFold(): Fold | undefined {
  let exports;
  try {
    const code = Uint8Array.from(atob(FOLD_WASM_BASE64), (character) => character.charCodeAt(0));
    ({ exports } = new WebAssembly.Instance(new WebAssembly.Module(code)));
  } catch {
    return undefined;
  }
  const { buffer } = exports.memory as WebAssembly.Memory;
  const [memory, view] = [new Uint8Array(buffer), new DataView(buffer)];

  /** Divides the buffer, and leaves the remainder at the start of the memory. */
  function divide(xorTaps: XorTaps, bytes: number, span: number, remainderBytes: number): void {
    const end = BUFFER_AT + bytes;
    const quotientEnd = end - remainderBytes;
    xorTaps(BUFFER_AT, BUFFER_AT - span, quotientEnd);
    // The last words take in the quotient's, but not each other's.
    memory.copyWithin(0, quotientEnd, end).fill(0, quotientEnd, end);
    xorTaps(0, quotientEnd - span, remainderBytes);
  }

  const result = memory.subarray(0, Math.ceil(DEGREE / VECTOR_BYTES) * VECTOR_BYTES);
  return (bytes, seed) => {
    memory.set(bytes, BUFFER_AT);
    view.setInt32(BUFFER_AT, view.getInt32(BUFFER_AT, true) ^ seed, true);
    divide(exports.xorVectorTaps as XorTaps, bytes.length, MAX_REMAINDER_BYTES, MAX_REMAINDER_BYTES);
    memory.copyWithin(BUFFER_AT, 0, MAX_REMAINDER_BYTES);
    divide(exports.xorByteTaps as XorTaps, MAX_REMAINDER_BYTES, DEGREE, result.length);
    return result;
  };
}
