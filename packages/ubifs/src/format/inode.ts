import { decodeName } from '@ubi/media';
import { damaged } from '../damage.ts';
import { layout, type Field } from './fields.ts';
import { inodeOf, MAX_KEY_VALUE } from './key.ts';
import { u32 } from './little-endian.ts';
import { BLOCK_BYTES, INODE_HEADER_BYTES } from './node.ts';

export const ROOT_INODE = 1;
export const MAX_FILE_BYTES = (MAX_KEY_VALUE + 1) * BLOCK_BYTES;

/** A link's target, a device's number or an attribute's value follows. */
export const InodeField = layout({
  createdAtSequence: [40, 8],
  size: [48, 8],
  atime: [56, 'signed 8'],
  ctime: [64, 'signed 8'],
  mtime: [72, 'signed 8'],
  atimeNanoseconds: [80, 4],
  ctimeNanoseconds: [84, 4],
  mtimeNanoseconds: [88, 4],
  links: [92, 4],
  uid: [96, 4],
  gid: [100, 4],
  mode: [104, 4],
  flags: [108, 4],
  dataBytes: [112, 4],
  attributeCount: [116, 4],
  attributeBytes: [120, 4],
  attributeNameBytes: [128, 4],
  compressor: [132, 2],
});

export const InodeFlag = {
  compress: 0x01,
  sync: 0x02,
  immutable: 0x04,
  appendOnly: 0x08,
  folderSync: 0x10,
  attribute: 0x20,
  encrypted: 0x40,
} as const;

export type FileType = 'file' | 'directory' | 'symlink' | 'blockDevice' | 'charDevice' | 'fifo' | 'socket';

/** Devices, FIFOs and sockets have nothing to hide. */
export const isEncryptable = (type: string): boolean => ['file', 'directory', 'symlink'].includes(type);

/** The attribute in which Linux keeps an encrypted inode's context, and which it never shows. */
export const CONTEXT_ATTRIBUTE = 'c';

/** By the top four bits of the mode. */
export const TYPES_BY_MODE: Record<number, FileType> = {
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
  /** Its content, names or target cannot be read, for lack of the key. */
  readonly encrypted: boolean;
  /** It is encrypted on the flash, and one of the keys opens it. */
  readonly decrypted?: boolean;
  /** Of a symbolic link that is not `encrypted`. */
  readonly target?: string;
  readonly device?: { readonly major: number; readonly minor: number };
}

/** What an inode node carries itself: a link's target, a device's number or an attribute's value. */
export function inlineData(node: Uint8Array): Uint8Array {
  if (INODE_HEADER_BYTES + InodeField.dataBytes.read(node) !== node.length) {
    throw damaged(
      'bad-size',
      `inode ${inodeOf(node)} claims ${InodeField.dataBytes.read(node)} bytes of data that it lacks`,
    );
  }
  return node.subarray(INODE_HEADER_BYTES);
}

function timestamp(node: Uint8Array, seconds: Field, nanoseconds: Field): Timestamp {
  return { seconds: seconds.read(node), nanoseconds: Math.min(nanoseconds.read(node), 999_999_999) };
}

/** The minor number lies on both sides of the major. Linux writes eight bytes, of which four count. */
export function encodeDevice({ major, minor }: NonNullable<Stat['device']>): Uint8Array {
  return Uint8Array.of(minor, major, (major >> 8) | ((minor >> 8) << 4), minor >> 12, 0, 0, 0, 0);
}

export function decodeInode(node: Uint8Array, leastSize: number): Stat {
  const inode = inodeOf(node);
  const mode = InodeField.mode.read(node);
  const type = TYPES_BY_MODE[(mode >> 12) & 15];
  const size = Math.max(InodeField.size.read(node), leastSize);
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
    links: InodeField.links.read(node),
    uid: InodeField.uid.read(node),
    gid: InodeField.gid.read(node),
    atime: timestamp(node, InodeField.atime, InodeField.atimeNanoseconds),
    mtime: timestamp(node, InodeField.mtime, InodeField.mtimeNanoseconds),
    ctime: timestamp(node, InodeField.ctime, InodeField.ctimeNanoseconds),
    encrypted: (InodeField.flags.read(node) & InodeFlag.encrypted) !== 0,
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
