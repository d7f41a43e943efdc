// The remainder of a message by a polynomial, eight bytes at a time. The loop is in divide.wat.
import { UbiError } from '@ubi/media';
import { DIVIDE_WASM_BASE64 } from './divide-wasm.ts';
import { timesX } from './polynomial.ts';

const WORD_BYTES = 8;
/** In a part of the table, a word for each value of each of a word's bytes. */
const PART_WORDS = WORD_BYTES * 256;
const PART_BYTES = PART_WORDS * WORD_BYTES;
/** Past the table of the strongest code, whose remainder has 15 words. */
const MESSAGE_AT = 15 * PART_BYTES;

interface Engine {
  readonly memory: Uint8Array;
  readonly view: DataView;
  readonly divide: (word: number, end: number, tableEnd: number) => void;
  /** The one that is in the memory. */
  table?: Uint8Array;
}

/** All divisors share it, since finding a code tries many and each memory is costly. */
let shared: Engine | undefined;

function loadEngine(): Engine {
  try {
    const code = Uint8Array.from(atob(DIVIDE_WASM_BASE64), (character) => character.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code));
    const { buffer } = exports.memory as WebAssembly.Memory;
    const divide = exports.divide as Engine['divide'];
    return { memory: new Uint8Array(buffer), view: new DataView(buffer), divide };
  } catch (cause) {
    const message = 'BCH codes need WebAssembly, which is off or forbidden here.';
    throw new UbiError('EINVAL', 'no-webassembly', message, { cause });
  }
}

/** Bytes and remainders are both as they lie in the page, so the bit order costs nothing later. */
function makeTable(divisor: bigint, degree: number, order: Uint8Array): Uint8Array {
  const parts = Math.ceil(degree / 64);
  const table = new Uint8Array(parts * PART_BYTES);
  let remainder = divisor ^ (1n << BigInt(degree));
  for (let bit = 63; bit >= 0; bit--, remainder = timesX(remainder, divisor)) {
    const word = (bit >> 3) * 256 + order[0x80 >> (bit & 7)]!;
    let rest = remainder << BigInt(parts * 64 - degree);
    for (let byte = parts * WORD_BYTES - 1; byte >= 0; byte--, rest >>= 8n)
      table[(byte >> 3) * PART_BYTES + word * WORD_BYTES + (byte & 7)] = order[Number(rest & 0xffn)]!;
  }
  // Division is linear: a value's remainder is that of its lowest bit plus that of the others.
  const halves = new Int32Array(table.buffer);
  for (let word = 0; word < parts * PART_WORDS; word++) {
    const others = word & (word - 1);
    if ((word & 0xff) === 0 || (others & 0xff) === 0) continue;
    const lowest = (word & ~0xff) | (word & -word);
    halves[2 * word] = halves[2 * others]! ^ halves[2 * lowest]!;
    halves[2 * word + 1] = halves[2 * others + 1]! ^ halves[2 * lowest + 1]!;
  }
  return table;
}

/** Both hold whole 32-bit words. `into` gets the message times x to the divisor's degree, modulo the divisor. */
export type Divide = (message: DataView, into: DataView) => void;

export function divideBy(divisor: bigint, degree: number, order: Uint8Array): Divide {
  const table = makeTable(divisor, degree, order);
  const remainderBytes = (table.length / PART_BYTES) * WORD_BYTES;
  return ({ buffer, byteOffset, byteLength }, into) => {
    const engine = (shared ??= loadEngine());
    const { memory, view } = engine;
    if (engine.table !== table) memory.set((engine.table = table));
    // Zeros in front make it whole words, and change no remainder.
    const start = MESSAGE_AT + (byteLength % WORD_BYTES);
    const end = start + byteLength;
    view.setInt32(MESSAGE_AT, 0);
    memory.set(new Uint8Array(buffer, byteOffset, byteLength), start);
    for (let at = 0; at < remainderBytes; at += 4) view.setInt32(end + at, 0);
    engine.divide(MESSAGE_AT, end, table.length);
    for (let at = 0; at < degree / 8; at += 4) into.setInt32(at, view.getInt32(end + at));
  };
}
