import type { FileType } from '@ubi/ubifs';
import type { Extents } from './same-content.ts';

/** A name in a folder outside the image. A link is described itself, and never followed. */
export interface HostEntry {
  /** A byte that is not UTF-8 is the lone surrogate U+DC00 + byte. */
  readonly name: string;
  readonly type: FileType;
  readonly size: number;
  /** Leave out what the disk does not keep. */
  readonly mode?: number;
  readonly uid?: number;
  readonly gid?: number;
  /** Of a symbolic link. */
  readonly target?: string;
  /** The same for all names of one file. */
  readonly identity?: string;
}

/** A folder outside the image. Paths count from it, as `etc/passwd`; it is itself `''`. */
export interface HostFolder {
  /** What may not be read fails with the `code` EACCES, here and in `read`. */
  list(path: string): readonly HostEntry[] | Promise<readonly HostEntry[]>;
  /** A piece need only last until the next is asked for. */
  read(path: string): Extents;
  /** Whether a file of this path could be made here. By default, any. */
  canHold?(path: string): boolean;
}

export const below = (folder: string, name: string) => (folder ? `${folder}/${name}` : name);

/** A disk can hold these. Devices, FIFOs and sockets are neither unpacked nor taken from it. */
export const isPortable = ({ type }: { readonly type: FileType }) =>
  type === 'file' || type === 'directory' || type === 'symlink';

/** The host's umask says nothing about the device, so of a new name's mode only "executable" counts. */
export const newMode = ({ type, mode = 0 }: Pick<HostEntry, 'type' | 'mode'>) =>
  type === 'directory' || mode & 0o111 ? 0o755 : 0o644;

export const byName = (a: { name: string }, b: { name: string }) => (a.name < b.name ? -1 : 1);
