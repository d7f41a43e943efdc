export {
  conformanceChecks,
  type ConformanceCheck,
  type ConformanceOptions,
} from './conformance/conformance.ts';
export type { ConformanceFaults } from './conformance/fault-duties.ts';
export { checkGeometry, checkRange, MAX_BLOCK_COUNT, MAX_BLOCK_SIZE } from './geometry.ts';
export { isBadBlockError, type Geometry, type MaybePromise, type Mtd, type ReadResult } from './mtd.ts';
export { partition, type PartitionOptions } from './partition.ts';
export { isReadOnly } from './read-only.ts';
