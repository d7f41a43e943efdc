// Builds nodes. A node is whole only once a `Sequence` has sealed it.
import { crc32, encodeName } from '@ubi/media';
import type { Authenticator } from '../auth/authenticator.ts';
import { DataField, TruncationField } from '../format/data.ts';
import { ENTRY_TYPES, EntryField } from '../format/entry.ts';
import { writeFields, type Values } from '../format/fields.ts';
import { InodeField, InodeFlag, TYPES_BY_MODE, type FileType, type Timestamp } from '../format/inode.ts';
import { hashName, KeyField, slotIn, slotOf, type KeyHash } from '../format/key.ts';
import { crcOf, DATA_HEADER_BYTES, ENTRY_HEADER_BYTES, footprint, HeaderField } from '../format/node.ts';
import {
  INODE_HEADER_BYTES,
  leastLength,
  NODE_MAGIC,
  NodeType,
  PADDING_BYTE,
  PaddingField,
} from '../format/node.ts';

export type InodeValues = Partial<Values<typeof InodeField>>;

const NOTHING = new Uint8Array(0);
const TYPE_BITS = new Map(Object.entries(TYPES_BY_MODE).map(([bits, type]) => [type, Number(bits) << 12]));

/** Gives `node`, which is zeroed, its header. */
export function startNode(type: number, node: Uint8Array = new Uint8Array(leastLength(type))): Uint8Array {
  HeaderField.magic.write(node, NODE_MAGIC);
  HeaderField.length.write(node, node.length);
  HeaderField.type.write(node, type);
  return node;
}

/** Numbers nodes in the order in which they take effect. With `auth`, it also signs those that carry an HMAC. */
export class Sequence {
  readonly auth: Authenticator | undefined;
  #last: number;

  constructor(last = 0, auth?: Authenticator) {
    this.auth = auth;
    this.#last = last;
  }

  next(): number {
    return ++this.#last;
  }

  seal(node: Uint8Array): Uint8Array {
    HeaderField.sequence.write(node, this.next());
    this.auth?.sign(node);
    HeaderField.crc.write(node, crcOf(node));
    return node;
  }
}

/** Fills `gap`, a multiple of 8 bytes, with what a scan steps over. */
export function pad(gap: Uint8Array): void {
  const length = leastLength(NodeType.padding);
  if (gap.length < length) return void gap.fill(PADDING_BYTE);
  const node = startNode(NodeType.padding, gap.fill(0).subarray(0, length));
  PaddingField.bytes.write(node, gap.length - length);
  HeaderField.crc.write(node, crcOf(node));
}

export const modeOf = (type: FileType, permissions: number): number => TYPE_BITS.get(type)! | permissions;

export const defaultPermissions = (type: FileType): number =>
  type === 'directory' ? 0o755 : type === 'symlink' ? 0o777 : 0o644;

export function timeValues(times: { atime?: Timestamp; mtime?: Timestamp; ctime?: Timestamp }): InodeValues {
  const { atime, mtime, ctime } = times;
  return {
    atime: atime?.seconds,
    atimeNanoseconds: atime?.nanoseconds,
    mtime: mtime?.seconds,
    mtimeNanoseconds: mtime?.nanoseconds,
    ctime: ctime?.seconds,
    ctimeNanoseconds: ctime?.nanoseconds,
  };
}

export function inodeNode(inode: number, values: InodeValues, data: Uint8Array = NOTHING): Uint8Array {
  const node = startNode(NodeType.inode, new Uint8Array(INODE_HEADER_BYTES + data.length));
  KeyField.inode.write(node, inode);
  writeFields(InodeField, node, values).set(data, INODE_HEADER_BYTES);
  InodeField.dataBytes.write(node, data.length);
  return node;
}

/** An attribute's value lives in an inode of its own. */
export function attributeValues(value: Uint8Array): InodeValues {
  return { mode: modeOf('file', 0o777), flags: InodeFlag.attribute, links: 1, size: value.length };
}

/** What an attribute, given by its entry, adds to the counts in its owner's inode. */
export function attributeCost(entry: Uint8Array, valueBytes: number) {
  const bytes = footprint(entry.length) + footprint(INODE_HEADER_BYTES + valueBytes + 1);
  return { bytes, nameBytes: EntryField.nameBytes.read(entry) };
}

/** A name in the folder `owner`, or with `kind` `'attribute'`, of an attribute of `owner`. */
export function entryNode(
  keyHash: KeyHash,
  owner: number,
  name: string,
  target: number,
  kind: FileType | 'attribute',
) {
  const bytes = encodeName(name);
  const nodeType = kind === 'attribute' ? NodeType.attribute : NodeType.entry;
  const node = startNode(nodeType, new Uint8Array(ENTRY_HEADER_BYTES + bytes.length + 1));
  const type = ENTRY_TYPES.indexOf(kind === 'attribute' ? 'file' : kind);
  setKey(node, owner, slotOf(nodeType, hashName(keyHash, bytes)));
  writeFields(EntryField, node, { target, type, nameBytes: bytes.length }).set(bytes, ENTRY_HEADER_BYTES);
  return node;
}

/** Without the key, Linux finds an encrypted name by its hash and by this second one, which may be anything. */
export function setCookie(entry: Uint8Array): Uint8Array {
  EntryField.cookie.write(entry, crc32(entry.subarray(ENTRY_HEADER_BYTES)));
  return entry;
}

/** The order of one inode's entries in the index: by slot, and where hashes collide, by the bytes of the name. */
export function compareEntries(a: Uint8Array, b: Uint8Array): number {
  let order = slotIn(a) - slotIn(b);
  const end = Math.min(a.length, b.length) - 1;
  for (let at = ENTRY_HEADER_BYTES; order === 0 && at < end; at++) order = a[at]! - b[at]!;
  return order || a.length - b.length;
}

export function setKey(node: Uint8Array, inode: number, slot: number): void {
  KeyField.inode.write(node, inode);
  KeyField.slot.write(node, slot);
}

/** Built in `buffer`. `stored` is the block of `size` bytes, after `compressor`. */
export function dataNode(
  buffer: Uint8Array,
  size: number,
  compressor: number,
  stored: Uint8Array,
): Uint8Array {
  const node = buffer.subarray(0, DATA_HEADER_BYTES + stored.length);
  startNode(NodeType.data, node.fill(0, 0, DATA_HEADER_BYTES)).set(stored, DATA_HEADER_BYTES);
  DataField.size.write(node, size);
  DataField.compressor.write(node, compressor);
  return node;
}

export function truncationNode(inode: number, oldSize: number): Uint8Array {
  return writeFields(TruncationField, startNode(NodeType.truncation), { inode, oldSize, newSize: 0 });
}
