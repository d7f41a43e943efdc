import type { UbiError, Warning } from '@ubi/media';
import type { ByteRange, DirectoryEntry, Extent, Stat, Visit } from '@ubi/ubifs';

/**
 * What every reader of a file system offers. Where a method takes a path, it follows symbolic links within
 * the file system, or takes a `Stat` in its place and saves the lookup.
 */
export interface FileSystem {
  /** Damage that may have cost changes to any file. */
  readonly damage: readonly UbiError[];
  /** Set if it is authenticated and nothing proves what is read, or if `authKey` was of no use. */
  readonly unverified?: Warning;
  stat(path: string): Promise<Stat>;
  /** Like `stat`, but describes a symbolic link itself. */
  lstat(path: string): Promise<Stat>;
  /** Sorted by name. Throws if any entry is lost; `walk` gives the rest. */
  readdir(folder: string | Stat): Promise<DirectoryEntry[]>;
  readlink(link: string | Stat): Promise<string>;
  /** The extended attributes, sorted by name. */
  attributes(file: string | Stat): Promise<Map<string, Uint8Array>>;
  readFile(file: string | Stat, range?: ByteRange): Promise<Uint8Array>;
  /** The content in pieces, holes as zeros. */
  stream(file: string | Stat, range?: ByteRange): AsyncIterable<Uint8Array>;
  /** The content in pieces, holes left out. Given `into`, each piece may lie in it until the next. */
  extents(file: string | Stat, options?: ByteRange & { readonly into?: Uint8Array }): AsyncIterable<Extent>;
  /** `top` and all below it, a folder before what it holds. Damage is reported in its place. */
  walk(top?: string | Stat, options?: { depth?: number }): AsyncIterable<Visit>;
}
