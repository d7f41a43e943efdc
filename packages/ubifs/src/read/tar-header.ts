// POSIX pax headers, with GNU tar's records for extended attributes and holes.
import { alignUp, encodeName } from '@ubi/media';
import type { FileType, Stat, Timestamp } from '../format/inode.ts';

export const TAR_BLOCK = 512;

const TYPE_FLAGS: Record<FileType, string> = {
  file: '0',
  symlink: '2',
  charDevice: '3',
  blockDevice: '4',
  directory: '5',
  fifo: '6',
  socket: '',
};

export interface Member {
  readonly path: string;
  readonly stat: Stat;
  /** How much follows the header. */
  readonly storedBytes: number;
  readonly attributes: ReadonlyMap<string, Uint8Array>;
  /** The earlier member of which this is a hard link. */
  readonly sameAs?: string;
  readonly sparse?: boolean;
}

export function concat(parts: readonly Uint8Array[], multipleOf = 1): Uint8Array {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const whole = new Uint8Array(alignUp(length, multipleOf));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

/** "LENGTH key=value\n", where the length counts its own digits. */
function record(key: string, value: string | Uint8Array): Uint8Array {
  const rest = [
    encodeName(` ${key}=`),
    typeof value === 'string' ? encodeName(value) : value,
    Uint8Array.of(10),
  ];
  const length = rest[0]!.length + rest[1]!.length + 1;
  return concat([encodeName(String(length + String(length + String(length).length).length)), ...rest]);
}

function decimalTime({ seconds, nanoseconds }: Timestamp): string {
  if (nanoseconds === 0) return String(BigInt(seconds));
  const [whole, fraction] = seconds < 0 ? [-seconds - 1, 1e9 - nanoseconds] : [seconds, nanoseconds];
  return `${seconds < 0 ? '-' : ''}${BigInt(whole)}.${String(fraction).padStart(9, '0')}`;
}

function headerBlock(
  texts: [at: number, bytes: Uint8Array][],
  numbers: [at: number, digits: number, value: number][],
) {
  const block = new Uint8Array(TAR_BLOCK);
  const put = (at: number, text: string) => {
    for (let index = 0; index < text.length; index++) block[at + index] = text.charCodeAt(index);
  };
  for (const [at, bytes] of texts) block.set(bytes.subarray(0, 100), at);
  for (const [at, digits, value] of numbers) put(at, value.toString(8).padStart(digits, '0'));
  put(257, 'ustar\x0000');
  put(148, ' '.repeat(8));
  let sum = 0;
  for (let at = 0; at < TAR_BLOCK; at++) sum += block[at]!;
  put(148, `${sum.toString(8).padStart(6, '0')}\0`);
  return block;
}

export function tarHeader({ path, stat, storedBytes, attributes, sameAs, sparse }: Member): Uint8Array {
  const records: Uint8Array[] = [];
  const text = (key: string, value: string) => {
    const bytes = encodeName(value);
    if (bytes.length > 100) records.push(record(key, bytes));
    return bytes;
  };
  const number = (key: string, value: number, digits: number) => {
    if (value < 8 ** digits) return value;
    records.push(record(key, String(value)));
    return 0;
  };
  const { seconds, nanoseconds } = stat.mtime;
  const plainTime = seconds >= 0 && seconds < 8 ** 11;
  if (!plainTime || nanoseconds > 0) records.push(record('mtime', decimalTime(stat.mtime)));
  if (sparse) {
    records.push(record('GNU.sparse.major', '1'), record('GNU.sparse.minor', '0'));
    records.push(record('GNU.sparse.name', path), record('GNU.sparse.realsize', String(stat.size)));
  }
  for (const [name, value] of attributes) {
    records.push(record(`SCHILY.xattr.${name.replace(/[%=\0]/g, encodeURIComponent)}`, value));
  }
  const header = headerBlock(
    [
      // A reader that knows no holes must not take the packed form for the file.
      [0, text('path', sparse ? `./GNUSparseFile.0/${stat.inode}` : path)],
      [156, encodeName(sameAs === undefined ? TYPE_FLAGS[stat.type] : '1')],
      [157, text('linkpath', sameAs ?? stat.target ?? '')],
    ],
    [
      [100, 7, stat.mode],
      [108, 7, number('uid', stat.uid, 7)],
      [116, 7, number('gid', stat.gid, 7)],
      [124, 11, number('size', storedBytes, 11)],
      [136, 11, plainTime ? seconds : 0],
      [329, 7, stat.device?.major ?? 0],
      [337, 7, stat.device?.minor ?? 0],
    ],
  );
  if (records.length === 0) return header;
  const body = concat(records);
  const extended = headerBlock(
    [
      [0, encodeName('./PaxHeader')],
      [156, encodeName('x')],
    ],
    [
      [100, 7, 0o644],
      [108, 7, 0],
      [116, 7, 0],
      [124, 11, body.length],
      [136, 11, 0],
    ],
  );
  return concat([concat([extended, body], TAR_BLOCK), header]);
}
