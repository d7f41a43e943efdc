import { encodeName, printableName, UbiError } from '@ubi/media';
import { damaged } from '../damage.ts';
import { isFileName, type Entry } from '../format/entry.ts';
import { ROOT_INODE, type Stat } from '../format/inode.ts';
import { MAX_NAME_BYTES, NodeType } from '../format/node.ts';
import type { Listing } from './replay.ts';
import type { Inodes } from './store.ts';

/** As in Linux. */
export const MAX_LINKS_FOLLOWED = 40;

/** `why` is what `whyLocked` gives. */
export function encryptedError(what: string, why = ''): UbiError {
  return new UbiError('ENOKEY', 'encrypted', `${what} is encrypted${why}`);
}

/** A directory's entries by name. One whose name could lead a path astray is among the losses instead. */
export async function listDirectory(store: Inodes, inode: number, encrypted: boolean): Promise<Listing> {
  const { entries, losses } = await store.list(inode, NodeType.entry);
  const why = await store.whyLocked?.(inode);
  if ((encrypted || why) && entries.length > 0) {
    const count = `${entries.length} ${entries.length === 1 ? 'entry' : 'entries'}`;
    return { entries: [], losses: [encryptedError(`the folder, with ${count},`, why)] };
  }
  const named: Entry[] = [];
  for (const entry of entries) {
    if (isFileName(entry.name)) named.push(entry);
    else losses.push(damaged('bad-name', `an entry has the forbidden name "${printableName(entry.name)}"`));
  }
  return { entries: named.sort((a, b) => (a.name < b.name ? -1 : 1)), losses };
}

/** Finds what `path` names. Links are followed within the image, whose root is "/". Errors name `shown`. */
export async function resolve(store: Inodes, path: string, follow: boolean, shown = path): Promise<Stat> {
  const refusal = (code: `E${string}`, reason: string, why: string) =>
    new UbiError(code, reason, `${printableName(shown)}: ${why}`);
  const ahead = path.split('/').reverse();
  // A folder on the way is known by its entry alone, so that losing its inode does not lose its files.
  const trail = [ROOT_INODE];
  let followed = 0;
  for (let name = ahead.pop(); name !== undefined; name = ahead.pop()) {
    if (name === '..' && trail.length > 1) trail.pop();
    if (name === '' || name === '.' || name === '..') continue;
    const folder = trail.at(-1)!;
    const { entries, losses } = await store.list(folder, NodeType.entry, name);
    const entry = entries.find((candidate) => candidate.name === name);
    if (!entry) {
      if (losses[0]) throw losses[0];
      if ((await store.stat(folder)).encrypted)
        throw encryptedError(
          `a folder on the way to ${printableName(shown)}`,
          await store.whyLocked?.(folder),
        );
      if (encodeName(name).length > MAX_NAME_BYTES)
        throw refusal('ENAMETOOLONG', 'name-too-long', 'a name is too long');
      throw refusal('ENOENT', 'no-such-file', 'no such file or folder in the image');
    }
    if (entry.type === 'directory') {
      if (trail.includes(entry.inode))
        throw damaged('loop', `${printableName(shown)}: a folder holds itself`);
      trail.push(entry.inode);
      continue;
    }
    const stat = await store.stat(entry.inode);
    if (ahead.length === 0 && !(follow && stat.type === 'symlink')) return stat;
    if (stat.type !== 'symlink')
      throw refusal('ENOTDIR', 'not-a-folder', `${printableName(name)} is no folder`);
    if (stat.target === undefined)
      throw encryptedError(`the link ${printableName(name)}`, await store.whyLocked?.(stat.inode));
    if (++followed > MAX_LINKS_FOLLOWED) throw refusal('ELOOP', 'link-loop', 'too many symbolic links');
    if (stat.target.startsWith('/')) trail.length = 1;
    ahead.push(...stat.target.split('/').reverse());
  }
  return store.stat(trail.at(-1)!);
}
