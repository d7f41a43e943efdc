export type MaybePromise<T> = T | PromiseLike<T>;

export interface Geometry {
  kind: 'nand' | 'nor' | 'ram';
  blockSize: number;
  blockCount: number;
  /** The smallest write. */
  pageSize: number;
  /** Smaller still, for headers only. */
  subPageSize?: number;
  /** Of the whole chip, if this is a partition: sets the bad-block reserve. */
  chipBlockCount?: number;
}

/** What ECC made of a read. `into` is filled in all three cases. */
export type ReadResult = 'clean' | 'corrected' | 'uncorrectable';

/**
 * Raw flash. A plain object will do, and whoever opened it closes it.
 *
 * An error whose `code` is 'EBADBLOCK' says that this block failed. Any other says that the backend
 * failed: UBI then stops writing and marks nothing bad.
 */
export interface Mtd {
  readonly geometry: Geometry;
  readonly readOnly?: boolean;
  /** Reads any range of one block. Erased flash reads as 0xFF. */
  read(block: number, offset: number, into: Uint8Array): MaybePromise<ReadResult>;
  /** Programs whole sub-pages. The caller may reuse `data` once this has finished. */
  write(block: number, offset: number, data: Uint8Array): MaybePromise<void>;
  erase(block: number): MaybePromise<void>;
  /** Given together with `markBad`, or not at all. */
  isBad?(block: number): MaybePromise<boolean>;
  markBad?(block: number): MaybePromise<void>;
  /** Makes all finished writes and erases survive a crash. Omit it if they do so at once. */
  sync?(): MaybePromise<void>;
}

/** Whether a backend's error blames the block, and not the backend. */
export function isBadBlockError(error: unknown): boolean {
  return (error as { code?: unknown } | null | undefined)?.code === 'EBADBLOCK';
}
