// Deleted files and earlier versions, as a tree of their own.
import { encodeName } from '@ubi/media';
import { shownName } from '../check/encrypted.ts';
import { newInode, statedKind } from '../check/inode-rules.ts';
import { takeInventory, type FoundNode, type Progress } from '../check/inventory.ts';
import type { UbifsInput } from '../check/lebs-of.ts';
import { newLink, readLink } from '../check/link-rules.ts';
import { asFound, type Link, type Tree } from '../check/tree-types.ts';
import { isLoss } from '../damage.ts';
import { DataField } from '../format/data.ts';
import { writeFields } from '../format/fields.ts';
import { decodeInode, InodeField, InodeFlag, ROOT_INODE, type Timestamp } from '../format/inode.ts';
import { KeyField, slotType, type KeyHash } from '../format/key.ts';
import { BLOCK_BYTES, INODE_HEADER_BYTES, MAX_NAME_BYTES, NodeType } from '../format/node.ts';
import type { KeyOptions } from '../keys.ts';
import type { Lock } from '../lock.ts';
import { Flash } from '../read/flash.ts';
import { unpackBlock } from '../read/store.ts';
import { filesOf, type Ubifs } from '../read/ubifs.ts';
import type { LebSource } from '../source.ts';
import { isChange } from './changes.ts';
import { findOldLocks } from './old-locks.ts';
import { recover, survey, warnOfUnproven } from './recover.ts';
import { readNode, TreeStore, type StoredFile } from './tree-store.ts';
import { FileState, findVersions, type Version } from './versions.ts';

const MAX_DEPTH = 256;
/** Room for a version's suffix. */
const MAX_STEM_BYTES = MAX_NAME_BYTES - 12;

export interface DeletedOptions extends Progress, KeyOptions {
  /** Older copies of the volume's LEBs that UBI has not yet erased, in any order. */
  readonly staleLebs?: LebSource;
}

export interface OldVersion {
  /** In `fs`: the path that it had, and `.~1~` for the oldest version under that path. */
  readonly path: string;
  /** Whether the file itself is gone. If not, this is an earlier version of it. */
  readonly deleted: boolean;
  /** If not, it has holes. A sparse file cannot be told from that. */
  readonly whole: boolean;
  readonly size: number;
  /** Unknown if its inode is gone. */
  readonly mtime?: Timestamp;
}

export interface DeletedFiles {
  readonly fs: Omit<Ubifs, 'superblock'>;
  /** By path. */
  readonly versions: readonly OldVersion[];
}

/** `flash`, followed by `more`. With `onlyMore`, the LEBs of `flash` read as erased. */
function joined(flash: Flash, more: LebSource | undefined, onlyMore = false): Flash {
  const { lebSize, lebCount } = flash;
  return new Flash({
    lebSize,
    lebCount: lebCount + (more?.lebSize === lebSize ? more.lebCount : 0),
    readLeb: (leb, { offset, length, into = new Uint8Array(length) }) =>
      leb >= lebCount
        ? more!.readLeb(leb - lebCount, { offset, length, into })
        : flash.fill(leb, offset, onlyMore ? into.subarray(0, 0) : into),
    isMapped: (leb) => leb >= lebCount || !onlyMore,
  });
}

/** By inode: its own nodes, and the names that it has had. Both are oldest first, as `nodes` are. */
function sortOut(nodes: readonly FoundNode[], keyHash: KeyHash, locks: ReadonlyMap<number, Lock>) {
  const histories = new Map<number, FoundNode[]>();
  const names = new Map<number, Link[]>();
  const add = <T>(lists: Map<number, T[]>, key: number, item: T) =>
    lists.get(key)?.push(item) ?? lists.set(key, [item]);
  let last: FoundNode | undefined;
  for (const node of nodes) {
    // Garbage collection leaves copies.
    if (node.sequence === last?.sequence) continue;
    last = node;
    const link = node.type === NodeType.entry && readLink(node, locks.has(node.inode), keyHash, () => {});
    if (link) add(names, link.target, { ...link, name: shownName({ locks }, link) });
    else if (
      node.type === NodeType.truncation ||
      (node.type <= NodeType.data && slotType(node.slot) === node.type)
    )
      add(histories, node.inode, node);
  }
  return { histories, names };
}

