export { openBlockReader } from '@ubi/io';
export { findAlienBlock } from './blank.ts';
export { assembleVolumes } from './copies.ts';
export { inspectBlock, inspectValid, type Inspection } from './inspect.ts';
export { scan, type ScanOptions } from './scan.ts';
export type {
  BlockReport,
  BlockState,
  EraseCause,
  FoundVolume,
  LebAddress,
  Refusal,
  Survey,
  UsedBlock,
} from './types.ts';
