import type { UbiError } from '@ubi/media';
import type { MaybePromise } from '@ubi/mtd';

/** Bytes that can be read in slices: a file, a Blob, memory. */
export interface ByteSource {
  readonly size: number;
  /** Fills `into`. The range lies within `size`. */
  read(position: number, into: Uint8Array): MaybePromise<void>;
  /** What an edit is refused with, if there is more to say than that the bytes are read-only. */
  readonly whyReadOnly?: UbiError;
}

/** Bytes that can be edited too. */
export interface ByteStore extends ByteSource {
  /** May start at `size`, or run past it. The caller may reuse `data` afterwards. */
  write(position: number, data: Uint8Array): MaybePromise<void>;
  /** Cuts the end off. */
  resize(size: number): MaybePromise<void>;
  /** Makes all finished writes survive a crash. */
  sync?(): MaybePromise<void>;
}
