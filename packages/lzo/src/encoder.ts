import { FREE_LITERALS, LONGEST_NEAR, MIDDLE, NEAR } from './copies.ts';

/** A stream may open with up to this many literals, counted in one byte. */
const LONGEST_OPENING = 238;

/** Spells out a stream whose copies someone else has chosen. All that no copy covers becomes literals. */
export class Encoder {
  /** How much of the input is in the stream. */
  done = 0;
  readonly #input: Uint8Array;
  readonly #output: Uint8Array;
  #to = 0;

  /** `output` must have room for the worst case. */
  constructor(input: Uint8Array, output: Uint8Array) {
    this.#input = input;
    this.#output = output;
  }

  /** A copy of two bytes must keep the rule of `PAIR`. */
  copy(at: number, length: number, distance: number): void {
    this.#literalsUpTo(at);
    const back = distance - 1;
    if (length === 2) this.#two((back & 3) << 2, back >> 2);
    else if (length <= LONGEST_NEAR && distance <= NEAR)
      this.#two(((length - 1) << 5) | ((back & 7) << 2), back >> 3);
    else if (distance <= MIDDLE) {
      this.#counted(32, 31, length - 2);
      this.#two(back << 2, back >> 6);
    } else {
      const beyond = distance - MIDDLE;
      this.#counted(16 | ((beyond >> 11) & 8), 7, length - 2);
      this.#two(beyond << 2, beyond >> 6);
    }
    this.done = at + length;
  }

  /** Returns the length of the stream. */
  end(): number {
    this.#literalsUpTo(this.#input.length);
    this.#counted(16, 7, 1);
    this.#two(0, 0);
    return this.#to;
  }

  #literalsUpTo(end: number): void {
    const count = end - this.done;
    if (count === 0) return;
    const input = this.#input;
    const output = this.#output;
    if (this.done === 0 && count <= LONGEST_OPENING) output[this.#to++] = 17 + count;
    else if (count <= FREE_LITERALS) output[this.#to - 2]! |= count;
    else this.#counted(0, 15, count - 3);
    let to = this.#to;
    for (let from = this.done; from < end;) output[to++] = input[from++]!;
    this.#to = to;
  }

  /** An opcode holds a count up to `most`. The rest follows it: 255 for each zero byte, then a last byte. */
  #counted(opcode: number, most: number, count: number): void {
    if (count <= most) {
      this.#output[this.#to++] = opcode | count;
      return;
    }
    this.#output[this.#to++] = opcode;
    for (count -= most; count > 255; count -= 255) this.#output[this.#to++] = 0;
    this.#output[this.#to++] = count;
  }

  /** The low eight bits of each. */
  #two(first: number, second: number): void {
    this.#output[this.#to++] = first;
    this.#output[this.#to++] = second;
  }
}
