import type { Block } from './entry.ts';
import type { RankedBlocks } from './tree.ts';

/** Decides where data goes. It sees only erase counts, so it keeps working across reboots. */
export interface WearPolicy {
  /** The free block for new data. `free` is never empty. */
  pickForWrite(free: RankedBlocks): Block;
  /** The free block for data that has not changed in a long time. */
  pickForMove(free: RankedBlocks): Block;
  /** Whether to move the data of the least worn used block to that one. */
  shouldMove(sourceEraseCount: number, targetEraseCount: number): boolean;
}

/** Linux's rule: move once erase counts differ by `threshold`. */
export function thresholdPolicy(threshold = 4096): WearPolicy {
  const mostWornWithin = (free: RankedBlocks, span: number) =>
    free.at(free.countBelow(free.at(0).eraseCount + span) - 1);
  return {
    pickForWrite(free) {
      const spread = free.at(free.size - 1).eraseCount - free.at(0).eraseCount;
      return spread < 2 * threshold ? free.at(free.size >> 1) : mostWornWithin(free, threshold);
    },
    // Capped, so that the most worn block is not chosen over and over for data that proves hot.
    pickForMove: (free) => mostWornWithin(free, 2 * threshold),
    shouldMove: (source, target) => target - source >= threshold,
  };
}

/** Levels so that all blocks reach `endurance` erases together, with few moves. */
export function endurancePolicy(endurance: number): WearPolicy {
  const finalGap = Math.max(2, endurance / 400);
  return {
    pickForWrite: (free) => free.at(0),
    pickForMove: (free) => free.at(free.size - 1),
    shouldMove(source, target) {
      const left = endurance - source;
      return (
        target - source >= Math.max(finalGap, left > 0 ? left * 0.6 : Math.min(-left / 2, endurance / 10))
      );
    },
  };
}
