// A file system in memory: every inode and name, and where each block lies.
import { decodeEntry, type Entry } from '../../format/entry.ts';
import { InodeField, TYPES_BY_MODE, type FileType } from '../../format/inode.ts';
import { inodeOf, slotIn } from '../../format/key.ts';
import { footprint, INODE_HEADER_BYTES, type Place } from '../../format/node.ts';
import { cipherIn, type Lock } from '../../lock.ts';
import type { Key } from '../../read/index-tree.ts';
import { compareEntries } from '../nodes.ts';

/** The `leb` of a node that is not on flash yet. */
export const NOWHERE = -1;

/** A node that the index points to. It never changes: a change makes a new one. */
export interface Leaf extends Key, Place {
  /** Absent for a block that is on flash. */
  readonly bytes?: Uint8Array;
}

export type LoadedLeaf = Leaf & { readonly bytes: Uint8Array };

export interface Name extends Entry {
  readonly place: LoadedLeaf;
}

/** Any inode, be it a folder or the value of an attribute. */
export interface File {
  node: LoadedLeaf;
  blocks: readonly Leaf[];
  /** By their plain names, if the folder has its key. */
  readonly entries: Map<string, Name>;
  readonly attributes: Map<string, Name>;
  /** Of a folder other than the root. */
  parent?: File;
  /** If it is encrypted. */
  lock?: Lock;
}

/** By inode number, in ascending order. */
export type Files = Map<number, File>;

export function newLeaf(bytes: Uint8Array): LoadedLeaf {
  return { inode: inodeOf(bytes), slot: slotIn(bytes), leb: NOWHERE, offset: 0, length: bytes.length, bytes };
}

export const nameOf = (leaf: LoadedLeaf): Name => decodeEntry(leaf.bytes, leaf) as Name;

/** What a folder files a stored name under. One that does not decrypt gets a name that no path can hold. */
export function filedName(folder: File, stored: string): string {
  const cipher = cipherIn(folder.lock);
  return cipher ? (cipher.decryptName(stored) ?? `\0${stored}`) : stored;
}

export const fieldOf = (file: File, name: keyof typeof InodeField): number =>
  InodeField[name].read(file.node.bytes);

export const typeOfFile = (file: File): FileType => TYPES_BY_MODE[(fieldOf(file, 'mode') >> 12) & 15]!;

export const isFolder = (file: File): boolean => typeOfFile(file) === 'directory';

/** The size that a folder should have. */
export function folderBytesOf({ entries }: File): number {
  let bytes = INODE_HEADER_BYTES;
  for (const { place } of entries.values()) bytes += footprint(place.length);
  return bytes;
}

/** In key order. */
export function leavesOf(files: Files): Leaf[] {
  const leaves: Leaf[] = [];
  for (const { node, blocks, entries, attributes } of files.values()) {
    leaves.push(node);
    for (const block of blocks) leaves.push(block);
    if (entries.size + attributes.size === 0) continue;
    const names = [...entries.values(), ...attributes.values()].map(({ place }) => place);
    for (const name of names.sort((a, b) => compareEntries(a.bytes, b.bytes))) leaves.push(name);
  }
  return leaves;
}

export const isSameTree = (a: readonly Leaf[], b: readonly Leaf[]): boolean =>
  a.length === b.length && a.every((leaf, at) => leaf === b[at]);
