import { counted, UbiError } from '@ubi/media';
import type { BlockDevice } from './block-device.ts';
import { writeChanges } from './commit.ts';
import { checkWhole } from './errors.ts';
import { endOf, indexAfter, type Extent } from './extent.ts';
import type { GroupLayout } from './layout.ts';
import { load, type Loaded } from './load.ts';
import { OpenFile, type AllocateOptions, type User } from './open-file.ts';
import { FIRST_WINDOW_BLOCKS, Placement, type Reservation } from './placement.ts';

export interface GroupInfo extends GroupLayout {
  readonly blockBitmap: number;
  readonly inodeBitmap: number;
  readonly inodeTable: Extent;
  readonly freeBlocks: number;
}

export interface ByteRange {
  readonly offset: number;
  readonly length: number;
}

export interface FreeExtentsOptions extends Partial<ByteRange> {
  /** Extents shorter than this many bytes, within the range, are left out. */
  readonly minLength?: number;
}

/** Reads and validates every bitmap. Nothing is written before `commit()`. */
export async function openAllocator(
  device: BlockDevice,
  { signal }: { readonly signal?: AbortSignal } = {},
): Promise<Allocator> {
  return new Allocator(await load(device, signal));
}

/** The free space of one file system. It takes itself for the only writer of bitmaps, descriptors and superblock. */
export class Allocator {
  readonly blockSize: number;
  readonly blockCount: number;
  /** Kept for root. */
  readonly reservedBlocks: number;
  /** As e2fsprogs names them. */
  readonly features: readonly string[];

  readonly #loaded: Loaded;
  readonly #placement: Placement;
  #committing: Promise<void> | undefined;

  /** @internal */
  constructor(loaded: Loaded) {
    this.#loaded = loaded;
    this.#placement = new Placement(loaded.map);
    this.blockSize = loaded.sb.blockSize;
    this.blockCount = loaded.sb.blockCount;
    this.reservedBlocks = loaded.sb.reservedBlocks;
    this.features = [...loaded.sb.features];
  }

  /** As the next commit will record it. */
  get freeBlocks(): number {
    return this.#loaded.map.freeBlocks;
  }

  /** How many blocks `user` could allocate now. */
  availableBlocks(user?: User): number {
    return Math.max(0, this.#allowance(user) - this.#loaded.map.heldBlocks);
  }

  /** After `ENOSPC`: whether a commit would give `user` blocks to try again with. */
  commitWouldHelp(user?: User): boolean {
    return this.#allowance(user) > this.availableBlocks(user);
  }

  groups(): GroupInfo[] {
    const { layout, descriptors, map } = this.#loaded;
    return descriptors.map(({ blockBitmap, inodeBitmap, inodeTable }, index) => ({
      ...layout.group(index),
      blockBitmap,
      inodeBitmap,
      inodeTable: { start: inodeTable, count: layout.inodeTableBlocks },
      freeBlocks: map.groups[index]!.freeBlocks,
    }));
  }

  /** Takes a run of one to `count` blocks, with no window. */
  allocate(options: AllocateOptions = {}): Extent {
    return this.#allocate(options);
  }

  openFile({ windowBlocks = FIRST_WINDOW_BLOCKS }: { readonly windowBlocks?: number } = {}): OpenFile {
    return new OpenFile(this.#placement, (...request) => this.#allocate(...request), windowBlocks);
  }

  /** Frees all of the run or none of it, and returns how many blocks that was. */
  free({ start, count }: Extent): number {
    const { map, metadata } = this.#loaded;
    this.#checkIdle();
    checkWhole('count', count);
    this.#checkBlocks(start, count);
    if (count === 0) return 0;
    const owner = metadata[indexAfter(metadata, start)];
    if (owner && owner.start < start + count) {
      const message = `Block ${Math.max(start, owner.start)} is in ${owner.what}, and cannot be freed.`;
      throw new UbiError('EINVAL', 'metadata-block', message);
    }
    const unused = map.firstUnused({ start, count });
    if (unused !== undefined) throw new UbiError('EINVAL', 'double-free', `Block ${unused} is free already.`);
    map.release({ start, count });
    return count;
  }

  /** The runs of free blocks that lie in a byte range, and may be discarded: none that waits for a commit. */
  freeExtents({ offset = 0, length, minLength = 0 }: FreeExtentsOptions = {}): ByteRange[] {
    const { map, sb } = this.#loaded;
    const { blockSize } = this;
    checkWhole('offset', offset);
    checkWhole('length', length ?? 0);
    checkWhole('minLength', minLength);
    const from = Math.max(sb.firstBlock, Math.ceil(offset / blockSize));
    const to = Math.min(sb.blockCount, Math.floor((offset + (length ?? Infinity)) / blockSize));
    const found: ByteRange[] = [];
    for (let run = map.nextRun(from, to); run; run = map.nextRun(endOf(run), to)) {
      if (run.count * blockSize >= minLength)
        found.push({ offset: run.start * blockSize, length: run.count * blockSize });
    }
    return found;
  }

  /** Writes bitmaps and counts, durably. If it fails, the changes are still held, and it may be called again. */
  commit(): Promise<void> {
    return (this.#committing ??= writeChanges(this.#loaded).finally(() => (this.#committing = undefined)));
  }

  #allocate({ goal, count = 1, user }: AllocateOptions, reservation?: Reservation, next = 0): Extent {
    const { map, sb } = this.#loaded;
    this.#checkIdle();
    checkWhole('count', count, 1);
    checkWhole('goal', goal ?? 0);
    const available = this.availableBlocks(user);
    if (available === 0) throw this.#noSpace(user);
    // A goal is only a hint, and "the block after my last" may lie past the end.
    goal ??= next;
    if (goal < sb.firstBlock || goal >= sb.blockCount) goal = sb.firstBlock;
    const run = this.#placement.choose(goal, Math.min(count, available), reservation);
    map.take(run);
    return run;
  }

  #allowance(user: User | undefined): number {
    const { reservedUid, reservedGid } = this.#loaded.sb;
    const privileged =
      user &&
      (user.uid === 0 || user.uid === reservedUid || (reservedGid !== 0 && user.gids?.includes(reservedGid)));
    return this.freeBlocks - (privileged ? 0 : this.reservedBlocks);
  }

  #noSpace(user: User | undefined): UbiError {
    if (this.commitWouldHelp(user)) {
      return new UbiError('ENOSPC', 'needs-commit', 'Freed blocks wait for a commit: commit, and try again.');
    }
    return this.freeBlocks
      ? new UbiError(
          'ENOSPC',
          'reserved-for-root',
          `The last ${counted(this.freeBlocks, 'block is', 'blocks are')} reserved for root.`,
        )
      : new UbiError('ENOSPC', 'full', 'The file system has no free block.');
  }

  #checkBlocks(start: number, count: number): void {
    const { firstBlock, blockCount } = this.#loaded.sb;
    if (Number.isInteger(start) && start >= firstBlock && start + count <= blockCount) return;
    const message = `A run of ${counted(count, 'block')} from ${start} does not lie within blocks ${firstBlock} to ${blockCount - 1}.`;
    throw new UbiError('EINVAL', 'out-of-range', message);
  }

  #checkIdle(): void {
    if (this.#committing) throw new UbiError('EBUSY', 'committing', 'A commit is running: await it first.');
  }
}
