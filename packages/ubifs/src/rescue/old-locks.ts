// The keys of all that is or ever was encrypted, as far as the flash still has their contexts.
import { isContextEntry, isFlaggedEncrypted, showsEncryption } from '../check/encrypted.ts';
import { newInode } from '../check/inode-rules.ts';
import type { FoundNode } from '../check/inventory.ts';
import { readLink } from '../check/link-rules.ts';
import { writeFields } from '../format/fields.ts';
import { InodeField, InodeFlag } from '../format/inode.ts';
import type { KeyHash } from '../format/key.ts';
import { NodeType } from '../format/node.ts';
import type { KeyOptions } from '../keys.ts';
import type { Lock } from '../lock.ts';
import type { Flash } from '../read/flash.ts';
import { TreeStore, type StoredFile } from './tree-store.ts';
import { FileState } from './versions.ts';

const inodeNodes = (nodes: readonly FoundNode[]) => nodes.filter(({ type }) => type === NodeType.inode);

function wasEncrypted(nodes: readonly FoundNode[]): boolean {
  const own = inodeNodes(nodes);
  if (own.some(isFlaggedEncrypted) || nodes.some(isContextEntry)) return true;
  // The node that records a deletion may have no flags.
  return own.every(({ bytes }) => InodeField.links.read(bytes) === 0) && showsEncryption(nodes) === true;
}

/** One inode with every name that it ever held, and the last of each block. */
function everything(inode: number, nodes: readonly FoundNode[], keyHash: KeyHash): StoredFile {
  const state = new FileState();
  for (const node of nodes) if (node.type === NodeType.data) state.apply(node);
  const own = inodeNodes(nodes).findLast(({ bytes }) => InodeField.links.read(bytes) > 0);
  const bytes = own?.bytes.slice() ?? newInode(inode, state.size > 0 ? 'file' : 'directory').bytes;
  const isEntry = ({ type }: FoundNode) => type === NodeType.entry || type === NodeType.attribute;
  return {
    node: {
      bytes: writeFields(InodeField, bytes, {
        size: state.size,
        flags: wasEncrypted(nodes) ? InodeFlag.encrypted : 0,
      }),
    },
    links: nodes.filter(isEntry).flatMap((node) => readLink(node, true, keyHash, () => {}) ?? []),
    blocks: Array.from(state.blocks.values(), (found) => ({ found, bytes: found.bytes })),
  };
}

/** `nodes` are oldest first. */
export async function findOldLocks(
  nodes: readonly FoundNode[],
  flash: Flash,
  keyHash: KeyHash,
  { keys }: KeyOptions,
): Promise<ReadonlyMap<number, Lock>> {
  const byInode = new Map<number, FoundNode[]>();
  for (const node of nodes) if (!byInode.get(node.inode)?.push(node)) byInode.set(node.inode, [node]);
  const encrypted = [...byInode.keys()].filter((inode) => wasEncrypted(byInode.get(inode)!));
  if (encrypted.length === 0) return new Map();
  const files = new Map<number, StoredFile>();
  const fileOf = (inode: number) =>
    files.get(inode) ?? files.set(inode, everything(inode, byInode.get(inode) ?? [], keyHash)).get(inode)!;
  const held = new Map(encrypted.map((inode) => [inode, fileOf(inode).links.map(({ target }) => target)]));
  const { unlockAll } = await import('../crypt/unlocker.ts');
  return unlockAll(new TreeStore(flash, fileOf), held, { keys });
}
