import { fastmapBlockCount, type Layout } from '@ubi/media';

/** Two table copies, one block to move data through, and one for atomic changes. */
const WORKING_BLOCKS = 4;
/** Linux's default for the bad blocks that a chip may grow in its life. */
const BAD_PER_1024 = 20;

export interface SpaceInput {
  readonly layout: Pick<Layout, 'lebSize'>;
  readonly blockCount: number;
  /** Of the whole chip, if this is a partition. */
  readonly chipBlockCount?: number;
  /** False for flash that has no bad blocks, and so needs no reserve. */
  readonly canHaveBadBlocks: boolean;
  readonly badBlocks: number;
  /** Corrupt and foreign ones. */
  readonly unusableBlocks: number;
  /** By all volumes together. */
  readonly reservedLebs: number;
}

export interface Space {
  /** What new volumes can have. */
  readonly availableLebs: number;
  /** Kept back to replace blocks that go bad. */
  readonly badBlockReserve: number;
  /** How many that should be. Linux warns if it is more. */
  readonly badBlockReserveWanted: number;
  /** Kept back for two fastmaps, whether there is one or not. */
  readonly fastmapReserve: number;
  /** By how many blocks the flash is too small for a kernel with fastmap. One without needs `fastmapReserve` fewer. */
  readonly shortfall: number;
}

/** Divides the flash as a kernel built with fastmap does, so that kernels with and without it attach. */
export function accountSpace(input: SpaceInput): Space {
  const { blockCount, chipBlockCount = blockCount, badBlocks } = input;
  const fastmapReserve = 2 * fastmapBlockCount(input.layout, blockCount);
  const spare =
    blockCount - badBlocks - input.unusableBlocks - WORKING_BLOCKS - fastmapReserve - input.reservedLebs;
  const badLimit = input.canHaveBadBlocks ? Math.ceil((chipBlockCount * BAD_PER_1024) / 1024) : 0;
  const badBlockReserveWanted = Math.max(0, badLimit - badBlocks);
  const badBlockReserve = Math.max(0, Math.min(spare, badBlockReserveWanted));
  return {
    availableLebs: Math.max(0, spare - badBlockReserve),
    badBlockReserve,
    badBlockReserveWanted,
    fastmapReserve,
    shortfall: Math.max(0, -spare),
  };
}

/** Whether every kernel that attaches the flash now still would with one more bad block. */
export function canLoseBlock({ availableLebs, badBlockReserve, shortfall, fastmapReserve }: Space): boolean {
  return shortfall ? shortfall < fastmapReserve : availableLebs + badBlockReserve > 0;
}
