import type { BlockReport } from '@ubi/attach';
import type { BlockIo } from '@ubi/io';
import { Compat, FASTMAP_ANCHOR_VOLUME_ID, FASTMAP_DATA_VOLUME_ID, fastmapBlockCount } from '@ubi/media';
import { isBadBlockError } from '@ubi/mtd';
import type { Block, Blocks, Place, PlacedBlock, Purpose, Supply } from '@ubi/wl';
import {
  ANCHOR_BLOCKS,
  encodeFastmap,
  MAX_FASTMAP_BLOCKS,
  MAX_POOL_BLOCKS,
  type FastmapVolume,
} from './format.ts';
import { findAnchors } from './read.ts';

const WRITE_ATTEMPTS = 3;
const WRITE_FAILED = 'writing it failed';

/**
 * Erases every fastmap that was found, but the one in `keep`. Call it before any other write: a stale
 * anchor would be believed as soon as it is the newest, which is also why the oldest goes first.
 */
export async function discardFastmaps(
  blocks: Blocks,
  found: readonly BlockReport[],
  keep: readonly number[] = [],
) {
  const stale = found.filter(({ state, block }) => state === 'fastmap' && !keep.includes(block));
  const anchors = findAnchors(stale);
  await blocks.atRest(async () => {
    for (const { block } of anchors) await blocks.eraseNow(block);
    for (const report of stale) if (!anchors.includes(report)) blocks.release(report.block);
  });
}

/**
 * Keeps a fastmap on the flash, and serves all writes from its pools. There is never more than one:
 * the old one is erased before the next is written, and a cut in between leaves flash to be scanned.
 */
export class FastmapKeeper implements Supply {
  /** Why there is no fastmap on the flash just now, if that is for more than a moment. */
  obstacle: string | undefined;

  readonly #io: BlockIo;
  readonly #blocks: Blocks;
  readonly #volumes: () => FastmapVolume[];
  readonly #size: number;
  readonly #capacity: Record<Purpose, number>;
  /** The fastmap's blocks, the anchor first; none while there is no fastmap. */
  #current: readonly number[];
  #pools: Record<Purpose, number[]> = { write: [], move: [] };
  /** Blocks to hand out with no fastmap before one is tried again. */
  #respite = 0;
  #writtenAt: number;

  /** `volumes` includes the layout volume. `current` is the valid fastmap that the flash has. */
  constructor(io: BlockIo, blocks: Blocks, volumes: () => FastmapVolume[], current: readonly number[] = []) {
    const { blockCount } = io.geometry;
    const write = Math.max(8, Math.min(MAX_POOL_BLOCKS, Math.floor(blockCount / 100) * 5));
    this.#io = io;
    this.#blocks = blocks;
    this.#volumes = volumes;
    this.#size = fastmapBlockCount(io.layout, blockCount);
    this.#capacity = { write, move: write >> 1 };
    this.#current = current;
    this.#writtenAt = io.changeCount;
  }

  get present(): boolean {
    return this.#current.length > 0;
  }

  /** The fastmap's own blocks, and those left in its pools. */
  get heldCount(): number {
    return this.#current.length + this.#pools.write.length + this.#pools.move.length;
  }

  /** Writes a new fastmap now. */
  renew(): Promise<void> {
    return this.#blocks.atRest(() => this.#replace('write'));
  }

