export type Random = (limit: number) => number;

/** Seeded whole numbers from 0 up to, but not including, a limit. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed ^ 0x5bd1e995, 0x9e3779b1);
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % limit;
  };
}

export const pick = <T>(random: Random, items: readonly T[]): T => items[random(items.length)]!;

/** Noise, often with a run of 0xFF in it or at its end, which flash treats differently. */
export function someBytes(random: Random, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let at = 0, state = random(2 ** 31); at < length; at++) {
    state = (Math.imul(state, 1103515245) + 12345) | 0;
    bytes[at] = state >>> 24;
  }
  const from = random(length + 1);
  if (random(3) === 0) bytes.fill(0xff, from, random(3) ? from + random(length + 1) : length);
  return bytes;
}
