/** `favor_lzo` tries LZO and zlib on each block. */
export type Compression = 'none' | 'lzo' | 'favor_lzo' | 'zlib' | 'zstd';

/** Blocks of any number of files. Each array has a buffer of its own, which may be transferred to a thread. */
export interface BlockBatch {
  readonly compression: Exclude<Compression, 'none'>;
  /** For `favor_lzo`: by how many percent zlib must beat LZO to be chosen. */
  readonly favorPercent: number;
  /** Block `i` starts at `i * 4096`. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** One for each block, from 1 to 4096. */
  readonly lengths: Uint16Array<ArrayBuffer>;
  /** One for each block: 0 while it is stored as it is, 1 for LZO, 2 for zlib, 3 for zstd. */
  readonly methods: Uint8Array<ArrayBuffer>;
}

export interface BlockCompressor {
  /** How many batches to keep in flight. By default 1. */
  readonly concurrency?: number;
  /**
   * Replaces each block that gets shorter, with its length and method, and gives the batch back: the same
   * object, or one that came back from a thread. What a block becomes must depend on that block alone.
   */
  compress(batch: BlockBatch): BlockBatch | Promise<BlockBatch>;
}
