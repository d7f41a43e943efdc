import { createCipheriv } from 'node:crypto';

export function noise(length, seed) {
  const key = Buffer.alloc(16);
  key.writeUInt32LE(seed);
  return createCipheriv('aes-128-ctr', key, Buffer.alloc(16)).update(Buffer.alloc(length));
}

/** Gives whole numbers below its argument. */
export function dice(seed) {
  return (sides) => Math.floor(((seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff) * sides);
}
