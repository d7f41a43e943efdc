import { FAR, PAIR, saving } from './copies.ts';

const HASH_BITS = 12;
const GOLDEN_RATIO = 0x9e3779b1 | 0;
/** Places are chained this many at a time, ahead of the search: one tight loop is faster than many short ones. */
const STRIDE = 8192;
/** A power of two that holds the farthest copy and a stride. */
const RING = 65536;
/** How many earlier places are tried. No number of tries shrinks source text by another 0.4%. */
const TRIES = 16;
/** A place needs this many bytes from it on, to be chained or searched. */
export const WORD_BYTES = 4;

/** By the hash of its first three bytes, or two: the latest place. */
const latestTriples = /* @__PURE__ */ new Int32Array(1 << HASH_BITS);
const latestPairs = /* @__PURE__ */ new Int32Array(1 << HASH_BITS);
/** For each place: the one before it with the same hash. */
const earlierTriples = /* @__PURE__ */ new Int32Array(RING);
const earlierPairs = /* @__PURE__ */ new Int32Array(RING);

/** Finds earlier occurrences in one input. The tables are shared, so only the newest matcher is usable. */
export class Matcher {
  /** Of the last copy that `search` found. */
  length = 0;
  distance = 0;
  private readonly input: Uint8Array;
  private readonly view: DataView;
  private chained = 0;

  constructor(input: Uint8Array) {
    this.input = input;
    this.view = new DataView(input.buffer, input.byteOffset, input.length);
    latestTriples.fill(-RING);
    latestPairs.fill(-RING);
  }

  /** Looks for a copy to `at` that saves more than `toBeat` bytes. Returns the saving, or else `toBeat`. */
  search(at: number, toBeat: number): number {
    while (at >= this.chained) this.chainStride();
    const { input, view } = this;
    const most = input.length - at;
    // Places come nearest first, and a farther copy is never cheaper: to be better, it must be longer than this.
    let longest = toBeat + 2;
    let place = earlierTriples[at & (RING - 1)]!;
    for (let tries = TRIES; tries > 0 && at - place <= FAR && longest < most; tries--) {
      if (view.getUint16(place + longest - 1, true) === view.getUint16(at + longest - 1, true)) {
        const length = this.commonBytes(place, at, most);
        if (length > longest) {
          longest = length;
          const saved = saving(length, at - place);
          if (saved > toBeat) {
            toBeat = saved;
            this.length = length;
            this.distance = at - place;
          }
        }
      }
      place = earlierTriples[place & (RING - 1)]!;
    }
    return toBeat;
  }

  /** How far back the two bytes at a searched place occur within `PAIR`, or 0. */
  pairDistance(at: number): number {
    const place = earlierPairs[at & (RING - 1)]!;
    // After a long run of literals the ring has moved on, and names a later place.
    if (place >= at || at - place > PAIR) return 0;
    return this.view.getUint16(place, true) === this.view.getUint16(at, true) ? at - place : 0;
  }

  private commonBytes(first: number, second: number, most: number): number {
    const { input, view } = this;
    let length = 0;
    for (; length + WORD_BYTES <= most; length += WORD_BYTES) {
      const differing = view.getInt32(first + length) ^ view.getInt32(second + length);
      if (differing !== 0) return length + (Math.clz32(differing) >> 3);
    }
    while (length < most && input[first + length] === input[second + length]) length++;
    return length;
  }

  private chainStride(): void {
    const { view } = this;
    const { imul } = Math;
    const end = Math.min(this.chained + STRIDE, this.input.length - WORD_BYTES + 1);
    for (let place = this.chained; place < end; place++) {
      const word = view.getInt32(place, true);
      const triple = imul(word << 8, GOLDEN_RATIO) >>> (32 - HASH_BITS);
      earlierTriples[place & (RING - 1)] = latestTriples[triple]!;
      latestTriples[triple] = place;
      const pair = imul(word << 16, GOLDEN_RATIO) >>> (32 - HASH_BITS);
      earlierPairs[place & (RING - 1)] = latestPairs[pair]!;
      latestPairs[pair] = place;
    }
    this.chained = end;
  }
}
