export { BlockIo, type BlockHeaders, type HeaderRead } from './block-io.ts';
export type { WriteGuard } from './guard.ts';
export { openBlockIo, type IoOptions } from './open.ts';
