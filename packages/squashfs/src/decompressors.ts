import type { Superblock } from './superblock.ts';

/** Returns the length of what `input` holds. If that is too long, it throws or returns more than fits. */
export type Decompressor = (input: Uint8Array, output: Uint8Array) => number;

/** An image uses one, and only that one is loaded. */
export const LOADERS: Record<Superblock['compressor'], () => Promise<Decompressor>> = {
  gzip: async () => (await import('@ubi/decompress')).inflateZlib,
  lzo: async () => (await import('@ubi/lzo')).decompressLzo,
  xz: async () => (await import('@ubi/decompress/xz')).loadXz(),
  lz4: async () => (await import('@ubi/decompress/lz4')).decompressLz4,
  zstd: async () => (await import('@ubi/decompress')).decompressZstd,
};
