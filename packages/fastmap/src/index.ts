export { compareWithScan, type FastmapDifference } from './compare.ts';
export type { FastmapVolume } from './format.ts';
export { discardFastmaps, FastmapKeeper } from './keeper.ts';
export { readFastmap, type FastmapReading } from './read.ts';
