/// <reference types="node" />
// What Node cannot ask of a folder, through the optional package koffi. Linux only.
import type { BigIntStats } from 'node:fs';
import { getSystemErrorName } from 'node:util';
import { decodeName, encodeName } from '@ubi/media';
import type { Run } from './runs.ts';

const AT_FDCWD = -100;
const AT_SYMLINK_NOFOLLOW = 0x100;
const STATX_BASIC_STATS = 0x7ff;
const SEEK_DATA = 3;
const SEEK_HOLE = 4;
/** Linux's limit on a value, and on a list of names. */
const MAX_ATTRIBUTE_BYTES = 65536;

export type Status = Pick<BigIntStats, 'mode' | 'uid' | 'gid' | 'rdev'>;

export interface Libc {
  attributes(path: Buffer): Map<string, Uint8Array> | undefined;
  /** The parts of an open file that are no holes. */
  runs(fd: number, size: number): Generator<Run>;
  /** As a preloaded library such as fakeroot shows it. Node's own `lstat` goes past those, straight to the kernel. */
  preloadedStatus(path: Buffer): Status;
}

type Call = (...args: unknown[]) => number | bigint;

export async function loadLibc(): Promise<Libc | undefined> {
  const koffi = process.platform === 'linux' && (await import('koffi').catch(() => undefined))?.default;
  if (!koffi) return undefined;
  const libc = koffi.load(null);
  const { errno } = koffi;
  /** The result is -1 for the errors that are `expected`. Others are thrown, in the form of Node's own. */
  function bind(syscall: string, result: string, parameters: string[], expected: string[] = []) {
    let call: Call | undefined;
    return (path: Buffer | undefined, ...args: unknown[]) => {
      const value = Number((call ??= libc.func(syscall, result, parameters) as Call)(...args));
      const code = value < 0 && getSystemErrorName(-errno());
      if (!code || expected.includes(code)) return value;
      throw Object.assign(new Error(`${code}: ${syscall} ${path?.toString() ?? ''}`), {
        code,
        syscall,
        path: path?.toString(),
      });
    };
  }
  const list = bind('llistxattr', 'long', ['void *', 'void *', 'size_t'], ['ENOTSUP']);
  const get = bind('lgetxattr', 'long', ['void *', 'void *', 'void *', 'size_t']);
  // Where a long has 32 bits, so has the offset of plain lseek. musl has only that name.
  const lseek = koffi.sizeof('long') < 8 ? 'lseek64' : 'lseek';
  const seek = bind(lseek, 'int64', ['int', 'int64', 'int'], ['ENXIO']);
  const statx = bind('statx', 'int', ['int', 'void *', 'int', 'uint', 'void *']);

  const terminated = (bytes: Uint8Array) => Buffer.concat([bytes], bytes.length + 1);
  const answer = Buffer.alloc(MAX_ATTRIBUTE_BYTES);
  return {
    attributes(path) {
      const file = terminated(path);
      const listBytes = list(path, file, answer, answer.length);
      if (listBytes <= 0) return undefined;
      const names = decodeName(answer.subarray(0, listBytes - 1)).split('\0');
      const valueOf = (name: string) =>
        new Uint8Array(
          answer.subarray(0, get(path, file, terminated(encodeName(name)), answer, answer.length)),
        );
      return new Map(names.map((name) => [name, valueOf(name)]));
    },
    *runs(fd, size) {
      for (let end = 0; ;) {
        const offset = seek(undefined, fd, end, SEEK_DATA);
        if (offset < 0 || offset >= size) return;
        end = Math.min(seek(undefined, fd, offset, SEEK_HOLE), size);
        yield { offset, length: end - offset };
      }
    },
    preloadedStatus(path) {
      statx(path, AT_FDCWD, terminated(path), AT_SYMLINK_NOFOLLOW, STATX_BASIC_STATS, answer);
      // struct statx has one layout everywhere, in the host's byte order.
      const words = new Uint32Array(answer.buffer, answer.byteOffset, 64);
      const mode = new Uint16Array(answer.buffer, answer.byteOffset + 28, 1)[0]!;
      const [major, minor] = [BigInt(words[32]!), BigInt(words[33]!)];
      const rdev = (major << 8n) | (minor & 0xffn) | ((minor >> 8n) << 20n);
      return { uid: BigInt(words[5]!), gid: BigInt(words[6]!), mode: BigInt(mode), rdev };
    },
  };
}
