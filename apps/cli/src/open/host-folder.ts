// A folder of this machine, as the library takes it. Paths are bytes, since a name need not be UTF-8.
import fs from 'node:fs';
import type { FileType } from '@ubi/dump';
import type { HostEntry, HostFolder } from '@ubi/dump/files';
import { decodeName, encodeName } from '@ubi/media';
import { refuseOutputInRoot } from '../commands/mkfs/make.ts';
import { WINDOWS_PATH_SYNTAX } from '../commands/unpack/folder-writer.ts';
import { blame, UsageError } from '../frame/failure.ts';
import { breathe } from '../frame/interrupt.ts';

const PIECE_BYTES = 256 << 10;
const IS_WINDOWS = process.platform === 'win32';

/** The pieces share one buffer. */
export async function* readHostFile(path: string | Buffer) {
  const fd = fs.openSync(path, 'r');
  try {
    // Files in /proc have content, but no size.
    const buffer = Buffer.allocUnsafe(Math.min(fs.fstatSync(fd).size + 4096, PIECE_BYTES));
    for (let offset = 0, length; (length = fs.readSync(fd, buffer)) > 0; offset += length) {
      yield { offset, bytes: buffer.subarray(0, length) };
      await breathe();
    }
  } catch (error) {
    throw blame(String(path), error);
  } finally {
    fs.closeSync(fd);
  }
}

function typeOf(stats: fs.BigIntStats): FileType {
  if (stats.isFile()) return 'file';
  if (stats.isDirectory()) return 'directory';
  if (stats.isSymbolicLink()) return 'symlink';
  if (stats.isFIFO()) return 'fifo';
  return stats.isSocket() ? 'socket' : stats.isBlockDevice() ? 'blockDevice' : 'charDevice';
}

function describe(at: Buffer, name: string): HostEntry {
  const stats = fs.lstatSync(at, { bigint: true });
  const type = typeOf(stats);
  return {
    ...{ name, type, size: Number(stats.size) },
    ...(!IS_WINDOWS && { mode: Number(stats.mode) & 0o7777, uid: Number(stats.uid), gid: Number(stats.gid) }),
    target: type === 'symlink' ? decodeName(fs.readlinkSync(at, 'buffer')) : undefined,
    identity: type === 'file' && stats.nlink > 1n ? `${stats.dev}:${stats.ino}` : undefined,
  };
}

/** `written` are the files that the job writes, which must not end up inside themselves. */
export function openHostFolder(root: string, written: readonly (string | undefined)[]): HostFolder {
  if (!fs.statSync(root).isDirectory()) throw new UsageError(`${root} is not a folder.`);
  for (const file of written) if (file !== undefined) refuseOutputInRoot(file, root);
  const onDisk = (path: string) => Buffer.from(encodeName(`${root}/${path}`));
  return {
    list: (path) =>
      fs
        .readdirSync(onDisk(path), 'buffer')
        .map((bytes) => decodeName(bytes))
        .map((name) => describe(onDisk(path ? `${path}/${name}` : name), name)),
    read: (path) => readHostFile(onDisk(path)),
    canHold(path) {
      if (IS_WINDOWS && WINDOWS_PATH_SYNTAX.test(path)) return false;
      if (process.platform !== 'linux' && /[\udc80-\udcff]/u.test(path)) return false;
      try {
        fs.lstatSync(onDisk(path));
        return true;
      } catch (error) {
        return !/^E(NAMETOOLONG|ILSEQ|INVAL)$/.test((error as NodeJS.ErrnoException).code ?? '');
      }
    },
  };
}
