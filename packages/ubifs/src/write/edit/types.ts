import type { Warned } from '@ubi/media';
import type { Stat, Timestamp } from '../../format/inode.ts';
import type { KeyOptions } from '../../keys.ts';
import type { Ubifs } from '../../read/ubifs.ts';
import type { BlockCompressor } from '../compressor.ts';
import type { FileContent } from '../new-entry.ts';
import type { LebStore } from './volume.ts';

/** A number is seconds since 1970. */
export type Time = Timestamp | Date | number;

/** As in Linux, what is new belongs to root, but takes its group from a folder with the set-gid bit. */
export interface CreateOptions {
  /** Taken as it is, with no umask. By default 755 for a folder, else 644. */
  readonly mode?: number;
  readonly uid?: number;
  readonly gid?: number;
}

/**
 * A file system that is being edited. The calls are named as in `node:fs/promises`, and fail with the codes that
 * Linux gives to root. One that fails changes nothing. Calls may overlap: they take effect in the order in which
 * they were made, except that a streamed file does so when its stream ends. A read sees each call that has finished.
 */
export interface UbifsEditor extends Ubifs {
  /**
   * Creates a file or replaces its content, following a link. An existing file keeps its inode, links and
   * attributes, and its mode and owner unless `options` gives them. `size` may end it with a hole.
   */
  writeFile(
    path: string,
    content: FileContent,
    options?: CreateOptions & { readonly size?: number },
  ): Promise<void>;
  mkdir(path: string, options?: CreateOptions & { readonly recursive?: boolean }): Promise<void>;
  /** A folder needs `recursive`. With `force`, a missing path is no error. */
  rm(path: string, options?: { readonly recursive?: boolean; readonly force?: boolean }): Promise<void>;
  rmdir(path: string): Promise<void>;
  unlink(path: string): Promise<void>;
  rename(oldPath: string, newPath: string): Promise<void>;
  link(existingPath: string, newPath: string): Promise<void>;
  symlink(target: string, path: string, options?: Omit<CreateOptions, 'mode'>): Promise<void>;
  mknod(
    path: string,
    type: 'blockDevice' | 'charDevice' | 'fifo' | 'socket',
    options?: CreateOptions & { readonly device?: Stat['device'] },
  ): Promise<void>;
  chmod(path: string, mode: number): Promise<void>;
  /** -1 leaves an id as it is. Unlike in Linux, the set-uid and set-gid bits and the capabilities stay. */
  chown(path: string, uid: number, gid: number): Promise<void>;
  lchown(path: string, uid: number, gid: number): Promise<void>;
  /** Times are cut to the file system's step, which is a second in most. */
  utimes(path: string, atime: Time, mtime: Time): Promise<void>;
  lutimes(path: string, atime: Time, mtime: Time): Promise<void>;
  /** Like `attributes`, these two act on a symbolic link itself. */
  setAttribute(path: string, name: string, value: Uint8Array | string): Promise<void>;
  removeAttribute(path: string, name: string): Promise<void>;
}

export interface EditOptions extends KeyOptions {
  /** The time that changes get. By default, the present. */
  readonly now?: Time;
  /** By default, blocks are compressed on the calling thread. */
  readonly compressor?: BlockCompressor;
  /** Wipes all that no file uses from the volume, also what earlier edits and Linux removed or replaced. */
  readonly purge?: boolean;
  /** Lets the volume grow, as far as the edit needs. */
  readonly growth?: {
    /** The size that it may reach, and that Linux is taken to find. */
    readonly maxLebCount: number;
    /** Called at most once, before any write. Gives the volume at its new size. */
    grow(lebCount: number): Promise<LebStore>;
  };
  /**
   * Where the old tree and the new do not fit side by side, allows writing the new over the old. A cut then leaves
   * neither. A function is called just before that, and gives the volume to use: a copy, say.
   */
  readonly rebuild?: boolean | (() => Promise<LebStore>);
  /** Takes the only one of `keys` to be right for a folder of policy v1 that holds too little to prove it. */
  readonly force?: boolean;
  /** Makes the changes and finds room for them, but writes nothing. */
  readonly dryRun?: boolean;
  /** Stopping leaves the old tree. It is no longer heeded once the new one is being committed. */
  readonly signal?: AbortSignal;
}

export interface EditedUbifs<Result = void> extends Warned {
  /** What `change` returned. */
  readonly result: Result;
  /** If not, nothing was written. In a dry run, whether something would be. */
  readonly changed: boolean;
  readonly rebuilt: boolean;
  /** The size that the superblock now gives. */
  readonly lebCount: number;
  /** With `purge`: what was removed, but is still there. */
  readonly unpurged: readonly { readonly path: string; readonly why: string }[];
}
