import { decodeName } from '@ubi/media';
import { damaged } from '../damage.ts';
import { inodeOf, MAX_KEY_VALUE } from './key.ts';
import { i64, u32, u64 } from './little-endian.ts';
import { BLOCK_BYTES, INODE_HEADER_BYTES } from './node.ts';

export const ROOT_INODE = 1;
export const MAX_FILE_BYTES = (MAX_KEY_VALUE + 1) * BLOCK_BYTES;
const ENCRYPTED_FLAG = 0x40;

export type FileType = 'file' | 'directory' | 'symlink' | 'blockDevice' | 'charDevice' | 'fifo' | 'socket';

/** By the top four bits of the mode. */
const TYPES: Record<number, FileType> = {
  1: 'fifo',
  2: 'charDevice',
  4: 'directory',
  6: 'blockDevice',
  8: 'file',
  10: 'symlink',
  12: 'socket',
};

/** Since 1970. */
export interface Timestamp {
  readonly seconds: number;
  readonly nanoseconds: number;
}

export interface Stat {
  /** Hard links share it. */
  readonly inode: number;
  readonly type: FileType;
  /** The permissions, with the set-uid, set-gid and sticky bits. */
  readonly mode: number;
  readonly size: number;
  readonly links: number;
  readonly uid: number;
  readonly gid: number;
  readonly atime: Timestamp;
  readonly mtime: Timestamp;
  readonly ctime: Timestamp;
  /** Its content, names or target cannot be read. */
  readonly encrypted: boolean;
  /** Of a symbolic link that is not encrypted. */
  readonly target?: string;
  readonly device?: { readonly major: number; readonly minor: number };
}

/** What an inode node carries itself: a link's target, a device's number or an attribute's value. */
export function inlineData(node: Uint8Array): Uint8Array {
  if (INODE_HEADER_BYTES + u32(node, 112) !== node.length) {
    throw damaged('bad-size', `inode ${inodeOf(node)} claims ${u32(node, 112)} bytes of data that it lacks`);
  }
  return node.subarray(INODE_HEADER_BYTES);
}

function timestamp(node: Uint8Array, secondsAt: number, nanosecondsAt: number): Timestamp {
  return { seconds: i64(node, secondsAt), nanoseconds: Math.min(u32(node, nanosecondsAt), 999_999_999) };
}

export function decodeInode(node: Uint8Array, leastSize: number): Stat {
  const inode = inodeOf(node);
  const mode = u32(node, 104);
  const type = TYPES[(mode >> 12) & 15];
  const size = Math.max(u64(node, 48), leastSize);
  const data = inlineData(node);
  if (!type) throw damaged('bad-inode', `inode ${inode} has the unknown mode 0${mode.toString(8)}`);
  if (size > MAX_FILE_BYTES) {
    throw damaged('bad-size', `inode ${inode} claims ${size} bytes, more than UBIFS can hold`);
  }
  const stat: Stat = {
    inode,
    type,
    mode: mode & 0o7777,
    size,
    links: u32(node, 92),
    uid: u32(node, 96),
    gid: u32(node, 100),
    atime: timestamp(node, 56, 80),
    mtime: timestamp(node, 72, 88),
    ctime: timestamp(node, 64, 84),
    encrypted: (u32(node, 108) & ENCRYPTED_FLAG) !== 0,
  };
  if (type === 'symlink' && !stat.encrypted) {
    const target = decodeName(data).split('\0', 1)[0]!;
    if (target === '') throw damaged('bad-inode', `inode ${inode} is a link to nothing`);
    return { ...stat, target };
  }
  if (type === 'blockDevice' || type === 'charDevice') {
    if (data.length !== 4 && data.length !== 8) {
      throw damaged('bad-inode', `inode ${inode} is a device without a number`);
    }
    const word = u32(data, 0);
    return { ...stat, device: { major: (word >> 8) & 0xfff, minor: (word & 0xff) | ((word >>> 20) << 8) } };
  }
  return stat;
}
