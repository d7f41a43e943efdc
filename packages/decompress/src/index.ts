export { inflate, inflateZlib } from '#inflate';
export { zstdBlockGuard } from './zstd/block.ts';
export { decompressZstd } from './zstd/frame.ts';
