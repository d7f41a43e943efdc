import { printableName, UbiError, type Warning } from '@ubi/media';
import { superblockAlteration, unlock, warnIfUnverified } from '../auth/unlock.ts';
import { isLoss } from '../damage.ts';
import { geometryOf } from '../format/geometry.ts';
import type { KeyOptions } from '../keys.ts';
import { bareImage } from './bare-image.ts';
import { encryptedError, listDirectory, resolve } from './directory.ts';
import type { DirectoryEntry } from '../format/entry.ts';
import { fillHoles, readExtents, type Extent } from './extents.ts';
import { Flash } from './flash.ts';
import { IndexTree } from './index-tree.ts';
import { CONTEXT_ATTRIBUTE, ROOT_INODE, type Stat } from '../format/inode.ts';
import { readJournal } from './journal.ts';
import { readLog } from './log.ts';
import { readMaster } from './master.ts';
import { NodeType } from '../format/node.ts';
import { replay } from './replay.ts';
import type { ByteSource, LebSource } from '../source.ts';
import { readSpaceTable } from './space-table.ts';
import { Store, type Inodes } from './store.ts';
import { decodeSuperblock, SUPERBLOCK_BYTES, type Superblock } from '../format/superblock.ts';
import { walkTree, type Visit } from './walk.ts';

/** A sparse file can claim 2 TiB at no cost to the image. */
const MAX_READ_BYTES = 1 << 30;

/** By default the whole file. A range that reaches past the end is cut there. */
export interface ByteRange {
  readonly offset?: number;
  readonly length?: number;
}

/**
 * A file system as Linux would mount it. Where a method takes a path, it follows symbolic links within the
 * image, or takes a `Stat` in its place and saves the lookup.
 */
export interface Ubifs {
  readonly superblock: Superblock;
  /** Damage to the journal, which may have cost changes to any file. Linux would refuse to mount. */
  readonly damage: readonly UbiError[];
  /** Set if it is authenticated and nothing proves what is read, or if `authKey` was of no use. */
  readonly unverified?: Warning;
  stat(path: string): Promise<Stat>;
  /** Like `stat`, but describes a symbolic link itself. */
  lstat(path: string): Promise<Stat>;
  /** Sorted by name. Throws if any entry is lost; `walk` gives the rest. */
  readdir(folder: string | Stat): Promise<DirectoryEntry[]>;
  readlink(link: string | Stat): Promise<string>;
  /** The extended attributes, sorted by name. A symbolic link's own. */
  attributes(file: string | Stat): Promise<Map<string, Uint8Array>>;
  /** At most 1 GiB. */
  readFile(file: string | Stat, range?: ByteRange): Promise<Uint8Array>;
  /** The content in pieces, holes as zeros. */
  stream(file: string | Stat, range?: ByteRange): AsyncIterable<Uint8Array>;
  /** The content in pieces, holes left out. Given `into`, of 4 KiB or more, each piece lies in it until the next. */
  extents(file: string | Stat, options?: ByteRange & { readonly into?: Uint8Array }): AsyncIterable<Extent>;
  /**
   * `top` and all below it, down to `depth`: by name, a folder before what it holds, following no link.
   * Damage is reported in its place and the walk goes on.
   */
  walk(top?: string | Stat, options?: { depth?: number }): AsyncIterable<Visit>;
}

/** An image made for other LEBs than its volume has will not mount, but all its bytes are there, end to end. */
export async function recut(volume: Flash): Promise<Flash> {
  const read = async (at: number, into: Uint8Array) => into.set(await volume.readAcross(at, into.length));
  return new Flash(await bareImage({ size: volume.lebCount * volume.lebSize, read }));
}

/** Opens a volume or a bare image, and replays its journal in memory. Never writes. */
export async function openUbifs(
  from: LebSource | ByteSource | Uint8Array,
  options: KeyOptions = {},
): Promise<Ubifs> {
  const given = new Flash('readLeb' in from ? from : await bareImage(from));
  const superblockNode = await given.readAcross(0, SUPERBLOCK_BYTES);
  const superblock = decodeSuperblock(superblockNode);
  const flash = superblock.lebSize === given.lebSize ? given : await recut(given);
  await unlock(flash, options.authKey);
  const alteration = superblockAlteration(flash, superblock, superblockNode);
  if (alteration) throw alteration;
  const master = await readMaster(flash, superblock);
  const damage: UbiError[] = [];
  // No file needs the space table, but whoever gives the key wants to hear of any alteration.
  if (flash.auth) {
    await readSpaceTable(flash, geometryOf(superblockNode), master).catch((error: unknown) => {
      if (!isLoss(error)) throw error;
      damage.push(error);
    });
  }
  const log = await readLog(flash, superblock, master, damage);
  const patches = replay((await readJournal(flash, superblock, log, damage)).changes);
  const store = new Store(
    flash,
    new IndexTree(flash, superblock.fanout, master.root),
    patches,
    superblock.keyHash,
  );
  const inodes = superblock.encrypted
    ? new (await import('../crypt/decrypting.ts')).Decrypting(store, options)
    : store;
  return {
    ...fileSystemOf(inodes, superblock, damage),
    unverified: warnIfUnverified(superblock, flash, options.authKey),
  };
}

