/// <reference types="node" />
// Paths are bytes here, since a name need not be UTF-8. The calls are synchronous, which is several times faster.
import { closeSync, constants, lstatSync, openSync, readdirSync, readlinkSync, realpathSync } from 'node:fs';
import { decodeName, encodeName, UbiError } from '@ubi/media';
import type { NewEntry } from '../new-entry.ts';
import { readFully } from './host-file.node.ts';
import { loadLibc, type Libc } from './libc.node.ts';
import { piecesOf } from './runs.ts';

export interface FolderOptions {
  /** `reason` is a stable word for the cause. */
  readonly onWarning?: (message: string, reason: string) => void;
}

const { S_IFMT, S_IFDIR, S_IFREG, S_IFLNK, S_IFCHR, S_IFBLK, S_IFIFO } = constants;

const BILLION = 1_000_000_000n;

const hostPath = (top: Buffer, path: string) => Buffer.concat([top, encodeName(path)]);

function timestamp(sinceEpochNs: bigint) {
  const nanoseconds = ((sinceEpochNs % BILLION) + BILLION) % BILLION;
  return { seconds: Number((sinceEpochNs - nanoseconds) / BILLION), nanoseconds: Number(nanoseconds) };
}

function deviceOf(rdev: bigint) {
  const number = Number(rdev & 0xffffffffn);
  if (process.platform === 'darwin') return { major: number >>> 24, minor: number & 0xffffff };
  return { major: (number >> 8) & 0xfff, minor: (number & 0xff) | ((number >>> 20) << 8) };
}

/** With `libc`, holes are skipped. Without, they are read as zeros, which become holes again. */
function contentOf(top: Buffer, path: string, size: number, libc: Libc | undefined) {
  return async function* () {
    const file = hostPath(top, path);
    const fd = openSync(file, 'r');
    const source = { read: (position: number, into: Uint8Array) => readFully(fd, file, position, into) };
    try {
      for (const run of libc?.runs(fd, size) ?? [{ offset: 0, length: size }])
        yield* piecesOf(source, run.offset, run);
    } finally {
      closeSync(fd);
    }
  };
}

/** Every entry of a folder and the folder itself, for `makeUbifs`. Links are not followed, but for `folder` itself. */
export async function* folderEntries(
  folder: string | Uint8Array,
  options: FolderOptions = {},
): AsyncGenerator<NewEntry> {
  const libc = await loadLibc();
  const isFaked = /fakeroot|pseudo/.test(process.env.LD_PRELOAD ?? '');
  const remedy = 'Build from a tar archive of the folder';
  if (!libc && isFaked) {
    const message = `Under fakeroot, owners and devices can be seen only with the package koffi. ${remedy}.`;
    throw new UbiError('ENOSYS', 'no-koffi', message);
  }
  if (!libc) {
    const message = `Extended attributes are left out: reading them takes Linux and the package koffi. ${remedy} to keep them.`;
    options.onWarning?.(message, 'attributes-unread');
  }
  const top = realpathSync.native(Buffer.from(folder), 'buffer');
  const firstNames = new Map<string, string>();

  function entryOf(file: Buffer, path: string): NewEntry {
    const stats = lstatSync(file, { bigint: true });
    const { mode, uid, gid, rdev } = libc && isFaked ? libc.preloadedStatus(file) : stats;
    const kind = Number(mode) & S_IFMT;
    if (kind !== S_IFDIR && stats.nlink > 1n) {
      const identity = `${stats.dev}:${stats.ino}`;
      const target = firstNames.get(identity);
      if (target !== undefined) return { path, type: 'hardLink', target };
      firstNames.set(identity, path);
    }
    // Spread last: V8 gives each object that starts with a spread a shape of its own, which doubles its size.
    const common = {
      path,
      mode: Number(mode) & 0o7777,
      uid: Number(uid),
      gid: Number(gid),
      mtime: timestamp(stats.mtimeNs),
      attributes: libc?.attributes(file),
    };
    if (kind === S_IFREG) {
      const size = Number(stats.size);
      const hasHoles = stats.blocks * 512n < stats.size;
      return {
        type: 'file',
        size,
        content: contentOf(top, path, size, hasHoles ? libc : undefined),
        ...common,
      };
    }
    if (kind === S_IFDIR) return { type: 'directory', ...common };
    if (kind === S_IFLNK)
      return { type: 'symlink', target: decodeName(readlinkSync(file, 'buffer')), ...common };
    if (kind === S_IFCHR) return { type: 'charDevice', device: deviceOf(rdev), ...common };
    if (kind === S_IFBLK) return { type: 'blockDevice', device: deviceOf(rdev), ...common };
    return { type: kind === S_IFIFO ? 'fifo' : 'socket', ...common };
  }

  const waiting = [''];
  for (let path; (path = waiting.pop()) !== undefined;) {
    const file = hostPath(top, path);
    const entry = entryOf(file, path);

    yield entry;
    if (entry.type !== 'directory') continue;
    for (const name of readdirSync(file, 'buffer')) waiting.push(`${path}/${decodeName(name)}`);
  }
}
