import { decodeName } from '@ubi/media';
import { damaged } from '../damage.ts';
import type { FileType } from './inode.ts';
import { slotIn } from './key.ts';
import { u16, u64 } from './little-endian.ts';
import { describePlace, ENTRY_HEADER_BYTES, type Place } from './node.ts';

const TYPES = ['file', 'directory', 'symlink', 'blockDevice', 'charDevice', 'fifo', 'socket'] as const;

export interface DirectoryEntry {
  /** A byte that is not UTF-8 is the lone surrogate U+DC00 + byte: `encodeName` of `@ubi/media` undoes it. */
  readonly name: string;
  readonly inode: number;
  readonly type: FileType;
}

/** A name in a directory, or of an extended attribute. */
export interface Entry extends DirectoryEntry {
  readonly slot: number;
}

export function decodeEntry(node: Uint8Array, place: Place): Entry {
  const inode = u64(node, 40);
  const type = TYPES[node[49]!];
  const end = ENTRY_HEADER_BYTES + u16(node, 50);
  if (!type || end + 1 !== node.length || inode >= 2 ** 32) {
    throw damaged('bad-entry', `the entry at ${describePlace(place)} is malformed`);
  }
  return { name: decodeName(node.subarray(ENTRY_HEADER_BYTES, end)), inode, type, slot: slotIn(node) };
}

/** Whether Linux could have made this name. Any other would lead a path astray. */
export function isFileName(name: string): boolean {
  return name !== '' && name !== '.' && name !== '..' && !/[/\0]/.test(name);
}
