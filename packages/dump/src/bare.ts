import { searchHeaders, type ByteSource, type ByteStore, type FindOptions } from '@ubi/image';
import { UbiError } from '@ubi/media';
import { bareImage, identify, recordedPageSize, type Content, type LebSource } from '@ubi/ubifs';
import { isSquashfs } from './content-kinds.ts';
import { bytesAt, chunksOf, sliceOf } from './slices.ts';
import { fillOf } from './wrap/padding.ts';

const NODE_MAGIC = [0x31, 0x18, 0x10, 0x06];
const [TYPE_AT, SUPERBLOCK, MASTER] = [20, 6, 7];
const SUPERBLOCK_BYTES = 4096;
/** Each costs a CRC, and a file can be made of nothing else. */
const MAX_CANDIDATES = 1024;

/** A file system with no UBI around it. */
export interface BareDescription {
  /** Where it starts in the file. */
  readonly offset: number;
  /** From there to the end of the file, or as `length` says. */
  readonly length: number;
  readonly content: Content;
}

export interface FoundBare {
  readonly offset: number;
  readonly bytes: ByteSource;
  readonly lebs: LebSource;
}

/** The part of the file that the options pick, writable if the file is. */
export function windowOf(file: ByteSource, options: FindOptions): ByteSource | undefined {
  const { offset = 0, length = Infinity } = options;
  // The search for UBI says what is wrong with such a range.
  if (!Number.isSafeInteger(offset) || offset < 0 || !(length > 0)) return undefined;
  const size = Math.max(Math.min(file.size - offset, length), 0);
  const store = 'write' in file ? (file as ByteStore) : undefined;
  function write(position: number, data: Uint8Array) {
    if (position + data.length <= length) return store!.write(offset + position, data);
    throw new UbiError('ENOSPC', 'no-room-in-file', 'There is no room: the result would run past `length`.');
  }
  return {
    size,
    whyReadOnly: file.whyReadOnly,
    read: (position, into) => file.read(offset + position, into),
    ...(store && { write, sync: () => store.sync?.() }),
  };
}

export const refuseReadOnly = (file: ByteSource) =>
  file.whyReadOnly ?? new UbiError('EROFS', 'read-only', 'The image is open for reading only.');

/** The file as a file system with no UBI around it, if that is how it starts. */
export async function findBare(file: ByteSource, options: FindOptions): Promise<FoundBare | undefined> {
  const bytes = windowOf(file, options);
  try {
    return bytes && { offset: options.offset ?? 0, bytes, lebs: await bareImage(bytes) };
  } catch (error) {
    if (error instanceof UbiError && error.reason === 'not-ubifs') return undefined;
    throw error;
  }
}

/** The file as a SquashFS, if that is how it starts. For a file that holds no UBI: one may follow a SquashFS. */
export async function findBareSquashfs(
  file: ByteSource,
  options: FindOptions = {},
): Promise<FoundBare | undefined> {
  const bytes = windowOf(file, options);
  if (!bytes?.size) return undefined;
  const lebs: LebSource = {
    lebSize: bytes.size,
    lebCount: 1,
    readLeb: (_, { offset, length }) => bytesAt(bytes, offset, length),
  };
  return isSquashfs(await identify(lebs)) ? { offset: options.offset ?? 0, bytes, lebs } : undefined;
}

export function refuseVolumeOfBare(): UbiError {
  return new UbiError(
    'EINVAL',
    'bare-file-system',
    'This is a bare file system: it has no volumes to pick from.',
  );
}

export function refuseAsBare({ offset }: FoundBare): UbiError {
  const message = `There is no UBI in the file: it has a bare UBIFS file system at offset ${offset}. \`openUbifs\` reads it.`;
  return new UbiError('EINVAL', 'not-ubi', message);
}

export const holdsUbi = async (file: ByteSource) => !(await searchHeaders(file, 0, file.size).next()).done;

/** Bytes past the end of `bytes` may be anything. */
const mayStartNode = (bytes: Uint8Array, at: number, type: number) =>
  (bytes[at + TYPE_AT] ?? type) === type && NODE_MAGIC.every((byte, i) => (bytes[at + i] ?? byte) === byte);

/** A master node in its place shows that the LEBs follow each other, as they do not in a dump of UBI. */
async function startsBare(file: ByteSource): Promise<boolean> {
  if (recordedPageSize(await bytesAt(file, 0, SUPERBLOCK_BYTES)) === undefined) return false;
  const found = await bareImage(file).catch((error: unknown) => {
    if (!(error instanceof UbiError && ['EINVAL', 'EUCLEAN'].includes(error.code))) throw error;
  });
  if (!found) return false;
  for (const leb of [1, 2]) {
    const head = await bytesAt(file, leb * found.lebSize, TYPE_AT + 1);
    if (head.length > TYPE_AT && mayStartNode(head, 0, MASTER)) return true;
  }
  return false;
}

/** The first UBIFS at any byte of the file, as behind a vendor's header. For a file that holds no UBI. */
export async function searchBare(
  file: ByteSource,
  options: FindOptions = {},
): Promise<FoundBare | undefined> {
  const { offset = 0, length = Infinity } = options;
  const window = windowOf(file, options);
  if (!window) return undefined;
  let candidates = 0;
  for await (const { position, bytes } of chunksOf(window)) {
    if (fillOf(bytes) !== undefined) continue;
    for (let at = -1; (at = bytes.indexOf(NODE_MAGIC[0]!, at + 1)) >= 0;) {
      if (!mayStartNode(bytes, at, SUPERBLOCK)) continue;
      if (at + TYPE_AT < bytes.length && ++candidates > MAX_CANDIDATES) return undefined;
      const start = position + at;
      if (await startsBare(sliceOf(window, start, window.size)))
        return findBare(file, { offset: offset + start, length: length - start });
    }
  }
  return undefined;
}

export async function describeBare({ offset, bytes, lebs }: FoundBare): Promise<BareDescription> {
  return { offset, length: bytes.size, content: await identify(lebs) };
}
