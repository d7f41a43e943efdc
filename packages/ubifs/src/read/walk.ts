import type { UbiError } from '@ubi/media';
import { damaged, isLoss } from '../damage.ts';
import { listDirectory } from './directory.ts';
import type { DirectoryEntry } from '../format/entry.ts';
import type { Stat } from '../format/inode.ts';
import type { Inodes } from './store.ts';

/** Four times what Linux takes in one call. Without a bound, the paths of a deep chain grow quadratically. */
const MAX_PATH_LENGTH = 16384;

/** Something at `path`, or inside the folder at `path`, that cannot be had. */
export interface Loss {
  readonly path: string;
  readonly error: UbiError;
}

/** Paths are relative to the walk's start, which is itself `''`. */
export type Visit =
  | { readonly state: 'found'; readonly path: string; readonly stat: Stat }
  | ({ readonly state: 'lost' } & Loss);

/** Depth first, by name, a folder before what it holds. `top` is the start, or the inode of a folder. */
export async function* walkTree(store: Inodes, top: Stat | number, depth: number): AsyncGenerator<Visit> {
  const start = typeof top === 'number' ? { inode: top, type: 'directory' as const } : top;
  const pending: { path: string; level: number; entry: Omit<DirectoryEntry, 'name'> }[] = [
    { path: '', level: 0, entry: start },
  ];
  const folders = new Set<number>();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { path, level, entry } = next;
    const lost = (error: UbiError): Visit => ({ state: 'lost', path, error });
    if (path.length > MAX_PATH_LENGTH) {
      yield lost(damaged('too-deep', `the path is longer than ${MAX_PATH_LENGTH} characters`));
      continue;
    }
    let stat: Stat | undefined;
    try {
      stat = await store.stat(entry.inode);
    } catch (error) {
      if (!isLoss(error)) throw error;
      yield lost(error);
    }
    // A folder's entries are filed under its number, so they outlive its inode.
    const isFolder = (stat ?? entry).type === 'directory';
    if (isFolder && folders.has(entry.inode)) {
      yield lost(damaged('loop', `folder ${entry.inode} is reached twice: the tree has a loop`));
      continue;
    }
    if (stat) yield { state: 'found', path, stat };
    if (!isFolder || level >= depth) continue;
    folders.add(entry.inode);
    const { entries, losses } = await listDirectory(store, entry.inode, stat?.encrypted ?? false);
    for (const error of losses) yield lost(error);
    for (const child of entries.reverse()) {
      pending.push({ path: path ? `${path}/${child.name}` : child.name, level: level + 1, entry: child });
    }
  }
}
