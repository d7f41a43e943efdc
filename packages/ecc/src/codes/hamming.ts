// The three-byte code of SmartMedia and Linux, over 256 or 512 bytes. For each bit of a data bit's address it keeps
// a pair: the parity of the data where that address bit is set, and where it is clear. All are stored inverted.
import type { Code } from './code.ts';

/** Where each address bit's pair lies among the 24: three for the bit in its byte, then nine for the byte. */
const PAIRS = [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 0];
/** The bits of a word that have each of the five lowest address bits set. */
const HALVES = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];

function parityOf(word: number): number {
  word ^= word >>> 16;
  word ^= word >>> 8;
  return (0x6996 >> ((word ^ (word >>> 4)) & 15)) & 1;
}

const pairsFor = (messageBits: number) => PAIRS.slice(0, Math.log2(messageBits));

export class Hamming implements Code {
  readonly strength = 1;
  readonly parityBits = 24;
  /** Where the highest of the three bytes is stored: first, or second in SmartMedia's order. */
  readonly #high: number;

  constructor(smartMedia: boolean) {
    this.#high = Number(smartMedia);
  }

  computeParity(message: DataView, into: DataView): void {
    // The XOR of the addresses of all bits that are set.
    let [address, all] = [0, 0];
    for (let at = 0, end = message.byteLength; at < end; at += 4) {
      const word = message.getInt32(at, true);
      all ^= word;
      address ^= -parityOf(word) & (at * 8);
    }
    HALVES.forEach((half, bit) => (address |= parityOf(all & half) << bit));
    const odd = parityOf(all);
    const pairs = pairsFor(message.byteLength * 8).reduce((sum, at, bit) => {
      const set = (address >> bit) & 1;
      return sum | (((set << 1) | (set ^ odd)) << at);
    }, 0);
    into.setUint8(this.#high, ~pairs >> 16);
    into.setUint8(1 - this.#high, ~pairs >> 8);
    into.setUint8(2, ~pairs);
  }

  locate(difference: Uint8Array, messageBits: number): number[] | undefined {
    const stored = (difference[0]! << 16) | (difference[1]! << 8) | difference[2]!;
    if ((stored & (stored - 1)) === 0) return [messageBits + Math.clz32(stored) - 8];
    let rest = (difference[this.#high]! << 16) | (difference[1 - this.#high]! << 8) | difference[2]!;
    let address = 0;
    // One flipped data bit changes just one of each pair.
    for (const [bit, at] of pairsFor(messageBits).entries()) {
      const pair = (rest >> at) & 3;
      if (pair === 0 || pair === 3) return undefined;
      address |= (pair >> 1) << bit;
      rest ^= pair << at;
    }
    // An address counts from a byte's lowest bit, and a message from its highest.
    return rest === 0 ? [address ^ 7] : undefined;
  }
}
