// A binary BCH code. The parity is the message, times x to the number of parity bits, modulo the generator.
import { bitAt, REORDER, type BitOrder } from '../bits.ts';
import type { Code } from './code.ts';
import { divideBy, type Divide } from './divide.ts';
import { fieldOf, type Field } from './field.ts';
import { locateFlips } from './locator.ts';
import { multiply } from './polynomial.ts';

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
  readonly computeParity: Divide;
  readonly #field: Field;
  readonly #order: Uint8Array;

  constructor(polynomial: number, strength: number, bitOrder: BitOrder) {
    this.strength = strength;
    this.#field = fieldOf(polynomial);
    this.#order = REORDER[bitOrder];
    this.parityBits = this.#field.degree * strength;
    this.computeParity = divideBy(generatorOf(this.#field, strength), this.parityBits, this.#order);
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
