// RFC 8878. The frames are walked first: that shows where they end, and what unpacking them would cost.
import { zstdBlockGuard } from '@ubi/decompress';
import type { ByteSource } from '@ubi/image';
import { Decompress } from 'fzstd';
import xxhash from 'xxhash-wasm';
import { bytesAt, fieldsAt, fieldsOf } from '../slices.ts';
import { damaged, followed, NotWhole, unsupported } from './errors.ts';
import { isPadding } from './padding.ts';

const MAGIC = 0xfd2fb528;
/** But for its lowest four bits. */
const SKIPPABLE_MAGIC = 0x184d2a50;
const MAX_HEADER_BYTES = 18;
const MAX_BLOCK_BYTES = 128 * 1024;
const Block = { repeated: 1, compressed: 2, reserved: 3 };
/** fzstd misreads longer distances. */
const MAX_WINDOW_BYTES = 64 * 2 ** 20;
/** fzstd moves its whole window after each block. This much suits 4 GiB at level 19. */
const MAX_MOVED_BYTES = 2 ** 38;

interface Frame {
  readonly firstBlock: number;
  /** The length of each block in the file, with its header. */
  readonly blocks: readonly number[];
  readonly windowLog: number;
  readonly size?: number;
  readonly leastSize: number;
  readonly hasChecksum: boolean;
  readonly end: number;
}

const notWhole = () => new NotWhole('zstd', 0, 'is cut short or damaged');

async function readHeader(file: ByteSource, start: number) {
  const bytes = new Uint8Array(MAX_HEADER_BYTES);
  bytes.set(await bytesAt(file, start, MAX_HEADER_BYTES));
  const { u16, u32, u64 } = fieldsOf(bytes);
  const [flags, window] = [bytes[4]!, bytes[5]!];
  const isOneWindow = (flags & 0x20) !== 0;
  const sizeAt = (isOneWindow ? 5 : 6) + [0, 1, 2, 4][flags & 3]!;
  const sizeBytes = [isOneWindow ? 1 : 0, 2, 4, 8][flags >> 6]!;
  const size = { 1: bytes[sizeAt], 2: u16(sizeAt) + 256, 4: u32(sizeAt), 8: u64(sizeAt) }[sizeBytes];
  return {
    firstBlock: start + sizeAt + sizeBytes,
    size,
    windowBytes: isOneWindow ? size! : 2 ** (10 + (window >> 3)) * (1 + (window & 7) / 8),
    hasChecksum: (flags & 4) !== 0,
    hasDictionary: bytes.subarray(isOneWindow ? 5 : 6, sizeAt).some(Boolean),
  };
}

const tooCostly = () => unsupported('zstd', 'has too many blocks for the size of its window');

async function readFrame(file: ByteSource, start: number): Promise<Frame> {
  const { windowBytes, hasDictionary, ...header } = await readHeader(file, start);
  const blocks: number[] = [];
  let [end, leastSize] = [header.firstBlock, 0];
  for (let isLast = false; !isLast;) {
    const fields = await fieldsAt(file, end, 3);
    if (!fields) throw notWhole();
    const word = fields.u16(0) | (fields.bytes[2]! << 16);
    const [type, size] = [(word >> 1) & 3, word >> 3];
    // Zeros, as after a cut, would pass for empty blocks without end.
    if (word === 0 && blocks.at(-1) === 3) throw notWhole();
    if (type === Block.reserved || size > MAX_BLOCK_BYTES) throw notWhole();
    if (blocks.push(3 + (type === Block.repeated ? 1 : size)) * MAX_BLOCK_BYTES > MAX_MOVED_BYTES)
      throw tooCostly();
    if (type !== Block.compressed) leastSize += size;
    end += blocks.at(-1)!;
    isLast = (word & 1) === 1;
  }
  end += header.hasChecksum ? 4 : 0;
  if (end > file.size) throw notWhole();
  if (hasDictionary) throw unsupported('zstd', 'needs a dictionary');
  // No distance is longer than the data, whatever window the header asks for.
  const needed = Math.max(Math.min(windowBytes, blocks.length * MAX_BLOCK_BYTES), MAX_BLOCK_BYTES);
  return { ...header, blocks, windowLog: Math.ceil(Math.log2(needed)), leastSize, end };
}

async function findFrames(file: ByteSource): Promise<Frame[]> {
  const frames: Frame[] = [];
  let [position, moved] = [0, 0];
  for (let head; (head = await fieldsAt(file, position, 8));) {
    if (head.u32(0) >>> 4 === SKIPPABLE_MAGIC >>> 4) position += 8 + head.u32(4);
    else if (head.u32(0) !== MAGIC) break;
    else {
      const frame = await readFrame(file, position);
      // To set a frame up costs about as much as eight blocks.
      moved += (frame.blocks.length + 8) * 2 ** frame.windowLog;
      if (frames.push(frame) > 1 && moved > MAX_MOVED_BYTES) throw tooCostly();
      position = frame.end;
    }
  }
  if (position > file.size || frames.length === 0) throw notWhole();
  if (!(await isPadding(file, position))) throw followed('zstd', position);
  return frames;
}

async function* unpackFrame(file: ByteSource, frame: Frame, hashes: Awaited<ReturnType<typeof xxhash>>) {
  const { blocks, windowLog, hasChecksum } = frame;
  if (2 ** windowLog > MAX_WINDOW_BYTES) throw unsupported('zstd', 'has a window of more than 64 MiB');
  if (blocks.length * 2 ** windowLog > MAX_MOVED_BYTES) throw tooCostly();
  const pieces: Uint8Array[] = [];
  const decoder = new Decompress((piece) => pieces.push(piece));
  // The header anew, with the window that is needed and nothing else.
  decoder.push(Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, (windowLog - 10) << 3));
  const vet = zstdBlockGuard();
  const hash = hashes.create64();
  let [position, size] = [frame.firstBlock, 0];
  for (const [index, length] of blocks.entries()) {
    const block = await bytesAt(file, position, length);
    position += length;
    try {
      if (((block[0]! >> 1) & 3) === Block.compressed) vet(block.subarray(3));
      decoder.push(block, index === blocks.length - 1);
    } catch {
      throw damaged('zstd', 'its data does not decompress');
    }
    for (const piece of pieces.splice(0)) {
      if (hasChecksum) hash.update(piece);
      size += piece.length;
      yield piece;
    }
  }
  if (size !== (frame.size ?? size)) throw damaged('zstd', 'its data is not of the size that it gives');
  if (hasChecksum && Number(hash.digest() & 0xffffffffn) !== (await fieldsAt(file, position, 4))!.u32(0))
    throw damaged('zstd', 'its data fails its checksum');
}

export async function* unpackZstd(file: ByteSource, expect: (bytes: number) => void) {
  const frames = await findFrames(file);
  expect(frames.reduce((sum, { size = 0, leastSize }) => sum + Math.max(size, leastSize), 0));
  const hashes = await xxhash();
  for (const frame of frames) yield* unpackFrame(file, frame, hashes);
}
