// fzstd believes the window size, block sizes and sequence counts that a frame claims. So the claims are
// checked here first, and the blocks are handed over under a header with a small window.
import { Decompress } from 'fzstd';
import { u16, u32 } from './little-endian.ts';

const MAGIC = 0xfd2fb528;
const SPARE_BLOCKS = 16;
/** At high levels zstd splits its blocks, but not into smaller ones than this. */
const LEAST_BLOCK_BYTES = 512;
const SHORTEST_MATCH = 3;
const RUN_BLOCK = 1;
const COMPRESSED_BLOCK = 2;

/** No content size, no checksum, and a window just large enough to see that `room` overflows. */
function smallHeader(room: number): number[] {
  const windowBits = Math.max(32 - Math.clz32(room), 13);
  return [0x28, 0xb5, 0x2f, 0xfd, 0, (windowBits - 10) << 3];
}

/** How many matches the compressed block at `at` claims; the count follows its literals. */
function countSequences(input: Uint8Array, at: number): number {
  const word = u32(input, at);
  const kind = word & 3;
  const format = (word >> 2) & 3;
  if (kind < 2) {
    const headerBytes = [1, 2, 1, 3][format]!;
    const count = (word & (2 ** (8 * headerBytes) - 1)) >> (format & 1 ? 4 : 3);
    at += headerBytes + (kind === 0 ? count : 1);
  } else if (format < 2) at += 3 + ((word >> 14) & 0x3ff);
  else at += format === 2 ? 4 + (word >>> 18) : 5 + (u32(input, at + 1) >>> 14);
  const first = input[at] ?? 255;
  return first < 128 ? first : ((first - 128) << 8) + (input[at + 1] ?? 0);
}

/** Decompresses one zstd frame into `output`. Returns its length. If it is too long, throws or returns more than fits. */
export function decompressZstd(input: Uint8Array, output: Uint8Array): number {
  if (input.length < 9 || u32(input, 0) !== MAGIC) throw new Error('no zstd frame');
  const flags = input[4]!;
  if (flags & 0x0b) throw new Error('the frame needs a dictionary');
  const singleSegment = (flags >> 5) & 1;
  const start = 6 - singleSegment + (flags >> 6 ? 1 << (flags >> 6) : singleSegment);

  const mostBlocks = SPARE_BLOCKS + output.length / LEAST_BLOCK_BYTES;
  let end = start;
  let sequences = 0;
  for (let blocks = 1, last = 0; !last; blocks++) {
    if (end + 3 > input.length || blocks > mostBlocks) throw new Error('the frame does not end');
    const header = u16(input, end) | (input[end + 2]! << 16);
    const kind = (header >> 1) & 3;
    if (kind === COMPRESSED_BLOCK) sequences += countSequences(input, end + 3);
    else if (header >> 3 > output.length) return header >> 3;
    end += 3 + (kind === RUN_BLOCK ? 1 : header >> 3);
    last = header & 1;
  }
  if (end > input.length) throw new Error('the frame is cut short');
  if (sequences * SHORTEST_MATCH > output.length) return sequences * SHORTEST_MATCH;

  const header = smallHeader(output.length);
  const frame = new Uint8Array(header.length + end - start);
  frame.set(header);
  frame.set(input.subarray(start, end), header.length);
  let length = 0;
  new Decompress((block) => {
    if (length + block.length > output.length) throw new Error('the frame holds too much');
    output.set(block, length);
    length += block.length;
  }).push(frame, true);
  return length;
}
