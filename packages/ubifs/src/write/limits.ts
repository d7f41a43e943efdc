// What Linux lets a file be. Each refusal has the code that Linux gives.
import { encodeName, printableName, UbiError, type UbiErrorCode } from '@ubi/media';
import type { FileType, Stat, Timestamp } from '../format/inode.ts';
import { BLOCK_BYTES, INODE_HEADER_BYTES, MAX_NAME_BYTES } from '../format/node.ts';
import type { Metadata } from './new-entry.ts';

/** With its closing zero, a path fits in 4096 bytes. */
const MAX_PATH_BYTES = 4095;
/** For one value, and for the list of a file's names. UBIFS itself takes values of one block. */
const MAX_ATTRIBUTE_CALL_BYTES = 65536;
/** The number above it means "none". */
const MAX_ID = 2 ** 32 - 2;

export function refusal(code: UbiErrorCode, reason: string, path: string, why: string): UbiError {
  return new UbiError(code, reason, `${printableName(path) || '/'}: ${why}`);
}

export function checkWhole(path: string, what: string, value: number | undefined, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= 0 && value <= most)) return;
  throw refusal(
    'EINVAL',
    'bad-argument',
    path,
    `the ${what} must be a whole number from 0 to ${most}, not ${value}`,
  );
}

export function checkTime(path: string, time: Timestamp | undefined): void {
  if (time === undefined) return;
  if (!Number.isSafeInteger(time.seconds)) {
    throw refusal('EINVAL', 'bad-argument', path, `a time must have whole seconds, not ${time.seconds}`);
  }
  checkWhole(path, 'count of nanoseconds', time.nanoseconds, 999_999_999);
}

export function checkMetadata(path: string, { mode, uid, gid, mtime }: Metadata): void {
  checkWhole(path, 'mode', mode, 0o7777);
  checkWhole(path, 'owner', uid, MAX_ID);
  checkWhole(path, 'group', gid, MAX_ID);
  checkTime(path, mtime);
}

export function checkDevice(path: string, device: Stat['device']): asserts device {
  checkWhole(path, 'major number', device?.major ?? NaN, 2 ** 12 - 1);
  checkWhole(path, 'minor number', device?.minor ?? NaN, 2 ** 20 - 1);
}

export function checkName(path: string, name: string): void {
  if (name.includes('\0')) throw refusal('EINVAL', 'bad-name', path, 'a name cannot hold a zero byte');
  if (/[\ud800-\udc7f\udd00-\udfff]/u.test(name))
    throw refusal('EINVAL', 'bad-name', path, 'a name holds half a character');
  if (encodeName(name).length <= MAX_NAME_BYTES) return;
  throw refusal('ENAMETOOLONG', 'name-too-long', path, `a name may have at most ${MAX_NAME_BYTES} bytes`);
}

/** `text` is the path itself, or the target of a link there. */
export function checkPath(path: string, text = path): void {
  if (typeof text !== 'string' || text.includes('\0')) {
    throw refusal('EINVAL', 'bad-name', String(path), 'a path must be a string with no zero byte');
  }
  if (text === '') throw refusal('ENOENT', 'empty-path', path, 'a path cannot be empty');
  if (encodeName(text).length <= MAX_PATH_BYTES) return;
  throw refusal('ENAMETOOLONG', 'name-too-long', path, `a path may have at most ${MAX_PATH_BYTES} bytes`);
}

/** Encryption leaves a link's target a little less room than a path has. */
export function checkTarget(path: string, target: string, most = MAX_PATH_BYTES): void {
  if (encodeName(target).length <= most) return;
  throw refusal(
    'ENAMETOOLONG',
    'name-too-long',
    path,
    `an encrypted link's target may have at most ${most} bytes`,
  );
}

/** What Linux checks before it looks for the file. */
export function checkAttributeCall(path: string, name: string, valueBytes = 0): void {
  if (name === '' || encodeName(name).length > MAX_NAME_BYTES) {
    throw refusal(
      'ERANGE',
      'bad-attribute',
      path,
      `an attribute's name must have 1 to ${MAX_NAME_BYTES} bytes`,
    );
  }
  checkName(path, name);
  if (valueBytes > MAX_ATTRIBUTE_CALL_BYTES) throw valueTooLong('E2BIG', path, name);
}

/** Why Linux shows no attribute of this name on such a file, if so. */
export function attributeFault(path: string, type: FileType, name: string): UbiError | undefined {
  const refuse = (code: UbiErrorCode, why: string) =>
    refusal(code, 'bad-attribute', path, `the attribute ${printableName(name)} ${why}`);
  const [, space, rest] = /^(user|trusted|security)\.(.*)/s.exec(name) ?? [];
  if (!space) return refuse('EOPNOTSUPP', 'is not of the kinds that UBIFS keeps: user, trusted and security');
  if (space === 'user' && type !== 'file' && type !== 'directory')
    return refuse('EPERM', 'is only for files and folders');
  return rest ? undefined : refuse('EINVAL', 'lacks a name after the dot');
}

function valueTooLong(code: UbiErrorCode, path: string, name: string): UbiError {
  return refusal(
    code,
    'bad-attribute',
    path,
    `the attribute ${printableName(name)} has over ${BLOCK_BYTES} bytes`,
  );
}

export function checkAttributeValue(path: string, name: string, value: Uint8Array): void {
  if (value.length > BLOCK_BYTES) throw valueTooLong('ERANGE', path, name);
}

/** Linux deletes a file's attributes in one write, which must fit in half a LEB. */
export function checkAttributeTotals(path: string, lebSize: number, count: number, nameBytes: number): void {
  const most = Math.floor(lebSize / 2 / INODE_HEADER_BYTES);
  if (count <= most && count + nameBytes <= MAX_ATTRIBUTE_CALL_BYTES) return;
  const why = `a file may have ${most} attributes here, with 64 KiB of names`;
  throw refusal('ENOSPC', 'too-many-attributes', path, why);
}
