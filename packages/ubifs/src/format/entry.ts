import { decodeName } from '@ubi/media';
import { damaged } from '../damage.ts';
import { layout } from './fields.ts';
import type { FileType } from './inode.ts';
import { slotIn } from './key.ts';
import { describePlace, ENTRY_HEADER_BYTES, type Place } from './node.ts';

/** The name follows, and a zero byte. An entry for inode 0 records a removal. */
export const EntryField = layout({ target: [40, 8], type: [49, 1], nameBytes: [50, 2], cookie: [52, 4] });

export const ENTRY_TYPES = [
  'file',
  'directory',
  'symlink',
  'blockDevice',
  'charDevice',
  'fifo',
  'socket',
] as const;

export interface DirectoryEntry {
  /** A byte that is not UTF-8 is the lone surrogate U+DC00 + byte: `encodeName` of `@ubi/media` undoes it. */
  readonly name: string;
  readonly inode: number;
  readonly type: FileType;
}

/** A name in a directory, or of an extended attribute. */
export interface Entry extends DirectoryEntry {
  readonly slot: number;
  readonly place: Place;
}

export function decodeEntry(node: Uint8Array, place: Place): Entry {
  const inode = EntryField.target.read(node);
  const type = ENTRY_TYPES[EntryField.type.read(node)];
  const end = ENTRY_HEADER_BYTES + EntryField.nameBytes.read(node);
  if (!type || end + 1 !== node.length || inode >= 2 ** 32) {
    throw damaged('bad-entry', `the entry at ${describePlace(place)} is malformed`);
  }
  return { name: decodeName(node.subarray(ENTRY_HEADER_BYTES, end)), inode, type, slot: slotIn(node), place };
}

/** Linux gives an attribute's entry the type of a file, and mkfs.ubifs that of a folder. Neither reads it. */
export const isAttributeType = (type: FileType | undefined): boolean =>
  type === 'file' || type === 'directory';

/** Whether Linux could have made this name. Any other would lead a path astray. */
export function isFileName(name: string): boolean {
  return name !== '' && name !== '.' && name !== '..' && !/[/\0]/.test(name);
}
