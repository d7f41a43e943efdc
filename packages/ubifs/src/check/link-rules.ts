// What an entry must be like.
import { decodeName, printableName } from '@ubi/media';
import { ENTRY_TYPES, EntryField, isAttributeType, isFileName } from '../format/entry.ts';
import { hashName, slotOf, type KeyHash } from '../format/key.ts';
import { ENTRY_HEADER_BYTES, NodeType } from '../format/node.ts';
import { entryNode } from '../write/nodes.ts';
import type { FoundNode } from './inventory.ts';
import type { Link, Report } from './tree-types.ts';

export const nameBytesOf = (entry: Uint8Array): Uint8Array => entry.subarray(ENTRY_HEADER_BYTES, -1);

export function newLink(keyHash: KeyHash, { owner, name, target, kind, found }: Omit<Link, 'bytes'>): Link {
  const bytes = entryNode(keyHash, owner, name, target, kind);
  if (found) EntryField.cookie.write(bytes, EntryField.cookie.read(found.bytes));
  return { owner, name, target, kind, found, bytes };
}

/** The entry as it should be, unless it is past mending. Names in an encrypted folder may be any bytes. */
export function readLink(
  found: FoundNode,
  encrypted: boolean,
  keyHash: KeyHash,
  report: Report,
): Link | undefined {
  const { bytes, inode: owner } = found;
  const nameBytes = nameBytesOf(bytes);
  const [name, target] = [decodeName(nameBytes), EntryField.target.read(bytes)];
  const type = ENTRY_TYPES[EntryField.type.read(bytes)];
  const isAttribute = found.type === NodeType.attribute;
  const link: Link = {
    owner,
    name,
    target,
    kind: isAttribute ? 'attribute' : (type ?? 'file'),
    found,
    bytes,
  };

  const hashHolds = slotOf(found.type, hashName(keyHash, nameBytes)) === found.slot;
  const wellFormed =
    (isAttribute ? isAttributeType(type) : type !== undefined) &&
    EntryField.nameBytes.read(bytes) === nameBytes.length &&
    bytes.at(-1) === 0;
  const usable = isAttribute
    ? !name.includes('\0') && (hashHolds || /^(c$|(user|trusted|security)\.)/.test(name))
    : encrypted || isFileName(name);
  if (usable && name !== '' && target > 0 && target < 2 ** 32) {
    if (hashHolds && wellFormed) return link;
    const what = `the entry "${printableName(name)}" ${hashHolds ? 'is malformed' : 'is filed under a wrong key'}`;
    report({ kind: 'guess', reason: 'bad-entry', inode: owner, what });
    return newLink(keyHash, link);
  }
  report({
    kind: 'loss',
    reason: 'bad-entry',
    inode: owner,
    what: `the entry "${printableName(name)}" is unusable`,
  });
  return undefined;
}
