// lz4js checks no length or distance, and makes up zeros for what a block lacks. So a block is measured first.
import lz4 from 'lz4js';
import { u16 } from './little-endian.ts';

const SHORTEST_MATCH = 4;

function measure(input: Uint8Array): number {
  let at = 0;
  function countFrom(nibble: number): number {
    let count = nibble;
    for (let more = nibble === 15; more; more = input[at++] === 255) count += input[at] ?? 0;
    return count;
  }
  for (let length = 0; ;) {
    const token = input[at++] ?? 0;
    const literals = countFrom(token >> 4);
    at += literals;
    length += literals;
    if (at === input.length) return length;
    if (at + 2 >= input.length) throw new Error('the block is cut short');
    const distance = u16(input, at);
    if (distance === 0 || distance > length) throw new Error('a match lies before the start');
    at += 2;
    length += SHORTEST_MATCH + countFrom(token & 15);
  }
}

/** Decompresses one bare LZ4 block into `output`. Returns its length, or more than fits if it is too long. */
export function decompressLz4(input: Uint8Array, output: Uint8Array): number {
  const length = measure(input);
  if (length <= output.length) lz4.decompressBlock(input, output, 0, input.length, 0);
  return length;
}
