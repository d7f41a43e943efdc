export { inflate, inflateZlib } from '#inflate';
export { decompressZstd } from './zstd.ts';
