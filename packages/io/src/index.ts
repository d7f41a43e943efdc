export { BlockIo } from './block-io.ts';
export { BlockReader, type BlockHeaders, type HeaderRead } from './block-reader.ts';
export type { WriteGuard } from './guard.ts';
export { openBlockIo, openBlockReader, type IoOptions } from './open.ts';
