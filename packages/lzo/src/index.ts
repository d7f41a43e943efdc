export { compressLzo } from './compress.ts';
export { decompressLzo } from './decompress.ts';
