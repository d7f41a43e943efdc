import { UbiError } from './error.ts';

/**
 * For every call that takes bytes. An Int8Array or a Uint8ClampedArray becomes a Uint8Array over the same memory,
 * since sums and comparisons would go wrong on its values. Wider elements are refused: their length is not in bytes.
 */
export function asBytes(data: Uint8Array): Uint8Array {
  if (data instanceof Uint8Array) return data;
  const view: unknown = data;
  if (!ArrayBuffer.isView(view) || (view as Uint8Array).BYTES_PER_ELEMENT !== 1)
    throw new UbiError('EINVAL', 'bad-data', 'The data must be a Uint8Array.');
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}