/** The names from the root down that an inode had at `sequence`. */
function pathAt(names: ReadonlyMap<number, Link[]>, inode: number, sequence: number): string[] {
  const path: string[] = [];
  while (inode !== ROOT_INODE) {
    const own = path.length < MAX_DEPTH ? names.get(inode) : undefined;
    const link = own?.findLast(({ found }) => found!.sequence <= sequence) ?? own?.[0];
    if (!link) return ['lost+found', `#${inode}`, ...path.reverse()];
    path.push(link.name);
    inode = link.owner;
  }
  return path.reverse();
}

/** A tree in which each version is a file of its own. */
class VersionTree {
  readonly files = new Map<number, () => StoredFile>();
  readonly locks = new Map<number, Lock>();
  readonly #folders = new Map<string, { inode: number; links: Link[] }>();
  readonly #counts = new Map<string, number>();
  readonly #taken = new Set<string>();

  constructor() {
    this.#folder([]);
  }

  #folder(names: readonly string[]): { inode: number; links: Link[] } {
    const path = names.join('/');
    let folder = this.#folders.get(path);
    if (folder) return folder;
    const parent = names.length > 0 ? this.#folder(names.slice(0, -1)) : undefined;
    this.#folders.set(path, (folder = { inode: this.files.size + ROOT_INODE, links: [] }));
    const stored = { node: newInode(folder.inode, 'directory'), links: folder.links, blocks: [] };
    this.files.set(folder.inode, () => stored);
    const name = `${names.at(-1)}${this.#taken.has(path) ? '~' : ''}`;
    parent?.links.push(newLink('r5', { owner: parent.inode, name, target: folder.inode, kind: 'directory' }));
    return folder;
  }

  /** Returns the path that it got. */
  add(
    names: readonly string[],
    kind: 'file' | 'symlink',
    lock: Lock | undefined,
    make: (inode: number) => StoredFile,
  ): string {
    const above = names.slice(0, -1);
    const folder = this.#folder(above);
    let stem = names.at(-1)!;
    while (encodeName(stem).length > MAX_STEM_BYTES) stem = [...stem].slice(0, -1).join('');
    const key = [...above, stem].join('/');
    let count = (this.#counts.get(key) ?? 0) + 1;
    while (this.#folders.has(`${key}.~${count}~`)) count++;
    this.#counts.set(key, count);
    const target = this.files.size + ROOT_INODE;
    this.files.set(target, () => make(target));
    if (lock) this.locks.set(target, lock);
    folder.links.push(newLink('r5', { owner: folder.inode, name: `${stem}.~${count}~`, target, kind }));
    this.#taken.add(`${key}.~${count}~`);
    return `${key}.~${count}~`;
  }
}

/** Only files and links have content. An inode that is gone was a file, since it has blocks. */
function kindOf(history: readonly FoundNode[], { node }: Version) {
  const own = node ?? history.find(({ type }) => type === NodeType.inode);
  const kind = own ? statedKind(own.bytes) : history.some(({ type }) => type === NodeType.data) && 'file';
  if (own && InodeField.dataBytes.read(own.bytes) !== own.length - INODE_HEADER_BYTES) return undefined;
  return kind === 'file' || kind === 'symlink' ? kind : undefined;
}

/** Its blocks are listed only when they are asked for: a much rewritten file has many long versions. */
function storedVersion(
  history: readonly FoundNode[],
  { count, node, size }: Version,
  inode: number,
  isEncrypted: boolean,
): StoredFile {
  const bytes = writeFields(InodeField, node?.bytes.slice() ?? newInode(inode, 'file').bytes, {
    size,
    links: 1,
  });
  KeyField.inode.write(bytes, inode);
  if (isEncrypted) InodeField.flags.write(bytes, InodeFlag.encrypted);
  return {
    node: { bytes },
    links: [],
    get blocks() {
      const state = new FileState();
      for (const node of history.slice(0, count)) state.apply(node);
      return [...state.blocks.values()]
        .sort((a, b) => a.slot - b.slot)
        .map((found) => ({ found, bytes: found.bytes }));
    },
  };
}

async function onlyAdds(flash: Flash, old: FoundNode, next: FoundNode, lock?: Lock): Promise<boolean> {
  if (typeof lock === 'string') return false;
  const length = DataField.size.read(old.bytes);
  if (DataField.size.read(next.bytes) < length) return false;
  const both = new Uint8Array(2 * BLOCK_BYTES);
  try {
    await unpackBlock(await readNode(flash, asFound(old)), old, both, 0, lock?.decryptBlock);
    await unpackBlock(await readNode(flash, asFound(next)), next, both, BLOCK_BYTES, lock?.decryptBlock);
  } catch (error) {
    if (!isLoss(error)) throw error;
    return false;
  }
  return both.subarray(0, length).every((byte, at) => byte === both[BLOCK_BYTES + at]);
}

function mtimeOf({ node }: Version): Timestamp | undefined {
  try {
    return node && decodeInode(node.bytes, 0).mtime;
  } catch (error) {
    if (!isLoss(error)) throw error;
    return undefined;
  }
}

const isAlive = ({ files }: Tree, inode: number) => files.get(inode)?.named?.found !== undefined;

/** Finds the deleted files and the earlier versions that are still on the flash. Never writes. */
export async function findDeletedFiles(
  from: UbifsInput,
  options: DeletedOptions = {},
): Promise<DeletedFiles> {
  const surveyed = await survey(from, options, false);
  const { tree } = await recover(surveyed);
  const flash = joined(surveyed.flash, options.staleLebs);
  const stale = await takeInventory(joined(surveyed.flash, options.staleLebs, true), {
    signal: options.signal,
  });
  const nodes = [...surveyed.inventory.filter(isChange), ...stale.filter(isChange)].sort(
    (a, b) => a.sequence - b.sequence,
  );
  const locks = await findOldLocks(nodes, flash, surveyed.keyHash, options);
  const { histories, names } = sortOut(nodes, surveyed.keyHash, locks);

  const found = [];
  for (const [inode, history] of histories) {
    const deleted = !isAlive(tree, inode);
    for (const version of await findVersions(history, deleted, (old, next) =>
      onlyAdds(flash, old, next, locks.get(inode)),
    )) {
      const kind = inode !== ROOT_INODE && kindOf(history, version);
      if (kind)
        found.push({
          inode,
          history,
          version,
          kind,
          deleted,
          sequence: history[version.count - 1]!.sequence,
        });
    }
  }
  const versionTree = new VersionTree();
  const versions = found
    .sort((a, b) => a.sequence - b.sequence)
    .map(({ inode, history, version, kind, deleted, sequence }): OldVersion => {
      const lock = locks.get(inode);
      const path = versionTree.add(pathAt(names, inode, sequence), kind, lock, (number) =>
        storedVersion(history, version, number, lock !== undefined),
      );
      return {
        path,
        deleted,
        whole: version.whole || kind === 'symlink',
        size: version.size,
        mtime: mtimeOf(version),
      };
    });
  const store = new TreeStore(flash, (inode) => versionTree.files.get(inode)!(), versionTree.locks);
  return {
    fs: { ...filesOf(store, []), unverified: warnOfUnproven(surveyed, options, false) },
    versions: versions.sort((a, b) => (a.path < b.path ? -1 : 1)),
  };
}
