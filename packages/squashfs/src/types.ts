// What the reader gives. These have the shapes of their namesakes in @ubi/ubifs, so that one program reads both.
import type { UbiError } from '@ubi/media';

export type FileType = 'file' | 'directory' | 'symlink' | 'blockDevice' | 'charDevice' | 'fifo' | 'socket';

/** Since 1970. */
export interface Timestamp {
  readonly seconds: number;
  readonly nanoseconds: number;
}

export interface Stat {
  /** Hard links share it. */
  readonly inode: number;
  readonly type: FileType;
  /** The permissions, with the set-uid, set-gid and sticky bits. */
  readonly mode: number;
  readonly size: number;
  readonly links: number;
  readonly uid: number;
  readonly gid: number;
  /** SquashFS keeps one time, in whole seconds, and Linux gives it for all three. */
  readonly atime: Timestamp;
  readonly mtime: Timestamp;
  readonly ctime: Timestamp;
  /** Never true in SquashFS. */
  readonly encrypted: boolean;
  /** Of a symbolic link. */
  readonly target?: string;
  readonly device?: { readonly major: number; readonly minor: number };
}

export interface DirectoryEntry {
  readonly name: string;
  readonly inode: number;
  readonly type: FileType;
}

/** By default the whole file. A range that reaches past the end is cut there. */
export interface ByteRange {
  readonly offset?: number;
  readonly length?: number;
}

/** A stretch of a file that is no hole. */
export interface Extent {
  readonly offset: number;
  readonly bytes: Uint8Array;
}

/** Paths are relative to the walk's start, which is itself `''`. What is `lost` lies at its path, or in that folder. */
export type Visit =
  | { readonly state: 'found'; readonly path: string; readonly stat: Stat }
  | { readonly state: 'lost'; readonly path: string; readonly error: UbiError };
