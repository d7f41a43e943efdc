// Walks an archive's headers, and gives each member the extended headers that come before it.
import { alignUp, counted, decodeName, printableName, UbiError } from '@ubi/media';
import type { ByteSource } from '../../source.ts';
import {
  badTar,
  decimal,
  hasChecksum,
  numberIn,
  paxRecords,
  TAR_BLOCK,
  textIn,
  type PaxRecord,
} from './tar-fields.ts';

/** Far above any path or set of attributes: only the map of a very sparse file comes near. */
const MAX_EXTENSION_BYTES = 16 << 20;
/** Each member is given all the global records, so their number is bounded too. */
const MAX_GLOBAL_RECORDS = 256;
/** In a GNU sparse header, and in each block that continues its map: whether another block follows. */
const MAP_GOES_ON = { inHeader: 482, inBlock: 504 };

const OTHER_PACKINGS = {
  gzip: [0x1f, 0x8b, 0x08],
  xz: [0xfd, 0x37, 0x7a, 0x58],
  zstd: [0x28, 0xb5, 0x2f, 0xfd],
  bzip2: [0x42, 0x5a, 0x68],
};

export interface TarMember {
  readonly path: string;
  readonly type: string;
  readonly header: Uint8Array;
  /** In order, since the oldest form of a sparse map repeats its keys. */
  readonly records: readonly PaxRecord[];
  /** The last value of a pax key. A GNU long name counts as `path` or `linkpath`. */
  readonly pax: (key: string) => string | undefined;
  /** The blocks that continue a GNU sparse header. */
  readonly mapBlocks: readonly Uint8Array[];
  /** Where its data lies in the archive. */
  readonly start: number;
  readonly storedBytes: number;
}

const isZero = (bytes: Uint8Array) => bytes.every((byte) => byte === 0);

export async function readBytes(archive: ByteSource, position: number, length: number): Promise<Uint8Array> {
  if (position + length > archive.size) throw badTar(`is cut short, at ${counted(archive.size, 'byte')}`);
  const bytes = new Uint8Array(length);
  await archive.read(position, bytes);
  return bytes;
}

/** The compressor that a file's first bytes name, unless they are a tar header. */
export function packingOf(start: Uint8Array): string | undefined {
  if (start.length === TAR_BLOCK && hasChecksum(start)) return undefined;
  return Object.entries(OTHER_PACKINGS).find(([, magic]) =>
    magic.every((byte, at) => start[at] === byte),
  )?.[0];
}

async function checkIsTar(archive: ByteSource): Promise<void> {
  const start = await readBytes(archive, 0, Math.min(archive.size, TAR_BLOCK));
  if (start.length === TAR_BLOCK && (hasChecksum(start) || isZero(start))) return;
  const packing = packingOf(start);
  const clause = packing
    ? `is packed with ${packing}: unpack it first, with "${packing} -dc"`
    : archive.size === 0
      ? 'is empty, which a tar archive never is'
      : 'is not a tar archive';
  throw new UbiError('EINVAL', 'not-tar', `The input ${clause}.`);
}

/** Padding or a signature may follow the end mark. Members there would be lost in silence. */
async function checkNoMemberFollows(archive: ByteSource, end: number): Promise<void> {
  for (let at = end; at + TAR_BLOCK <= archive.size; at += TAR_BLOCK) {
    if (!hasChecksum(await readBytes(archive, at, TAR_BLOCK))) continue;
    throw badTar(
      `goes on after its end mark at byte ${end}: it is damaged, or several were joined without "tar -A"`,
    );
  }
}

function pathIn(header: Uint8Array): string {
  // GNU's magic ends in a space, and its headers use the prefix's place for other things.
  const prefix = textIn(header, 'magic') === 'ustar' ? textIn(header, 'prefix') : '';
  return (prefix && `${prefix}/`) + textIn(header, 'name');
}

async function extensionRecords(archive: ByteSource, type: string, start: number, size: number) {
  const damaged = () => badTar(`has a damaged extended header at byte ${start - TAR_BLOCK}`);
  if (!(size >= 0 && size <= MAX_EXTENSION_BYTES)) throw damaged();
  const bytes = await readBytes(archive, start, size);
  if (type === 'L' || type === 'K') {
    const end = bytes.indexOf(0);
    return [[type === 'L' ? 'path' : 'linkpath', end < 0 ? bytes : bytes.subarray(0, end)] as const];
  }
  const records = paxRecords(bytes);
  if (!records) throw damaged();
  return records;
}

export async function* tarMembers(archive: ByteSource): AsyncGenerator<TarMember> {
  await checkIsTar(archive);
  const forAll = new Map<string, Uint8Array>();
  let forNext: PaxRecord[] = [];
  for (let at = 0; ;) {
    // An archive without its end mark is refused here: a writer that died can stop between two members.
    const header = await readBytes(archive, at, TAR_BLOCK);
    if (isZero(header) && forNext.length === 0) return checkNoMemberFollows(archive, at);
    if (!hasChecksum(header)) throw badTar(`has a damaged header at byte ${at}`);
    at += TAR_BLOCK;

    const type = textIn(header, 'type') || '0';
    if ('xXgLK'.includes(type)) {
      const size = numberIn(header, 'size');
      const records = await extensionRecords(archive, type, at, size);
      if (type === 'g') for (const [key, value] of records) forAll.set(key, value);
      else for (const record of records) forNext.push(record);
      if (forAll.size > MAX_GLOBAL_RECORDS)
        throw badTar(`has more than ${MAX_GLOBAL_RECORDS} global records`);
      at += alignUp(size, TAR_BLOCK);
      continue;
    }

    const records = [...forAll, ...forNext];
    forNext = [];
    const pax = (key: string) => {
      const value = records.findLast((record) => record[0] === key)?.[1];
      return value?.length ? decodeName(value) : undefined;
    };
    const path = pax('GNU.sparse.name') ?? pax('path') ?? pathIn(header);
    const mapBlocks = [];
    for (let more = type === 'S' && header[MAP_GOES_ON.inHeader]; more; at += TAR_BLOCK) {
      mapBlocks.push(await readBytes(archive, at, TAR_BLOCK));
      more = mapBlocks.at(-1)![MAP_GOES_ON.inBlock];
    }
    // Links, devices, folders and pipes have no data, whatever size they give.
    const size = '123456'.includes(type) ? 0 : pax('size') ? decimal(pax('size')) : numberIn(header, 'size');
    if (!(size >= 0)) throw badTar(`gives "${printableName(path)}" a size that is no number`);
    if (at + size > archive.size) throw badTar(`is cut short, in "${printableName(path)}"`);
    yield { path, type, header, records, pax, mapBlocks, start: at, storedBytes: size };
    at += alignUp(size, TAR_BLOCK);
  }
}
