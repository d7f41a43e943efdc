import { decodeEcHeader, HEADER_BYTES, UbiError } from '@ubi/media';
import { checkRange, type Geometry, type Mtd } from '@ubi/mtd';
import { Lock } from '@ubi/wl';
import type { Chip } from './find/assume.ts';
import { blockPosition, readBlock } from './find/grid.ts';
import type { BlockKind, FoundImage } from './find/place.ts';
import type { ByteSource, ByteStore } from './source.ts';

export const isStore = (source: ByteSource): source is ByteStore => 'write' in source;

export function geometryOf(
  { layout, flashKind }: Chip,
  blockCount: number,
  chipBlockCount = blockCount,
): Geometry {
  const { pebSize: blockSize, pageSize, subPageSize } = layout;
  // An erase in a file takes its own care, so UBI need not treat it as NOR.
  const kind = flashKind === 'nand' ? 'nand' : 'ram';
  return {
    kind,
    blockSize,
    blockCount,
    pageSize,
    subPageSize,
    chipBlockCount: Math.max(chipBlockCount, blockCount),
  };
}

/** The part of an `Mtd` that says which blocks are bad. Having it at all brings the bad-block reserve. */
export function badBlocks(isBad: (block: number) => boolean): Pick<Mtd, 'isBad' | 'markBad'> {
  return {
    isBad,
    markBad(block) {
      throw new UbiError('ENOTSUP', 'cannot-mark-bad', `A file cannot record that block ${block} is bad.`);
    },
  };
}

/** Writes at `position`, after erased bytes if the store ends before it. */
export async function writePadded(store: ByteStore, position: number, data: Uint8Array): Promise<void> {
  while (store.size < position) {
    await store.write(store.size, new Uint8Array(Math.min(position - store.size, 2 ** 20)).fill(0xff));
  }
  await store.write(position, data);
}

export interface FileFlashOptions {
  /** The kinds of block that UBI must neither read nor write. */
  readonly bad: readonly BlockKind[];
  readonly chipBlockCount?: number;
}

/** An image in a file as flash, block for block. */
export function fileFlash(source: ByteSource, found: FoundImage, chip: Chip, options: FileFlashOptions): Mtd {
  const { blocks, pebSize } = found;
  const geometry = geometryOf(chip, blocks.length, options.chipBlockCount);
  const store = isStore(source) && !found.spare ? source : undefined;
  const grid = { ...found };
  let erased: Uint8Array | undefined;
  // The padding before a write past the file's end would run over another write that is under way.
  const writing = new Lock();

  async function write(block: number, offset: number, data: Uint8Array): Promise<void> {
    checkRange(geometry, block, offset, data.length);
    if (!store) throw new UbiError('EROFS', 'read-only', 'The image is open for reading only.');
    const position = blockPosition(grid, block) + offset;
    await writing.run(() => writePadded(store, position, data));
    grid.end = Math.max(grid.end, position + data.length);
  }

  /** The EC header is broken first and erased last, so a kill leaves a block that is plainly UBI's own. */
  async function erase(block: number): Promise<void> {
    checkRange(geometry, block, 0, 0);
    const header = new Uint8Array(HEADER_BYTES);
    await readBlock(source, grid, block, 0, header);
    erased ??= new Uint8Array(pebSize).fill(0xff);
    if (decodeEcHeader(header).state === 'valid') await write(block, 0, new Uint8Array(4));
    await write(block, HEADER_BYTES, erased.subarray(HEADER_BYTES));
    await write(block, 0, erased.subarray(0, HEADER_BYTES));
  }

  const hasBad = chip.flashKind === 'nand' || options.bad.some((kind) => blocks.includes(kind));
  return {
    geometry,
    readOnly: !store,
    read(block, offset, into) {
      const pending = readBlock(source, grid, block, offset, into);
      return pending ? pending.then(() => 'clean' as const) : 'clean';
    },
    write,
    erase,
    sync: () => store?.sync?.(),
    ...(hasBad && badBlocks((block) => options.bad.includes(blocks[block]!))),
  };
}
