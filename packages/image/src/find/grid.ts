import { decodeEcHeader, EC_MAGIC, HEADER_BYTES, type EcHeader } from '@ubi/media';
import type { MaybePromise } from '@ubi/mtd';
import { readPadded, type ByteSource } from '../source.ts';

/** The out-of-band bytes that a raw dump has after each page. */
export interface Spare {
  readonly pageSize: number;
  readonly spareSize: number;
}

/** Where blocks lie in a file. */
export interface Grid {
  /** Of block 0. */
  readonly offset: number;
  /** Nothing from here on is read. */
  readonly end: number;
  readonly pebSize: number;
  readonly spare?: Spare;
  /** From each `block` on, blocks lie `bytes` later. That is negative if the block before it is short. */
  readonly shifts?: readonly { readonly block: number; readonly bytes: number }[];
}

export type HeaderOffsets = Pick<EcHeader, 'vidHeaderOffset' | 'dataOffset'>;

export function sameOffsets(one: HeaderOffsets, other: HeaderOffsets): boolean {
  return one.vidHeaderOffset === other.vidHeaderOffset && one.dataOffset === other.dataOffset;
}

export function sameImage(one: EcHeader, other: EcHeader): boolean {
  const [a, b] = [one.imageSequence, other.imageSequence];
  return (a === b || a === 0 || b === 0) && sameOffsets(one, other);
}

/** An offset in a block, counted with the spare bytes before it. */
export function rawOffset(offset: number, spare: Spare | undefined): number {
  return spare ? offset + Math.floor(offset / spare.pageSize) * spare.spareSize : offset;
}

/** From one block to the next, in the file. */
export const strideOf = ({ pebSize, spare }: Grid) => rawOffset(pebSize, spare);

export function blockPosition(grid: Grid, block: number): number {
  let position = grid.offset + block * strideOf(grid);
  if (grid.shifts) for (const shift of grid.shifts) if (shift.block <= block) position += shift.bytes;
  return position;
}

/** What a short block lacks reads as erased, and not as the start of the next one. */
const blockEnd = (grid: Grid, block: number) => Math.min(grid.end, blockPosition(grid, block + 1));

async function readBetweenSpares(
  source: ByteSource,
  grid: Grid,
  block: number,
  offset: number,
  into: Uint8Array,
) {
  const { pageSize, spareSize } = grid.spare!;
  const start = rawOffset(offset, grid.spare);
  const raw = new Uint8Array(rawOffset(offset + into.length, grid.spare) - start);
  await readPadded(source, blockPosition(grid, block) + start, raw, blockEnd(grid, block));
  for (let from = 0, done = 0; done < into.length;) {
    const length = Math.min(pageSize - ((offset + done) % pageSize), into.length - done);
    into.set(raw.subarray(from, from + length), done);
    from += length + spareSize;
    done += length;
  }
}

/** Reads a range of one block, less its spare bytes. */
export function readBlock(
  source: ByteSource,
  grid: Grid,
  block: number,
  offset: number,
  into: Uint8Array,
): MaybePromise<void> {
  if (grid.spare) return readBetweenSpares(source, grid, block, offset, into);
  return readPadded(source, blockPosition(grid, block) + offset, into, blockEnd(grid, block));
}

/** Whether a block starts like an EC header with these offsets, whatever damage its magic or CRC has. */
export function resemblesHeader(bytes: Uint8Array, { vidHeaderOffset, dataOffset }: HeaderOffsets): boolean {
  return wordAt(bytes, 16) === vidHeaderOffset && wordAt(bytes, 20) === dataOffset;
}

/** The EC header that these bytes were, if its magic was zeroed ahead of an erase, wholly or in part. */
export function readVoidedHeader(bytes: Uint8Array): EcHeader | undefined {
  const magic = wordAt(bytes, 0);
  if (magic === EC_MAGIC || (magic & ~EC_MAGIC) !== 0) return undefined;
  const restored = new Uint8Array(bytes.subarray(0, HEADER_BYTES));
  new DataView(restored.buffer).setUint32(0, EC_MAGIC);
  const decoded = decodeEcHeader(restored);
  return decoded.state === 'valid' ? decoded.header : undefined;
}

export function wordAt(bytes: Uint8Array, at: number): number {
  return ((bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!) >>> 0;
}

/** Dump tools fill a bad block with 0xFF, or some with 0x00. */
export function isBlank(bytes: Uint8Array): boolean {
  const fill = bytes[0] === 0 ? 0 : 0xff;
  // A blank tail can be most of a file, so it is compared four words at a time.
  const words =
    bytes.byteOffset % 4
      ? new Int32Array(0)
      : new Int32Array(bytes.buffer, bytes.byteOffset, (bytes.length >>> 4) * 4);
  const word = fill ? -1 : 0;
  for (let at = 0; at < words.length; at += 4) {
    if ((words[at]! ^ word) | (words[at + 1]! ^ word) | (words[at + 2]! ^ word) | (words[at + 3]! ^ word))
      return false;
  }
  for (let at = words.byteLength; at < bytes.length; at++) if (bytes[at] !== fill) return false;
  return true;
}
