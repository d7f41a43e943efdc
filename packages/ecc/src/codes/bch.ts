// A binary BCH code. The parity is the message, times x to the number of parity bits, modulo the generator.
import { bitAt, REORDER, type BitOrder } from '../bits.ts';
import type { Code } from './code.ts';
import { fieldOf, type Field } from './field.ts';
import { locateFlips } from './locator.ts';
import { multiply, timesX } from './polynomial.ts';

export const MIN_FIELD_DEGREE = 13;
export const MAX_FIELD_DEGREE = 15;
/** Up to here, each bit of strength takes as many parity bits as the field's degree. */
export const MAX_STRENGTH = 64;

const generators = new WeakMap<Field, bigint[]>();

/** The least polynomial with x, x^2 ... x^(2 strength) among its roots. */
export function generatorOf(field: Field, strength: number): bigint {
  const known = generators.get(field) ?? [1n];
  generators.set(field, known);
  while (known.length <= strength)
    known.push(multiply(known.at(-1)!, BigInt(field.minimalPolynomial(2 * known.length - 1))));
  return known[strength]!;
}

export class Bch implements Code {
  readonly strength: number;
  readonly parityBits: number;
  readonly #field: Field;
  readonly #order: Uint8Array;
  /**
   * For each of a word's four bytes and each value of it, its parity. Both are as they lie in the page, so the bit
   * order costs nothing.
   */
  readonly #table: Int32Array;
  /** The parity so far, and a word of zeros to shift in. */
  readonly #state: Int32Array;

  constructor(polynomial: number, strength: number, bitOrder: BitOrder) {
    this.strength = strength;
    this.#field = fieldOf(polynomial);
    this.#order = REORDER[bitOrder];
    this.parityBits = this.#field.degree * strength;
    this.#state = new Int32Array(Math.ceil(this.parityBits / 32) + 1);
    this.#table = this.#makeTable();
  }

  #makeTable(): Int32Array {
    const [order, words] = [this.#order, this.#state.length - 1];
    const table = new Int32Array(4 * 256 * words);
    const generator = generatorOf(this.#field, this.strength);
    let parity = generator ^ (1n << BigInt(this.parityBits));
    for (let bit = 31; bit >= 0; bit--, parity = timesX(parity, generator)) {
      const row = ((bit >> 3) * 256 + order[0x80 >> (bit & 7)]!) * words;
      let rest = parity << BigInt(words * 32 - this.parityBits);
      for (let at = words - 1; at >= 0; at--, rest >>= 32n) {
        const word = Number(BigInt.asUintN(32, rest));
        for (let shift = 0; shift < 32; shift += 8)
          table[row + at]! |= order[(word >>> shift) & 0xff]! << (24 - shift);
      }
    }
    // The code is linear: a value's parity is that of its lowest bit plus that of the others.
    for (let row = 0; row < 4 * 256; row++) {
      const others = row & (row - 1);
      if ((row & 0xff) === 0 || (others & 0xff) === 0) continue;
      const lowest = (row & ~0xff) | (row & -row);
      for (let at = 0; at < words; at++)
        table[row * words + at] = table[others * words + at]! ^ table[lowest * words + at]!;
    }
    return table;
  }

  computeParity(message: DataView, into: DataView): void {
    const table = this.#table;
    const state = this.#state.fill(0);
    const words = state.length - 1;
    for (let at = 0, end = message.byteLength; at < end; at += 4) {
      const word = message.getInt32(at, true) ^ state[0]!;
      const a = (word & 0xff) * words;
      const b = (256 | ((word >>> 8) & 0xff)) * words;
      const c = (512 | ((word >>> 16) & 0xff)) * words;
      const d = (768 | (word >>> 24)) * words;
      for (let n = 0; n < words; n++)
        state[n] = state[n + 1]! ^ table[a + n]! ^ table[b + n]! ^ table[c + n]! ^ table[d + n]!;
    }
    for (let n = 0; n < words; n++) into.setInt32(n * 4, state[n]!, true);
  }

  locate(difference: Uint8Array, messageBits: number): number[] | undefined {
    const field = this.#field;
    // Syndrome n is the difference's value at x^(n + 1).
    const syndromes = new Uint16Array(2 * this.strength);
    for (let bit = 0; bit < this.parityBits; bit++) {
      if (!bitAt(difference, bit, this.#order)) continue;
      const degree = this.parityBits - 1 - bit;
      for (let n = 0; n < syndromes.length; n += 2)
        syndromes[n]! ^= field.power[((n + 1) * degree) % field.order]!;
    }
    for (let n = 1; n < syndromes.length; n += 2)
      syndromes[n] = field.times(syndromes[n >> 1]!, syndromes[n >> 1]!);
    const wordBits = messageBits + this.parityBits;
    return locateFlips(field, syndromes, wordBits)?.map((place) => wordBits - 1 - place);
  }
}
