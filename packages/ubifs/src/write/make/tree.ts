// Turns entries, in any order, into one numbered tree.
import { printableName } from '@ubi/media';
import { ENTRY_TYPES } from '../../format/entry.ts';
import { MAX_FILE_BYTES } from '../../format/inode.ts';
import { checkDevice, checkMetadata, checkName, checkPath, checkWhole, refusal } from '../limits.ts';
import type { NewEntry } from '../new-entry.ts';

export type InodeEntry = Exclude<NewEntry, { type: 'hardLink' }>;

export interface TreeInode {
  readonly entry: InodeEntry;
  /** How many names it has. */
  names: number;
  readonly children?: Map<string, TreeInode>;
}

/** A path, before hard links are followed. One with no entry is a folder that others imply. */
interface Name {
  readonly path: string;
  entry?: NewEntry;
  below?: Map<string, Name>;
  inode?: TreeInode;
}

function partsOf(path: string): string[] {
  const parts = path.split('/').filter((part) => part !== '' && part !== '.');
  if (parts.includes('..')) throw refusal('EINVAL', 'bad-name', path, 'a path cannot hold ".."');
  return parts;
}

function checkEntry(entry: NewEntry): void {
  const { path, type } = entry;
  if (path !== '') checkPath(path);
  if (type === 'hardLink' || type === 'symlink') checkPath(path, entry.target);
  if (type === 'hardLink') return;
  if (!ENTRY_TYPES.includes(type)) throw refusal('EINVAL', 'bad-argument', path, `there is no type ${type}`);
  checkMetadata(path, entry);
  if (type === 'file') checkWhole(path, 'size', entry.size, MAX_FILE_BYTES);
  if (type === 'blockDevice' || type === 'charDevice') checkDevice(path, entry.device);
}

function add(root: Name, entry: NewEntry): void {
  checkEntry(entry);
  let name = root;
  for (const part of partsOf(entry.path)) {
    let next = (name.below ??= new Map<string, Name>()).get(part);
    if (!next) {
      checkName(entry.path, part);
      name.below.set(part, (next = { path: name.path ? `${name.path}/${part}` : part }));
    }
    name = next;
  }
  name.entry = entry;
}

function inodeAt(root: Name, start: Name): TreeInode {
  const followed = new Set<Name>();
  let name = start;
  while (name.entry?.type === 'hardLink' && !name.inode) {
    const { target } = name.entry;
    const found = partsOf(target).reduce<Name | undefined>((folder, part) => folder?.below?.get(part), root);
    const refuse = (code: `E${string}`, why: string) =>
      refusal(
        code,
        'bad-hard-link',
        start.path,
        `it is a hard link to ${printableName(target)}, which ${why}`,
      );
    followed.add(name);
    if (!found) throw refuse('ENOENT', 'is not among the entries');
    if (followed.has(found)) throw refuse('ELOOP', 'leads back to it');
    if (!found.entry || found.entry.type === 'directory') throw refuse('EPERM', 'is a folder');
    name = found;
  }
  const entry = (name.entry ?? { path: name.path, type: 'directory' }) as InodeEntry;
  const inode = (name.inode ??= {
    entry,
    names: 0,
    children: entry.type === 'directory' ? new Map() : undefined,
  });
  for (const link of followed) link.inode = inode;
  return inode;
}

/** Each inode once: by path, a folder before what it holds. Of two entries with one path, the later counts. */
export async function collectTree(
  entries: Iterable<NewEntry> | AsyncIterable<NewEntry>,
  signal?: AbortSignal,
) {
  const root: Name = { path: '' };
  for await (const entry of entries) {
    signal?.throwIfAborted();
    add(root, entry);
  }
  const inodes: TreeInode[] = [];
  const pending = [root];
  for (let name = pending.pop(); name; name = pending.pop()) {
    const inode = inodeAt(root, name);
    if (inode.names++ === 0) inodes.push(inode);
    if (!inode.children && (name.below || name === root)) {
      throw refusal(
        'ENOTDIR',
        'not-a-folder',
        name.path,
        'it is no folder, but other entries would lie in it',
      );
    }
    for (const part of [...(name.below?.keys() ?? [])].sort().reverse()) {
      const child = name.below!.get(part)!;
      inode.children!.set(part, inodeAt(root, child));
      pending.push(child);
    }
  }
  return inodes;
}
