import { asBytes } from './bytes.ts';

/** The length of `bytes` without its trailing 0xFF, rounded up to whole pages. */
export function programmedLength(bytes: Uint8Array, pageSize = 1): number {
  bytes = asBytes(bytes);
  let end = bytes.length;
  while (end > 0 && (bytes.byteOffset + end) % 4 !== 0 && bytes[end - 1] === 0xff) end--;
  if (end >= 256 && bytes[end - 1] === 0xff) {
    const words = new Int32Array(bytes.buffer, bytes.byteOffset + (end % 4), end >>> 2);
    let count = words.length;
    while (count > 0 && words[count - 1] === -1) count--;
    end = (end % 4) + count * 4;
  }
  while (end > 0 && bytes[end - 1] === 0xff) end--;
  return end + ((pageSize - (end % pageSize)) % pageSize);
}

/** Whether every byte is 0xFF. */
export function isErased(bytes: Uint8Array): boolean {
  return (asBytes(bytes)[0] ?? 0xff) === 0xff && programmedLength(bytes) === 0;
}
