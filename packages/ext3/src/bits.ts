// Ranges of bits, from `from` up to but not including `to`. Bit 0 is the lowest of byte 0.

/** The first bit that has `value`, or `to` if there is none. */
export function findBit(bits: Uint8Array, value: 0 | 1, from: number, to: number): number {
  const flip = value ? 0 : 0xff;
  for (let at = from; at < to; at = (at | 7) + 1) {
    const rest = (bits[at >>> 3]! ^ flip) >>> (at & 7);
    if (rest) return Math.min(to, at + 31 - Math.clz32(rest & -rest));
  }
  return to;
}

export function fillBits(bits: Uint8Array, value: 0 | 1, from: number, to: number): void {
  for (let at = from; at < to; at = (at | 7) + 1) {
    const mask = ((1 << Math.min(8, to - at)) - 1) << (at & 7);
    bits[at >>> 3] = value ? bits[at >>> 3]! | mask : bits[at >>> 3]! & ~mask;
  }
}

export function countClear(bits: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bits.length; at++) {
    const pairs = bits[at]! - ((bits[at]! >>> 1) & 0x55);
    const nibbles = (pairs & 0x33) + ((pairs >>> 2) & 0x33);
    count += 8 - (nibbles & 0x0f) - (nibbles >>> 4);
  }
  return count;
}
