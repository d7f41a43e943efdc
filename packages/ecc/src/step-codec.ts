// One codeword in a raw page.
import {
  flipBit,
  fromHex,
  gather,
  lengthOf,
  positionOf,
  restore,
  scatter,
  ZERO_BITS,
  type Extent,
} from './bits.ts';
import type { Code } from './codes/code.ts';
import type { Step } from './layout.ts';

/** An erased step is no codeword in most codes. One with a few flips counts as erased all the same. */
export interface StepHealth {
  readonly state: 'written' | 'erased' | 'uncorrectable';
  readonly flips: number;
}

const CLEAN: StepHealth = { state: 'written', flips: 0 };
const UNCORRECTABLE: StepHealth = { state: 'uncorrectable', flips: 0 };

const wordsFor = (bits: number) => new Uint8Array(Math.ceil(bits / 32) * 4);

const wordsOf = (bytes: Uint8Array) => new Int32Array(bytes.buffer);

function xorInto(target: Int32Array, other: Int32Array): void {
  for (let at = 0; at < target.length; at++) target[at]! ^= other[at]!;
}

/** Stops counting once past `limit`. */
function countZeros(bytes: Uint8Array, limit: number): number {
  let zeros = 0;
  for (let at = 0; at < bytes.length && zeros <= limit; at++) zeros += ZERO_BITS[bytes[at]!]!;
  return zeros;
}

export class StepCodec {
  /** All bits of the codeword. */
  readonly extents: readonly Extent[];
  readonly #step: Step;
  readonly #code: Code;
  readonly #order: Uint8Array;
  readonly #erasedPage: Uint8Array;
  readonly #messageBits: number;
  readonly #message: Uint8Array;
  readonly #messageView: DataView;
  /** The zeros that make the message whole words. */
  readonly #leadBits: number;
  readonly #parityView: DataView;
  readonly #parity: Uint8Array;
  readonly #stored: Uint8Array;
  readonly #mask: Uint8Array;
  /** The last three, by the word. */
  readonly #words: Record<'parity' | 'stored' | 'mask', Int32Array>;
  /** The zeros that the two buffers have around an erased step. */
  readonly #fillerZeros: number;

  constructor(step: Step, code: Code, order: Uint8Array, erasedPage: Uint8Array) {
    this.extents = [...step.covered, ...step.parity];
    this.#step = step;
    this.#code = code;
    this.#order = order;
    this.#erasedPage = erasedPage;
    this.#messageBits = lengthOf(step.covered) + (step.padding ?? 0);
    this.#message = wordsFor(this.#messageBits);
    this.#messageView = new DataView(this.#message.buffer);
    this.#leadBits = this.#message.length * 8 - this.#messageBits;
    this.#parity = wordsFor(code.parityBits);
    this.#parityView = new DataView(this.#parity.buffer);
    this.#stored = wordsFor(code.parityBits);
    this.#mask = wordsFor(code.parityBits);
    this.#words = { parity: wordsOf(this.#parity), stored: wordsOf(this.#stored), mask: wordsOf(this.#mask) };
    this.#fillerZeros = (this.#message.length + this.#stored.length) * 8 - lengthOf(this.extents);
    if (step.mask === 'erased') this.#mask.set(this.difference(erasedPage));
    else if (step.mask) gather(fromHex(step.mask), [[0, code.parityBits]], this.#mask, order);
  }

  /** The parity that the page should have, XOR the one that it has. Good until the next call. */
  difference(raw: Uint8Array): Uint8Array {
    const parity = this.#computeParity(raw);
    this.storedParity(raw);
    xorInto(this.#words.parity, this.#words.stored);
    return parity;
  }

  writeParity(raw: Uint8Array): void {
    scatter(this.#computeParity(raw), this.#step.parity, raw, this.#order);
  }

  /** Mends the page in place. An uncorrectable step stays as it is. */
  correct(raw: Uint8Array): StepHealth {
    const difference = this.difference(raw);
    const zeros = this.#countZeros();
    let differs = 0;
    for (let at = 0; at < this.#words.parity.length; at++) differs |= this.#words.parity[at]!;
    if (zeros > 0 && !differs) return CLEAN;
    if (zeros <= this.#code.strength) {
      restore(this.#erasedPage, this.extents, raw, this.#order);
      return { state: 'erased', flips: zeros };
    }
    const flipped = this.#code.locate(difference, this.#messageBits);
    if (!flipped) return UNCORRECTABLE;
    for (const bit of flipped) {
      const inParity = bit - this.#messageBits;
      const position =
        inParity < 0 ? positionOf(this.#step.covered, bit) : positionOf(this.#step.parity, inParity);
      if (position !== undefined) flipBit(raw, position, this.#order);
    }
    return { state: 'written', flips: flipped.length };
  }

  /** How many of its parity bits are cleared. */
  parityZeros(raw: Uint8Array): number {
    return countZeros(this.storedParity(raw), Infinity) - (this.#stored.length * 8 - this.#code.parityBits);
  }

  /** Good until the next call. */
  storedParity(raw: Uint8Array): Uint8Array {
    gather(raw, this.#step.parity, this.#stored, this.#order);
    return this.#stored;
  }

  #computeParity(raw: Uint8Array): Uint8Array {
    gather(raw, this.#step.covered, this.#message, this.#order, this.#leadBits);
    this.#code.computeParity(this.#messageView, this.#parityView);
    xorInto(this.#words.parity, this.#words.mask);
    return this.#parity;
  }

  /** In the step that was last gathered. Exact only up to the strength. */
  #countZeros(): number {
    const limit = this.#code.strength + this.#fillerZeros;
    const inParity = countZeros(this.#stored, limit);
    return inParity + countZeros(this.#message, limit - inParity) - this.#fillerZeros;
  }
}
