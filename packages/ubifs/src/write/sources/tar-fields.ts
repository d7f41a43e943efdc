// The spellings of tar: a header's fields, and pax records.
import { decodeName, UbiError } from '@ubi/media';
import type { Timestamp } from '../../format/inode.ts';

export const TAR_BLOCK = 512;

/** Where each field lies in a header, and its length. */
const FIELDS = {
  name: [0, 100],
  mode: [100, 8],
  uid: [108, 8],
  gid: [116, 8],
  size: [124, 12],
  mtime: [136, 12],
  checksum: [148, 8],
  type: [156, 1],
  linkname: [157, 100],
  magic: [257, 6],
  devmajor: [329, 8],
  devminor: [337, 8],
  prefix: [345, 155],
  realsize: [483, 12],
} as const;
export type Field = keyof typeof FIELDS;

export const badTar = (clause: string) => new UbiError('EINVAL', 'bad-archive', `The tar archive ${clause}.`);

const fieldOf = (header: Uint8Array, field: Field) =>
  header.subarray(FIELDS[field][0], FIELDS[field][0] + FIELDS[field][1]);

function untilNul(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return decodeName(end < 0 ? bytes : bytes.subarray(0, end));
}

export const textIn = (header: Uint8Array, field: Field) => untilNul(fieldOf(header, field));

/** Octal, or after a set top bit, two's complement in base 256. NaN if it is neither. */
export function tarNumber(bytes: Uint8Array): number {
  if (bytes[0]! & 0x80) {
    const top = (bytes[0]! << 25) >> 25;
    return bytes.subarray(1).reduce((value, byte) => value * 256 + byte, top);
  }
  const digits = untilNul(bytes).trim();
  return /^[0-7]*$/.test(digits) ? parseInt(`0${digits}`, 8) : NaN;
}

export const numberIn = (header: Uint8Array, field: Field) => tarNumber(fieldOf(header, field));

/** Some old archivers added the bytes up as signed. */
export function hasChecksum(header: Uint8Array): boolean {
  const [start, length] = FIELDS.checksum;
  let sum = 0;
  let highBytes = 0;
  for (let at = 0; at < TAR_BLOCK; at++) {
    const byte = at >= start && at < start + length ? 0x20 : header[at]!;
    sum += byte;
    highBytes += byte >> 7;
  }
  return [sum, sum - 256 * highBytes].includes(numberIn(header, 'checksum'));
}

export type PaxRecord = readonly [key: string, value: Uint8Array];

/** Each is "LENGTH key=value\n". Undefined if one is malformed. */
export function paxRecords(bytes: Uint8Array): PaxRecord[] | undefined {
  const records: PaxRecord[] = [];
  for (let at = 0; at < bytes.length && bytes[at] !== 0;) {
    const space = bytes.indexOf(0x20, at);
    const equals = bytes.indexOf(0x3d, at);
    const end = at + decimal(decodeName(bytes.subarray(at, space)));
    if (!(at < space && space < equals && equals < end && bytes[end - 1] === 0x0a)) return undefined;
    records.push([decodeName(bytes.subarray(space + 1, equals)), bytes.slice(equals + 1, end - 1)]);
    at = end;
  }
  return records;
}

export const decimal = (text: string | undefined): number => (/^\d+$/.test(text ?? '') ? Number(text) : NaN);

export function paxTime(text: string): Timestamp {
  const [, minus, whole, fraction = ''] = /^(-?)(\d+)(?:\.(\d*))?$/.exec(text) ?? [];
  const [seconds, nanoseconds] = [decimal(whole), Number(fraction.padEnd(9, '0').slice(0, 9))];
  if (!minus) return { seconds, nanoseconds };
  return nanoseconds
    ? { seconds: -seconds - 1, nanoseconds: 1e9 - nanoseconds }
    : { seconds: 0 - seconds, nanoseconds };
}
