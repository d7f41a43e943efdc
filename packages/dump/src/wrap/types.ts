import type { ByteSource, CopyOptions } from '@ubi/image';

/** Room for unpacked data, such as a temporary file. Only what was written is read. */
export interface Scratch extends Pick<ByteSource, 'read'> {
  /** The caller may reuse `data` afterwards. */
  write(position: number, data: Uint8Array): void | Promise<void>;
}

export interface UnwrapOptions extends CopyOptions {
  /** The file to take from a zip archive, by its path there. Needed if several hold UBI. */
  readonly member?: string;
  /** Unpacking stops at this many bytes, all layers and members together: 4 GiB, or 1 GiB without a `scratch`. */
  readonly maxUnpackedSize?: number;
  /** Where unpacked data goes; memory if there is none. It serves one file, and the caller closes it. */
  readonly scratch?: Scratch;
}

export interface Wrapping {
  readonly kind: 'gzip' | 'xz' | 'zstd' | 'zip' | 'sparse';
  /** For an archive. */
  readonly member?: string;
}

export interface Unwrapped {
  /** The dump itself. It is read-only if it was wrapped, and the very input if not. */
  readonly source: ByteSource;
  /** From the outside in. */
  readonly wrappings: readonly Wrapping[];
  /** Where `source` lies in the file, if that is an archive that holds it uncompressed. */
  readonly storedAt?: number;
}

/**
 * Gives all that `file` unpacks to, in pieces that last until the next. It tells `expect` of a size that the file
 * declares, so that one past the limit is refused before the work.
 */
export type Unpacker = (file: ByteSource, expect: (bytes: number) => void) => AsyncIterable<Uint8Array>;
