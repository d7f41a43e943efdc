// Runs of bits in a page. Bits are counted in the order in which the code takes them from each byte.

/** Which bit of a byte comes first: the highest, the lowest, or the highest of the low nibble. */
export type BitOrder = 'msb' | 'lsb' | 'nibble';

/** A run of bits. */
export type Extent = readonly [start: number, length: number];

export const BIT_ORDERS: readonly BitOrder[] = ['msb', 'lsb', 'nibble'];

const tableOf = (map: (byte: number) => number) => Uint8Array.from({ length: 256 }, (_, byte) => map(byte));

/** Each puts a byte's first bit highest, and is its own inverse. */
export const REORDER: Readonly<Record<BitOrder, Uint8Array>> = {
  msb: tableOf((byte) => byte),
  lsb: tableOf((byte) => [0, 1, 2, 3, 4, 5, 6, 7].reduce((sum, bit) => (sum << 1) | ((byte >> bit) & 1), 0)),
  nibble: tableOf((byte) => (byte << 4) | (byte >> 4)),
};

export const ZERO_BITS = tableOf((byte) => 8 - byte.toString(2).replaceAll('0', '').length);

export const inBytes = (start: number, length: number): Extent => [start * 8, length * 8];

export const lengthOf = (extents: readonly Extent[]) => extents.reduce((sum, [, length]) => sum + length, 0);

export const bitAt = (bytes: Uint8Array, bit: number, order: Uint8Array) =>
  (order[bytes[bit >> 3]!]! >> (7 - (bit & 7))) & 1;

export function flipBit(bytes: Uint8Array, bit: number, order: Uint8Array): void {
  bytes[bit >> 3]! ^= order[0x80 >> (bit & 7)]!;
}

/** Below this, a loop is quicker than making a view. */
const LEAST_BLOCK_COPY = 48;

function copyBits(
  from: Uint8Array,
  at: number,
  to: Uint8Array,
  place: number,
  bits: number,
  order: Uint8Array,
) {
  for (; bits > 0 && place & 7; bits--, at++, place++)
    if (bitAt(from, at, order) !== bitAt(to, place, order)) flipBit(to, place, order);
  const [source, target, count, shift] = [at >> 3, place >> 3, bits >> 3, at & 7];
  if (shift) {
    for (let n = 0; n < count; n++) {
      const pair = (order[from[source + n]!]! << 8) | order[from[source + n + 1]!]!;
      to[target + n] = order[(pair >> (8 - shift)) & 0xff]!;
    }
  } else if (count >= LEAST_BLOCK_COPY) to.set(from.subarray(source, source + count), target);
  else for (let n = 0; n < count; n++) to[target + n] = from[source + n]!;
  for (let n = count * 8; n < bits; n++)
    if (bitAt(from, at + n, order) !== bitAt(to, place + n, order)) flipBit(to, place + n, order);
}

/** Copies the page's `extents` into `run`, one after another from its bit `at`. */
export function gather(
  page: Uint8Array,
  extents: readonly Extent[],
  run: Uint8Array,
  order: Uint8Array,
  at = 0,
) {
  for (const extent of extents) {
    copyBits(page, extent[0], run, at, extent[1], order);
    at += extent[1];
  }
}

/** The reverse of `gather`. */
export function scatter(run: Uint8Array, extents: readonly Extent[], page: Uint8Array, order: Uint8Array) {
  let at = 0;
  for (const extent of extents) {
    copyBits(run, at, page, extent[0], extent[1], order);
    at += extent[1];
  }
}

/** Sets all bits of `extents` as they are in `from`. */
export function restore(from: Uint8Array, extents: readonly Extent[], page: Uint8Array, order: Uint8Array) {
  for (const [start, length] of extents) copyBits(from, start, page, start, length, order);
}

/** Where the `index`th bit of `extents` lies. */
export function positionOf(extents: readonly Extent[], index: number): number | undefined {
  for (const [start, length] of extents) {
    if (index < length) return start + index;
    index -= length;
  }
  return undefined;
}

/** The same bits, with neighbours joined and empty runs dropped. */
export function joined(extents: readonly Extent[]): Extent[] {
  const result: [number, number][] = [];
  for (const [start, length] of extents) {
    const last = result.at(-1);
    if (last && last[0] + last[1] === start) last[1] += length;
    else if (length > 0) result.push([start, length]);
  }
  return result;
}

/** Where `extents` come to lie when the runs of `sequence` are put one after another. Other bits are dropped. */
export function moved(extents: readonly Extent[], sequence: readonly Extent[]): Extent[] {
  const pieces = extents.flatMap(([start, length]) => {
    const found: { from: number; extent: Extent }[] = [];
    let place = 0;
    for (const [runStart, runLength] of sequence) {
      const [from, to] = [Math.max(start, runStart), Math.min(start + length, runStart + runLength)];
      if (from < to) found.push({ from, extent: [place + from - runStart, to - from] });
      place += runLength;
    }
    return found.sort((a, b) => a.from - b.from).map(({ extent }) => extent);
  });
  return joined(pieces);
}

export const overlaps = (some: readonly Extent[], others: readonly Extent[]) =>
  some.some(([a, aLength]) => others.some(([b, bLength]) => a < b + bLength && b < a + aLength));

/** The bits below `end` that are in none of `extents`. */
export function complement(extents: readonly Extent[], end: number): Extent[] {
  const gaps: Extent[] = [];
  let at = 0;
  for (const [start, length] of [...extents, [end, 0] as const].sort((a, b) => a[0] - b[0])) {
    if (start > at) gaps.push([at, start - at]);
    at = Math.max(at, start + length);
  }
  return gaps;
}

export const toHex = (bytes: Uint8Array) =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

export const fromHex = (hex: string) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
