// zstd's tables of finite-state entropy, as in section 4.1 of RFC 8878.
import { u32 } from '../little-endian.ts';

const MAX_SYMBOLS = 256;
/** The count of a symbol that is rarer than one in all. */
export const RARE = -1;

/** How often each symbol occurs in 2^`log`. */
export interface Distribution {
  readonly log: number;
  readonly counts: readonly number[];
}

/** By state: its symbol, and the next state as a base and a count of bits to add to it. */
export interface Table {
  readonly log: number;
  readonly symbols: readonly number[];
  readonly bases: readonly number[];
  readonly bits: readonly number[];
}

/** Up to 25 bits, from a position in bits. */
export const bitsAt = (bytes: Uint8Array, position: number, count: number): number =>
  (u32(bytes, position >> 3) >>> (position & 7)) & ((1 << count) - 1);

const highestBit = (value: number) => 31 - Math.clz32(value);

export function readDistribution(
  bytes: Uint8Array,
  at: number,
  mostLog: number,
): Distribution & { end: number } {
  const log = (bytes[at]! & 15) + 5;
  const counts: number[] = [];
  let position = 8 * at + 4;
  let left = 1 << log;
  while (left > 0 && counts.length < MAX_SYMBOLS) {
    // The smallest values take one bit less.
    const width = highestBit(left + 1);
    const shortValues = (2 << width) - left - 2;
    let value = bitsAt(bytes, position, width);
    position += width;
    if (value >= shortValues && bitsAt(bytes, position++, 1)) value += (1 << width) - shortValues;
    counts.push(value - 1);
    left -= Math.abs(value - 1);
    for (let more = value === 1; more && counts.length < MAX_SYMBOLS; position += 2) {
      const zeros = bitsAt(bytes, position, 2);
      for (let zero = 0; zero < zeros; zero++) counts.push(0);
      more = zeros === 3;
    }
  }
  if (log > mostLog || left !== 0) throw new Error('a table is malformed');
  return { log, counts, end: Math.ceil(position / 8) };
}

export function buildTable({ log, counts }: Distribution): Table {
  const size = 1 << log;
  // Plain arrays: so small, they are made faster than typed ones.
  const zeros = () => Array<number>(size).fill(0);
  const [symbols, bits, bases] = [zeros(), zeros(), zeros()];
  let rareFrom = size;
  counts.forEach((count, symbol) => count === RARE && (symbols[--rareFrom] = symbol));
  let state = 0;
  counts.forEach((count, symbol) => {
    for (let placed = 0; placed < count; placed++) {
      symbols[state] = symbol;
      do state = (state + (size >> 1) + (size >> 3) + 3) & (size - 1);
      while (state >= rareFrom);
    }
  });
  const next = counts.map(Math.abs);
  symbols.forEach((symbol, at) => {
    const nth = next[symbol]!++;
    bits[at] = log - highestBit(nth);
    bases[at] = (nth << bits[at]) - size;
  });
  return { log, symbols, bases, bits };
}
