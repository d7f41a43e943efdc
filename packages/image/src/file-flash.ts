import { decodeEcHeader, HEADER_BYTES, UbiError } from '@ubi/media';
import { checkRange, type Geometry, type Mtd, type ReadResult } from '@ubi/mtd';
import { Lock } from '@ubi/wl';
import type { Chip } from './find/assume.ts';
import { blockPosition, readBlock } from './find/grid.ts';
import type { BlockKind, FoundImage } from './find/found.ts';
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
  /** Whether ECC failed in a range of the file that was just read. */
  readonly isDamaged?: (position: number, length: number) => boolean;
}

/** An image in a file as flash, block for block. */
export function fileFlash(source: ByteSource, found: FoundImage, chip: Chip, options: FileFlashOptions): Mtd {
  const { blocks, pebSize } = found;
  const geometry = geometryOf(chip, blocks.length, options.chipBlockCount);
  const store = isStore(source) && !found.spare ? source : undefined;
  const grid = { ...found };
  let erased: Uint8Array | undefined;
  /** A draft still has the damage of these underneath. */
  const renewed = new Set<number>();

  /** Corrected flips are not reported: UBI would move the data, and an edit changes only what was asked. */
  function resultOf(block: number, offset: number, length: number): ReadResult {
    const isDamaged = options.isDamaged?.(blockPosition(grid, block) + offset, length);
    return isDamaged && !renewed.has(block) ? 'uncorrectable' : 'clean';
  }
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
    erased ??= new Uint8Array(pebSize).fill(0xff);
    // Under ECC, a damaged page can be replaced only as a whole.
    const head = erased.slice(0, options.isDamaged ? geometry.pageSize : HEADER_BYTES);
    await readBlock(source, grid, block, 0, head.subarray(0, HEADER_BYTES));
    const isValid = decodeEcHeader(head).state === 'valid';
    if (isValid || options.isDamaged) await write(block, 0, isValid ? head.fill(0, 0, 4) : head);
    await write(block, head.length, erased.subarray(head.length));
    await write(block, 0, erased.subarray(0, head.length));
    if (options.isDamaged) renewed.add(block);
  }

  const hasBad = chip.flashKind === 'nand' || options.bad.some((kind) => blocks.includes(kind));
  return {
    geometry,
    readOnly: !store,
    read(block, offset, into) {
      const pending = readBlock(source, grid, block, offset, into);
      return pending
        ? pending.then(() => resultOf(block, offset, into.length))
        : resultOf(block, offset, into.length);
    },
    write,
    erase,
    sync: () => store?.sync?.(),
    ...(hasBad && badBlocks((block) => options.bad.includes(blocks[block]!))),
  };
}
