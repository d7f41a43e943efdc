export { Blocks, type BlocksOptions } from './blocks.ts';
export type { Block, Place, PlacedBlock } from './entry.ts';
export { Leveller } from './leveller.ts';
export { Lock } from './lock.ts';
export { endurancePolicy, thresholdPolicy, type WearPolicy } from './policy.ts';
export type { BlockEvent, Mover, Purpose, Supply } from './seams.ts';
export type { RankedBlocks } from './tree.ts';
