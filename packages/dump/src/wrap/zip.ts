// Zip archives, by their central directory, with the 64-bit extensions.
import type { ByteSource } from '@ubi/image';
import { decodeName, printableName } from '@ubi/media';
import { inflate } from '#inflate';
import { bytesAt, bytesOf, fieldsAt, fieldsOf, sliceOf } from '../slices.ts';
import { damaged, NotWhole, unsupported } from './errors.ts';
import { isPadding } from './padding.ts';
import { Tally } from './tally.ts';

const Magic = {
  local: 0x04034b50,
  entry: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator: 0x07064b50,
};
const Bytes = { local: 30, entry: 46, end: 22, end64: 56, locator: 20 };
const MAX_COMMENT_BYTES = 0xffff;
const MAX_DIRECTORY_BYTES = 16 * 2 ** 20;
/** In a 32-bit field: the value is in the extra field of this id. */
const [TOO_LARGE, ZIP64_ID] = [0xffffffff, 1];
const [STORED, DEFLATED] = [0, 8];
const METHODS: Record<number, string> = { 9: 'Deflate64', 12: 'bzip2', 14: 'LZMA', 93: 'zstd', 95: 'xz' };

export interface Member {
  readonly name: string;
  readonly size: number;
  readonly packedSize: number;
  readonly headerAt: number;
  readonly method: number;
  readonly crc: number;
  readonly isEncrypted: boolean;
}

const notWhole = () => new NotWhole('zip', 0, 'is cut short or damaged, or other data follows it');

async function findDirectory(file: ByteSource): Promise<{ start: number; size: number }> {
  const from = Math.max(file.size - Bytes.end - MAX_COMMENT_BYTES, 0);
  const tail = fieldsOf(await bytesAt(file, from, file.size - from));
  for (let at = tail.bytes.length - Bytes.end; at >= 0; at--) {
    if (tail.u32(at) !== Magic.end) continue;
    const end = from + at + Bytes.end + tail.u16(at + 20);
    if (end > file.size || !(await isPadding(file, end))) continue;
    const locator = await fieldsAt(file, from + at - Bytes.locator, Bytes.locator);
    const endAt = locator?.u32(0) === Magic.locator ? locator.u64(8) : from + at;
    const end64 = await fieldsAt(file, endAt, Bytes.end64);
    const [size, start] =
      end64?.u32(0) === Magic.end64 ? [end64.u64(40), end64.u64(48)] : [tail.u32(at + 12), tail.u32(at + 16)];
    // If not, this ends another archive, further on in the file.
    if (start + size === endAt && endAt <= from + at) return { start, size };
  }
  throw notWhole();
}

/** Gives each value as it is, or the next of the 64-bit ones in `extra`. */
function widener(extra: Uint8Array): (value: number) => number {
  const { u16, u64 } = fieldsOf(extra);
  let at = 0;
  while (at + 4 <= extra.length && u16(at) !== ZIP64_ID) at += 4 + u16(at + 2);
  at += 4;
  return (value) => (value === TOO_LARGE && at + 8 <= extra.length ? u64((at += 8) - 8) : value);
}

/** The files that hold anything. */
export async function listMembers(file: ByteSource): Promise<Member[]> {
  const directory = await findDirectory(file);
  if (directory.size > MAX_DIRECTORY_BYTES) throw unsupported('zip', 'has too many files');
  const { bytes, u16, u32 } = fieldsOf(await bytesAt(file, directory.start, directory.size));
  const members: Member[] = [];
  for (let at = 0; at < bytes.length;) {
    if (at + Bytes.entry > bytes.length || u32(at) !== Magic.entry)
      throw damaged('zip', 'its list of files makes no sense');
    const extraAt = at + Bytes.entry + u16(at + 28);
    const widen = widener(bytes.subarray(extraAt, extraAt + u16(at + 30)));
    members.push({
      name: decodeName(bytes.subarray(at + Bytes.entry, extraAt)),
      size: widen(u32(at + 24)),
      packedSize: widen(u32(at + 20)),
      headerAt: widen(u32(at + 42)),
      method: u16(at + 10),
      crc: u32(at + 16),
      isEncrypted: (u16(at + 8) & 1) !== 0,
    });
    at = extraAt + u16(at + 30) + u16(at + 32);
  }
  // Members that share their data could make a small file endless work.
  if (members.reduce((sum, { packedSize }) => sum + packedSize, 0) > directory.start)
    throw damaged('zip', 'its files are larger than it is');
  return members.filter(({ size }) => size > 0);
}

const quoted = ({ name }: Member) => `"${printableName(name)}"`;

async function dataStart(file: ByteSource, member: Member): Promise<number> {
  const header = await fieldsAt(file, member.headerAt, Bytes.local);
  const start = header && member.headerAt + Bytes.local + header.u16(26) + header.u16(28);
  if (header?.u32(0) !== Magic.local || start! + member.packedSize > file.size)
    throw damaged('zip', `${quoted(member)} is not where it is listed`);
  return start!;
}

/** Where its bytes lie in the file, if they are not compressed. */
export const storedAt = async (file: ByteSource, member: Member) =>
  member.method === STORED ? dataStart(file, member) : undefined;

/** Its bytes as they lie there, not verified. */
export async function storedBytes(file: ByteSource, member: Member): Promise<ByteSource | undefined> {
  const start = await storedAt(file, member);
  return start === undefined ? undefined : sliceOf(file, start, start + member.packedSize);
}

export async function* unpackMember(file: ByteSource, member: Member): AsyncGenerator<Uint8Array> {
  const { method, isEncrypted, packedSize } = member;
  if (isEncrypted) throw unsupported('zip', `needs a password for ${quoted(member)}`);
  if (method !== STORED && method !== DEFLATED)
    throw unsupported('zip', `packs ${quoted(member)} with ${METHODS[method] ?? `method ${method}`}`);
  const start = await dataStart(file, member);
  const data = sliceOf(file, start, start + packedSize);
  const tally = new Tally();
  for await (const chunk of tally.count<unknown>(method === STORED ? bytesOf(data) : inflate(data, 0))) {
    if (tally.size > member.size) break;
    yield chunk;
  }
  if (tally.size !== member.size || tally.crc !== member.crc)
    throw damaged('zip', `${quoted(member)} fails its CRC`);
}
