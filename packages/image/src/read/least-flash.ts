import { MAX_BLOCK_COUNT } from '@ubi/mtd';
import type { UbiImage } from './image.ts';
import { reservedLebs, spaceOn } from './state.ts';

/** The bytes of the smallest flash on which the volumes can have `extraLebs` more, and UBI all its reserves. */
export function leastFlashSize(image: UbiImage, extraLebs: number): number {
  const { state } = image;
  let blocks = reservedLebs(state) + extraLebs;
  for (; blocks < MAX_BLOCK_COUNT; blocks++) {
    const { availableLebs, shortfall } = spaceOn(state, blocks, false);
    if (availableLebs >= extraLebs && shortfall === 0) break;
  }
  return blocks * state.io.layout.pebSize;
}