  /** Writes one unless the flash is unchanged since the last. */
  async renewIfStale(): Promise<void> {
    if (!this.present || this.#io.changeCount !== this.#writtenAt) await this.renew();
  }

  async settle(): Promise<void> {
    // A failed try leaves erases, after which the background would be back here, and wear the anchors out.
    if (this.obstacle === WRITE_FAILED) return;
    if (!this.present && !this.#findObstacle() && !this.#io.guard.readOnlyReason) await this.renew();
  }

  async next(purpose: Purpose): Promise<number | undefined> {
    if (this.present ? this.#pools[purpose].length === 0 : this.#respite-- <= 0) await this.#replace(purpose);
    return this.present ? this.#pools[purpose].shift() : this.#blocks.holdNext(purpose);
  }

  nextMoveTarget(): Block | undefined {
    const block = this.#pools.move[0];
    return block === undefined ? undefined : this.#blocks.all[block];
  }

  /** Anchors wear the first blocks, so cold data there must make way sooner than elsewhere. */
  blockToVacate(): number | undefined {
    const anchor = this.#leastWornAtStart('free', 'held', 'erase');
    const occupied = anchor ? this.#leastWornAtStart('used') : this.#leastWornAtStart('used', 'fresh');
    if (!occupied || (!this.present && (anchor || this.#findObstacle()))) return undefined;
    return !anchor ||
      this.#blocks.policy.shouldMove(occupied.eraseCount, anchor.eraseCount, anchor.eraseCount)
      ? occupied.block
      : undefined;
  }

  async invalidate(suspect?: number): Promise<void> {
    const [current, { write, move }] = [this.#current, this.#pools];
    this.#current = [];
    this.#pools = { write: [], move: [] };
    for (const block of [...write, ...move]) this.#blocks.unhold(block);
    for (const block of current) await this.#blocks.eraseNow(block, { suspect: block === suspect });
  }

  #leastWornAtStart(...places: Place[]): PlacedBlock | undefined {
    let best: PlacedBlock | undefined;
    for (const candidate of this.#blocks.all.slice(0, ANCHOR_BLOCKS)) {
      if (places.includes(candidate.place) && (!best || candidate.eraseCount < best.eraseCount))
        best = candidate;
    }
    return best;
  }

  #findObstacle(): string | undefined {
    const { blockCount } = this.#io.geometry;
    const { corrupt, foreign, bad } = this.#blocks.lost;
    if (blockCount <= ANCHOR_BLOCKS)
      return `the flash is too small: a fastmap needs more than ${ANCHOR_BLOCKS} blocks`;
    if (this.#size > MAX_FASTMAP_BLOCKS) return `it would take more than ${MAX_FASTMAP_BLOCKS} blocks`;
    if (corrupt || foreign) return 'a fastmap has no way to list corrupt or foreign blocks';
    const volumes = this.#volumes();
    // Linux counts each volume of a fastmap twice, and then refuses the whole chip for having too many.
    const most = (this.#io.layout.tableSlots + 1) >> 1;
    if (volumes.length > most) return `Linux cannot attach a fastmap of more than ${most - 1} volumes`;
    const reserved = volumes.reduce((sum, { reservedLebs }) => sum + reservedLebs, 0);
    return reserved + 2 + 2 * this.#size > blockCount - bad ? 'the volumes leave no room for one' : undefined;
  }

  async #replace(purpose: Purpose): Promise<void> {
    await this.invalidate();
    for (let attempt = 1; !this.present; attempt++) {
      this.obstacle =
        attempt > WRITE_ATTEMPTS ? WRITE_FAILED : (this.#findObstacle() ?? (await this.#write(purpose)));
      if (this.obstacle) break;
    }
    this.#respite = this.present ? 0 : this.#capacity.write;
    this.#writtenAt = this.#io.changeCount;
  }

  /** Holds blocks for a fastmap, the anchor first, and leaves at least one free. Holds none if it cannot. */
  async #holdBlocks(): Promise<number[]> {
    const blocks = this.#blocks;
    const held: number[] = [];
    while (held.length < this.#size) {
      await blocks.replenish(this.#size - held.length + this.#capacity.write + this.#capacity.move);
      while (!held.length && !this.#leastWornAtStart('free') && this.#leastWornAtStart('erase')) {
        await blocks.replenish(blocks.free.size + 1);
      }
      const choice = held.length ? 'write' : this.#leastWornAtStart('free')?.block;
      if (choice === undefined || blocks.free.size < 2) {
        for (const block of held) blocks.unhold(block);
        return [];
      }
      const block = blocks.hold(choice);
      if (await blocks.prove(block)) held.push(block);
    }
    return held;
  }

  #fillPools(purpose: Purpose): void {
    const blocks = this.#blocks;
    const moves = Math.min(
      this.#capacity.move,
      Math.max(purpose === 'move' ? 1 : 0, Math.floor(blocks.free.size / 3)),
    );
    const { write, move } = this.#pools;
    while (move.length < moves) move.push(blocks.hold('move'));
    while (write.length < this.#capacity.write && blocks.free.size) write.push(blocks.hold('write'));
  }

  /** Returns the obstacle, if there is one. After a failed write there is none, and no fastmap either. */
  async #write(purpose: Purpose): Promise<string | undefined> {
    const [io, blocks] = [this.#io, this.#blocks];
    const held = await this.#holdBlocks();
    if (held.length === 0) return `no block is free for it, or none among the first ${ANCHOR_BLOCKS}`;
    this.#current = held;
    this.#fillPools(purpose);

    const inPlace = (...places: Place[]) => blocks.all.filter(({ place }) => places.includes(place));
    const { lebSize } = io.layout;
    const bytes = encodeFastmap(
      {
        blocks: held.map((block) => blocks.all[block]!),
        pools: (['write', 'move'] as const).map((kind) => ({
          blocks: this.#pools[kind],
          capacity: this.#capacity[kind],
        })),
        free: inPlace('free'),
        used: inPlace('fresh', 'used', 'unmovable'),
        scrub: inPlace('scrub'),
        erase: [...blocks.toErase],
        badCount: blocks.lost.bad,
        volumes: this.#volumes(),
      },
      lebSize,
    );

    // The anchor goes last, so that until then a cut leaves no fastmap at all.
    for (const [leb, block] of [...held.entries()].reverse()) {
      const volumeId = leb ? FASTMAP_DATA_VOLUME_ID : FASTMAP_ANCHOR_VOLUME_ID;
      const header = { volumeType: 'dynamic', isCopy: false, compat: Compat.delete, volumeId, leb } as const;
      try {
        await io.writeVidHeader(block, {
          ...header,
          dataBytes: 0,
          usedLebs: 0,
          dataPad: 0,
          dataCrc: 0,
          sequence: io.nextSequence(),
        });
        await io.writeData(block, 0, bytes.subarray(leb * lebSize, (leb + 1) * lebSize));
      } catch (error) {
        if (!isBadBlockError(error)) throw error;
        await this.invalidate(block);
        break;
      }
    }
    return undefined;
  }
}
