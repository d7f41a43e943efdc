// What encryption means for a tree.
import { decodeName } from '@ubi/media';
import { EntryField } from '../format/entry.ts';
import { CONTEXT_ATTRIBUTE, inlineData, InodeField, InodeFlag, isEncryptable } from '../format/inode.ts';
import { NodeType } from '../format/node.ts';
import { cipherIn } from '../lock.ts';
import type { FileNodes } from './files.ts';
import type { FoundNode } from './inventory.ts';
import { nameBytesOf } from './link-rules.ts';
import type { Link, Problem, Tree, TreeFile } from './tree-types.ts';
import { isEncryptedBlock } from './try-block.ts';

const LEAST_ENCRYPTED_NAME_BYTES = 16;

export const isFlaggedEncrypted = (node: { readonly bytes: Uint8Array } | undefined): boolean =>
  node !== undefined && (InodeField.flags.read(node.bytes) & InodeFlag.encrypted) !== 0;

export const isContextEntry = ({ type, bytes }: FoundNode): boolean =>
  type === NodeType.attribute && decodeName(nameBytesOf(bytes)) === CONTEXT_ATTRIBUTE;

const isTooShort = ({ bytes }: Pick<Link, 'bytes'>) => nameBytesOf(bytes).length < LEAST_ENCRYPTED_NAME_BYTES;

/** Whether its blocks and entries show that an inode is encrypted, or that it is not. */
export function showsEncryption(nodes: readonly FoundNode[]): boolean | undefined {
  const block = nodes.find(({ type }) => type === NodeType.data);
  if (block) return isEncryptedBlock(block.bytes);
  const names = nodes.filter(({ type }) => type === NodeType.entry);
  if (names.length === 0) return undefined;
  const isNoise = ({ bytes }: FoundNode) => /\p{Cc}/u.test(decodeName(nameBytesOf(bytes)));
  return names.some(isTooShort) ? false : names.some(isNoise) || undefined;
}

/**
 * The encrypted inodes whose context is gone. Its nonce went into their key, so nothing can decrypt them.
 * `unusable` are those whose context is there, but did not hold up.
 */
export function findWithoutContext(
  found: ReadonlyMap<number, FileNodes>,
  unusable: readonly number[],
): FileNodes[] {
  const targetOf = ({ bytes }: FoundNode) => found.get(EntryField.target.read(bytes));
  const failed = new Set(unusable);
  const inEncrypted = new Set<FileNodes | undefined>();
  for (const { node, entries } of found.values()) {
    if (!isFlaggedEncrypted(node)) continue;
    for (const entry of entries) if (entry.type === NodeType.entry) inEncrypted.add(targetOf(entry));
  }
  return [...found.values()].filter((file) => {
    const { node, entries, blocks } = file;
    if (node && !isFlaggedEncrypted(node)) return false;
    if (!failed.has(file.inode) && entries.some((entry) => isContextEntry(entry) && targetOf(entry)?.node))
      return false;
    return showsEncryption([...blocks, ...entries]) ?? (node !== undefined || inEncrypted.has(file));
  });
}

export const lacksContext = ({ node, links }: TreeFile): boolean =>
  isFlaggedEncrypted(node) &&
  !links.some(({ kind, name }) => kind === 'attribute' && name === CONTEXT_ATTRIBUTE);

/** A name as users know it. One that does not decrypt is shown by the number of its inode. */
export function shownName(
  { locks }: Pick<Tree, 'locks'>,
  { owner, name, target }: Pick<Link, 'owner' | 'name'> & { readonly target?: number },
): string {
  const lock = locks?.get(owner);
  if (lock === undefined) return name;
  return cipherIn(lock)?.decryptName(name) ?? `#${target ?? '?'}`;
}

/** What Linux would refuse to show or to open, even with the key. */
export function findUndecryptable({ files, locks }: Tree): Problem[] {
  // By inode, since a file may have several names.
  const problems = new Map<number, Problem>();
  const report = (inode: number, what: string) =>
    problems.set(inode, { kind: 'loss', reason: 'undecryptable', inode, what });
  for (const [inode, lock] of locks ?? []) {
    const { kind, node, links } = files.get(inode)!;
    const cipher = cipherIn(lock);
    if (cipher && kind === 'symlink' && !cipher.decryptTarget(inlineData(node.bytes)))
      report(inode, 'its target does not decrypt');
    for (const link of links) {
      if (link.kind === 'attribute') continue;
      const own = locks!.get(link.target);
      if (isTooShort(link) || (cipher && cipher.decryptName(link.name) === undefined))
        report(link.target, 'its name does not decrypt');
      else if (
        isEncryptable(link.kind) &&
        (!own || (typeof own === 'object' && cipher?.admits(own) === false))
      )
        report(link.target, 'it is not encrypted as its folder is');
    }
  }
  return [...problems.values()];
}

/** A sentence for each key that is missing. */
export function describeLocked({ locks }: Tree): string[] {
  const counts = new Map<string, number>();
  for (const lock of locks?.values() ?? [])
    if (typeof lock === 'string') counts.set(lock, (counts.get(lock) ?? 0) + 1);
  return Array.from(counts, ([why, count]) =>
    count === 1
      ? `Of one file or folder, only the CRCs were checked. It is encrypted${why}.`
      : `Of ${count} files and folders, only the CRCs were checked. Each is encrypted${why}.`,
  );
}
