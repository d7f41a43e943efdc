import { decodeName } from '@ubi/media';
import type { Blocks, Place } from './blocks.ts';
import { damaged } from './damage.ts';
import { NONE } from './fields.ts';
import { Cursor } from './metadata.ts';
import type { FileType, Stat } from './types.ts';

/** By their number, from 1. Each has an extended form too, whose number is 7 more. */
export const TYPES = ['directory', 'file', 'symlink', 'blockDevice', 'charDevice', 'fifo', 'socket'] as const;
const HEADER_BYTES = 16;
/** A page, as in Linux. */
const MAX_TARGET_BYTES = 4096;

/** Where a file's content lies: in whole blocks one after another, and perhaps its tail in a shared fragment. */
export interface Content {
  readonly start: number;
  /** Where the lengths of the blocks are listed. */
  readonly lengths: Place;
  readonly fragment: number;
  readonly fragmentOffset: number;
}

export interface Inode {
  readonly stat: Stat;
  /** The number of its set of extended attributes. */
  readonly attributes: number;
  /** Of a file. */
  readonly content?: Content;
  /** Of a folder: where its entries start. */
  readonly entries?: Place;
}

/** What follows the header, which differs by type. */
type Body = Pick<Stat, 'size' | 'links' | 'target' | 'device'> & Omit<Inode, 'stat'>;

async function readFolder(cursor: Cursor, isExtended: boolean, table: number): Promise<Body> {
  if (isExtended) {
    const fields = await cursor.fields(24);
    const [links, size, block] = [fields.u32(), fields.u32(), table + fields.u32()];
    // Passes over the parent's number, and the length of an index that only speeds up a search.
    const offset = fields.skip(6).u16();
    return { links, size, entries: { block, offset }, attributes: fields.u32() };
  }
  const fields = await cursor.fields(16);
  const [block, links, size, offset] = [table + fields.u32(), fields.u32(), fields.u16(), fields.u16()];
  return { links, size, entries: { block, offset }, attributes: NONE };
}

async function readFile(cursor: Cursor, isExtended: boolean): Promise<Body> {
  if (isExtended) {
    const fields = await cursor.fields(40);
    const [start, size] = [fields.u64(), fields.u64()];
    if (!Number.isSafeInteger(size)) throw damaged(`an inode claims ${size} bytes`);
    // Passes over the count of bytes in holes.
    const [links, fragment, fragmentOffset] = [fields.skip(8).u32(), fields.u32(), fields.u32()];
    const content = { start, fragment, fragmentOffset, lengths: cursor.place };
    return { links, size, content, attributes: fields.u32() };
  }
  const fields = await cursor.fields(16);
  const [start, fragment, fragmentOffset, size] = [fields.u32(), fields.u32(), fields.u32(), fields.u32()];
  return {
    links: 1,
    size,
    content: { start, fragment, fragmentOffset, lengths: cursor.place },
    attributes: NONE,
  };
}

async function readOther(cursor: Cursor, isExtended: boolean, type: FileType): Promise<Body> {
  const next = async () => (await cursor.fields(4)).u32();
  const links = await next();
  let own: Pick<Body, 'size' | 'target' | 'device'> = { size: 0 };
  if (type === 'symlink') {
    const size = await next();
    if (size > MAX_TARGET_BYTES) throw damaged(`a link claims a target of ${size} bytes`);
    // Linux reads it up to the first zero.
    const target = decodeName(await cursor.bytes(size)).split('\0', 1)[0]!;
    if (target === '') throw damaged('a link has no target');
    own = { size, target };
  } else if (type === 'blockDevice' || type === 'charDevice') {
    // The minor number lies on both sides of the major.
    const both = await next();
    own = { size: 0, device: { major: (both >> 8) & 0xfff, minor: (both & 0xff) | ((both >>> 20) << 8) } };
  }
  return { ...own, links, attributes: isExtended ? await next() : NONE };
}

/** `idOf` gives the user or group for a place in the table of ids. */
export async function readInode(
  blocks: Blocks,
  place: Place,
  idOf: (index: number) => Promise<number>,
): Promise<Inode> {
  const cursor = new Cursor(blocks, place);
  const header = await cursor.fields(HEADER_BYTES);
  const [kind, mode, user, group] = [header.u16(), header.u16() & 0o7777, header.u16(), header.u16()];
  const [time, inode] = [{ seconds: header.u32(), nanoseconds: 0 }, header.u32()];
  const isExtended = kind > TYPES.length;
  const type = TYPES[kind - 1 - (isExtended ? TYPES.length : 0)];
  if (!type) throw damaged(`inode ${inode} is of the unknown type ${kind}`);
  const { attributes, content, entries, ...own } = await (type === 'directory'
    ? readFolder(cursor, isExtended, blocks.layout.directoryTable)
    : type === 'file'
      ? readFile(cursor, isExtended)
      : readOther(cursor, isExtended, type));
  const [uid, gid] = [await idOf(user), await idOf(group)];
  const stat = {
    inode,
    type,
    mode,
    ...own,
    uid,
    gid,
    atime: time,
    mtime: time,
    ctime: time,
    encrypted: false,
  };
  return { stat, attributes, content, entries };
}
