// fzstd believes the window size, block sizes and sequence counts that a frame claims. So the claims are
// checked here first, and the blocks are handed over under a header with a small window.
import { Decompress } from 'fzstd';
import { u16, u32 } from '../little-endian.ts';
import { zstdBlockGuard } from './block.ts';

const MAGIC = 0xfd2fb528;
const SPARE_BLOCKS = 16;
/** At high levels zstd splits its blocks, but not into smaller ones than this. */
const LEAST_BLOCK_BYTES = 512;
const RUN_BLOCK = 1;
const COMPRESSED_BLOCK = 2;

/** No content size, no checksum, and a window just large enough to see that `room` overflows. */
function smallHeader(room: number): number[] {
  const windowBits = Math.max(32 - Math.clz32(room), 13);
  return [0x28, 0xb5, 0x2f, 0xfd, 0, (windowBits - 10) << 3];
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
  const compressed: Uint8Array[] = [];
  for (let blocks = 1, last = 0; !last; blocks++) {
    if (end + 3 > input.length || blocks > mostBlocks) throw new Error('the frame does not end');
    const header = u16(input, end) | (input[end + 2]! << 16);
    const kind = (header >> 1) & 3;
    if (kind === COMPRESSED_BLOCK) compressed.push(input.subarray(end + 3, end + 3 + (header >> 3)));
    else if (header >> 3 > output.length) return header >> 3;
    end += 3 + (kind === RUN_BLOCK ? 1 : header >> 3);
    last = header & 1;
  }
  if (end > input.length) throw new Error('the frame is cut short');
  compressed.forEach(zstdBlockGuard());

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
