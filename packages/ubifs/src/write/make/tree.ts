// Turns entries, in any order, into one numbered tree.
import { printableName, UbiError } from '@ubi/media';
import { ENTRY_TYPES } from '../../format/entry.ts';
import { MAX_FILE_BYTES } from '../../format/inode.ts';
import { checkDevice, checkMetadata, checkName, checkPath, checkWhole, refusal } from '../limits.ts';
import type { MakeOptions } from '../make-options.ts';
import type { NewEntry } from '../new-entry.ts';
import { tableError, type DeviceRow } from '../sources/device-table.ts';

export type InodeEntry = Exclude<NewEntry, { type: 'hardLink' }>;

export interface TreeInode {
  entry: InodeEntry;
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

export function partsOf(path: string): string[] {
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

const find = (root: Name, parts: readonly string[]) =>
  parts.reduce<Name | undefined>((folder, part) => folder?.below?.get(part), root);

function inodeAt(root: Name, start: Name): TreeInode {
  const followed = new Set<Name>();
  let name = start;
  while (name.entry?.type === 'hardLink' && !name.inode) {
    const { target } = name.entry;
    const found = find(root, partsOf(target));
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

function applyRow(root: Name, row: DeviceRow): void {
  const { path, type, mode, uid, gid, device } = row;
  const parts = partsOf(path);
  for (let depth = 1; depth < parts.length; depth++) {
    const above = find(root, parts.slice(0, depth));
    if (above?.entry && above.entry.type !== 'directory') {
      throw refusal('ENOTDIR', 'not-a-folder', path, `/${printableName(above.path)} is no folder`);
    }
  }
  const name = find(root, parts);
  if (name) {
    const inode = inodeAt(root, name);
    if (inode.entry.type !== type) {
      throw refusal('EEXIST', 'other-type', path, `the tree has a ${inode.entry.type} here, not a ${type}`);
    }
    inode.entry = { ...inode.entry, mode, uid, gid, ...('device' in inode.entry && { device }) };
  } else if (type === 'file' || type === 'symlink') {
    throw refusal('ENOENT', 'not-found', path, `the tree has no such ${type}, and a table cannot make one`);
  } else add(root, { ...row, type });
}

/** Each inode once: by path, a folder before what it holds. Of two entries with one path, the later counts. */
export async function collectTree(
  entries: Iterable<NewEntry> | AsyncIterable<NewEntry>,
  { signal, squashOwners, deviceTable = [] }: MakeOptions,
) {
  const root: Name = { path: '' };
  for await (const entry of entries) {
    signal?.throwIfAborted();
    add(root, squashOwners && entry.type !== 'hardLink' ? { ...entry, uid: 0, gid: 0 } : entry);
  }
  for (const row of deviceTable) {
    try {
      applyRow(root, row);
    } catch (error) {
      throw error instanceof UbiError ? tableError(row.origin, error.message) : error;
    }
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
