import type { Timestamp } from '../format/inode.ts';
import type { Extent } from '../read/extents.ts';

/** Bytes follow the piece before them. An extent says where it lies, further on, and so can leave a hole. */
export type Piece = Uint8Array | Extent;

/** A piece is copied before the next is asked for, so a source may reuse its buffer. Text is UTF-8. */
export type FileContent = string | Uint8Array | Iterable<Piece> | AsyncIterable<Piece>;

export interface Metadata {
  /** Permissions, with the set-uid, set-gid and sticky bits. By default 755 for a folder, 777 for a link, else 644. */
  readonly mode?: number;
  readonly uid?: number;
  readonly gid?: number;
  /** Also the access and change time. */
  readonly mtime?: Timestamp;
  /** Extended attributes, by their whole name: `user.note`. */
  readonly attributes?: ReadonlyMap<string, Uint8Array>;
}

/**
 * One name in a new file system. `path` counts from the root, which is `''`, `.` or `/`. In paths, targets and
 * attribute names, a byte that is not UTF-8 is the lone surrogate U+DC00 + byte, as `decodeName` gives it.
 */
export type NewEntry = { readonly path: string } & (
  | (Metadata & {
      readonly type: 'file';
      /** Read once, after all entries are known, in the order of the paths. A function is called only then. */
      readonly content?: FileContent | (() => FileContent | Promise<FileContent>);
      /** By default, where the content ends. If it ends sooner, the rest is a hole; if later, that is an error. */
      readonly size?: number;
    })
  | (Metadata & { readonly type: 'directory' | 'fifo' | 'socket' })
  | (Metadata & { readonly type: 'symlink'; readonly target: string })
  | (Metadata & {
      readonly type: 'blockDevice' | 'charDevice';
      readonly device: { readonly major: number; readonly minor: number };
    })
  /** Another name for the entry whose path is `target`, which may come before or after it. */
  | { readonly type: 'hardLink'; readonly target: string }
);
