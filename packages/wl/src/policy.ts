import type { Block } from './entry.ts';
import type { RankedBlocks } from './tree.ts';

/** Decides where data goes. It sees only erase counts, so it keeps working across reboots. */
export interface WearPolicy {
  /** The free block for new data. `free` is never empty. */
  pickForWrite(free: RankedBlocks): Block;
  /** The free block for data that has not changed in a long time. */
  pickForMove(free: RankedBlocks): Block;
  /**
   * Whether to move the data of the least worn used block to that one. The spare is the least worn block
   * that holds no data. Also asked of whether a less worn block is worth erasing or vacating early.
   */
  shouldMove(sourceEraseCount: number, targetEraseCount: number, spareEraseCount: number): boolean;
}

/** The most worn block with fewer erases than `limit`. There must be one. */
const mostWornBelow = (free: RankedBlocks, limit: number) => free.at(free.countBelow(limit) - 1);

/** Linux's rule: move once erase counts differ by `threshold`. */
export function thresholdPolicy(threshold = 4096): WearPolicy {
  return {
    pickForWrite(free) {
      const least = free.at(0).eraseCount;
      const spread = free.at(free.size - 1).eraseCount - least;
      // Linux takes the root of its search tree. This rank wears blocks as that does in a real kernel.
      return spread < 2 * threshold
        ? free.at(Math.floor(free.size / 3))
        : mostWornBelow(free, least + threshold);
    },
    // Capped, so that the most worn block is not chosen over and over for data that proves hot.
    pickForMove: (free) => mostWornBelow(free, free.at(0).eraseCount + 2 * threshold),
    shouldMove: (source, target) => target - source >= threshold,
  };
}

/**
 * Levels so that all blocks reach `endurance` erases together. Counts need to be close only at the end, so
 * data moves once another block has used a third of the life that its own has left: some 15 times in all.
 */
export function endurancePolicy(endurance: number): WearPolicy {
  // Below this, chance differences between busy blocks would cause moves that cost more than they save.
  const leastGap = Math.max(3, endurance / 500);
  // Past the rating nobody knows the end, so the gap widens again, up to a tenth of the wear.
  const gapAt = (eraseCount: number) => {
    const third = Math.abs(endurance - eraseCount) / 3;
    return Math.max(leastGap, eraseCount < endurance ? third : Math.min(third, eraseCount / 10));
  };
  return {
    pickForWrite: (free) => free.at(0),
    pickForMove(free) {
      const least = free.at(0).eraseCount;
      // Moved data may prove hot, so a block with one erase left rests for as long as another has more.
      return mostWornBelow(free, least < endurance - 1 ? endurance - 1 : least + 2 * gapAt(least));
    },
    shouldMove(source, target, spare) {
      const gap = gapAt(source);
      // While a spare block is nearly as young, freeing the source gains nothing, and its data may be warm.
      return target - source >= gap && spare - source >= Math.max(2, gap / 3);
    },
  };
}
