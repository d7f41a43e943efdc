/** As long as `bytes`. Where `mask` is shorter, they stay as they are. */
export function xor(bytes: Uint8Array, mask: Uint8Array): Uint8Array {
  const result = new Uint8Array(bytes);
  for (let at = Math.min(bytes.length, mask.length); at-- > 0;) result[at]! ^= mask[at]!;
  return result;
}