const nameOf = (file: string | Stat) => (typeof file === 'string' ? printableName(file) : `the ${file.type}`);

/** The offsets that a read of `stat` covers. */
function spanOf(file: string | Stat, stat: Stat, { offset = 0, length = Infinity }: ByteRange = {}) {
  if (stat.type === 'directory') throw new UbiError('EISDIR', 'is-a-folder', `${nameOf(file)} is a folder`);
  if (stat.type !== 'file') {
    throw new UbiError('EINVAL', 'not-a-file', `${nameOf(file)} is no regular file, and has no content`);
  }
  if (![offset, length].every((count) => count >= 0 && Math.floor(count) === count)) {
    throw new UbiError(
      'EINVAL',
      'bad-range',
      `offset ${offset} and length ${length} must be counts of bytes`,
    );
  }
  return { start: Math.min(offset, stat.size), end: Math.min(offset + length, stat.size) };
}

export function fileSystemOf(store: Inodes, superblock: Superblock, damage: UbiError[]): Ubifs {
  return { superblock, ...filesOf(store, damage) };
}

export function filesOf(store: Inodes, damage: UbiError[]): Omit<Ubifs, 'superblock'> {
  const find = async (file: string | Stat, follow = true) =>
    typeof file === 'string' ? resolve(store, file, follow) : file;
  const locked = async (file: string | Stat, { inode }: Stat) =>
    encryptedError(nameOf(file), await store.whyLocked?.(inode));
  async function findContent(file: string | Stat): Promise<Stat> {
    const stat = await find(file);
    if (stat.encrypted && stat.type !== 'directory') throw await locked(file, stat);
    return stat;
  }

  return {
    damage,
    stat: (path) => find(path),
    lstat: (path) => find(path, false),

    async readdir(folder) {
      const stat = await find(folder);
      if (stat.type !== 'directory') {
        throw new UbiError('ENOTDIR', 'not-a-folder', `${nameOf(folder)} is no folder`);
      }
      const { entries, losses } = await listDirectory(store, stat.inode, stat.encrypted);
      if (losses[0]) throw losses[0];
      return entries.map(({ name, inode, type }) => ({ name, inode, type }));
    },

    async readlink(link) {
      const stat = await find(link, false);
      const { type, target } = stat;
      if (type !== 'symlink')
        throw new UbiError('EINVAL', 'not-a-link', `${nameOf(link)} is no symbolic link`);
      if (target === undefined) throw await locked(link, stat);
      return target;
    },

    async attributes(file) {
      const { entries, losses } = await store.list((await find(file, false)).inode, NodeType.attribute);
      if (losses[0]) throw losses[0];
      const attributes = new Map<string, Uint8Array>();
      for (const { name, inode } of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        if (name !== CONTEXT_ATTRIBUTE) attributes.set(name, await store.attributeValue(inode));
      }
      return attributes;
    },

    async readFile(file, range) {
      const stat = await findContent(file);
      const { start, end } = spanOf(file, stat, range);
      if (end - start > MAX_READ_BYTES) {
        const advice = 'stream it, or read a range';
        throw new UbiError('EFBIG', 'too-large', `${nameOf(file)} has ${stat.size} bytes: ${advice}`);
      }
      const content = new Uint8Array(end - start);
      for await (const { offset, bytes } of readExtents(store, stat.inode, start, end)) {
        content.set(bytes, offset - start);
      }
      return content;
    },

    async *stream(file, range) {
      const stat = await findContent(file);
      const { start, end } = spanOf(file, stat, range);
      yield* fillHoles(readExtents(store, stat.inode, start, end), start, end);
    },

    async *extents(file, range) {
      const stat = await findContent(file);
      const { start, end } = spanOf(file, stat, range);
      yield* readExtents(store, stat.inode, start, end, range?.into);
    },

    async *walk(top = '/', { depth = Infinity } = {}) {
      const isRoot = typeof top === 'string' && /^\/*$/.test(top);
      yield* walkTree(store, isRoot ? ROOT_INODE : await find(top), depth);
    },
  };
}
