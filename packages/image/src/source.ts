import type { MaybePromise } from '@ubi/mtd';

/** Bytes that can be read in slices: a file, a Blob, memory. */
export interface ByteSource {
  readonly size: number;
  /** Fills `into`. The range lies within `size`. */
  read(position: number, into: Uint8Array): MaybePromise<void>;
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

export function bytesSource(bytes: Uint8Array): ByteSource {
  return {
    size: bytes.length,
    read: (position, into) => into.set(bytes.subarray(position, position + into.length)),
  };
}

/** A slice costs about as much whatever its size, so a header's neighbours come along with it. */
const BLOB_WINDOW_BYTES = 64 * 1024;

/** Reads a Blob or a File in slices, never whole. */
export function blobSource(blob: Blob): ByteSource {
  let window = { start: 0, bytes: new Uint8Array(0) };
  return {
    size: blob.size,
    async read(position, into) {
      let { start, bytes } = window;
      if (position < start || position + into.length > start + bytes.length) {
        start = position;
        const slice = blob.slice(start, start + Math.max(into.length, BLOB_WINDOW_BYTES));
        bytes = new Uint8Array(await slice.arrayBuffer());
        window = { start, bytes };
      }
      into.set(bytes.subarray(position - start, position - start + into.length));
    },
  };
}

/** Reads as flash would: what lies at or past `end` is erased. */
export function readPadded(
  source: ByteSource,
  position: number,
  into: Uint8Array,
  end = source.size,
): MaybePromise<void> {
  const present = end - position;
  if (present >= into.length) return source.read(position, into);
  into.fill(0xff, Math.max(present, 0));
  if (present > 0) return source.read(position, into.subarray(0, present));
}
