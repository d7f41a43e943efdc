// The calls that Node lacks, through koffi. Their layouts are the same on 32 and 64 bits, but for one size.
import { getSystemErrorName } from 'node:util';
import { UbiError } from '@ubi/media';
import type { EccReport } from './ecc.ts';

export interface SystemCalls {
  /** Undefined if the kernel or the driver lacks the call. */
  read(fd: number, offset: number, into: Uint8Array): EccReport | undefined;
  erase(fd: number, offset: number, length: number): void;
  isBad(fd: number, offset: number): boolean;
  markBad(fd: number, offset: number): void;
  /** Running totals of the device: corrected bits, and failed corrections. */
  eccCounts(fd: number): { corrected: number; failed: number };
  /** Takes a lock that ends with the descriptor. False if another has it. */
  tryLock(fd: number): boolean;
}

const LOCK_EXCLUSIVE_NOW = 2 | 4;
const [MEMGETBADBLOCK, MEMSETBADBLOCK, ECCGETSTATS, MEMERASE64, MEMREAD] = [11, 12, 18, 20, 26];

/** MEMREAD takes five 64-bit fields, a padded mode and three 32-bit counts. Only 32-bit x86 does not round that up. */
const READ_REQUEST_BYTES = process.arch === 'ia32' ? 60 : 64;
const READ_COUNTS_AT = 48;

type Direction = 'in' | 'out' | 'both';

/** An MTD ioctl's number. A few architectures have a write bit of their own. */
function request(direction: Direction, number: number, size: number): number {
  const [toKernel, fromKernel] = /^(ppc|mips)/.test(process.arch) ? [2 ** 31, 2 ** 30] : [2 ** 30, 2 ** 31];
  const directions = { in: toKernel, out: fromKernel, both: toKernel + fromKernel };
  return directions[direction] + (size << 16) + ('M'.charCodeAt(0) << 8) + number;
}

export async function loadSystemCalls(): Promise<SystemCalls> {
  const { default: koffi } = await import('koffi').catch((cause: unknown) => {
    const message = 'MTD devices need the package koffi, which did not load. Install it: npm install koffi';
    throw new UbiError('ENOSYS', 'no-koffi', message, { cause });
  });
  // Not at the top: a program that opens no device should not pay for loading it.
  const { constants } = await import('node:os');
  // The process's own symbols, be its C library glibc or musl.
  const libc = koffi.load(null);
  const ioctl = libc.func('int ioctl(int, unsigned long, ...)') as (...args: unknown[]) => number;
  const flock = libc.func('int flock(int, int)') as (fd: number, how: number) => number;

  const attempt = (fd: number, direction: Direction, number: number, data: ArrayBufferView) =>
    ioctl(fd, request(direction, number, data.byteLength), 'void *', data);

  function failure(number: number, errno: number): Error {
    const code = getSystemErrorName(-errno);
    return Object.assign(new Error(`${code}: MTD ioctl ${number} failed`), { code, syscall: 'ioctl' });
  }

  function call(fd: number, direction: Direction, number: number, data: ArrayBufferView): number {
    const result = attempt(fd, direction, number, data);
    if (result < 0) throw failure(number, koffi.errno());
    return result;
  }
  const words = (...values: number[]) => BigUint64Array.from(values, BigInt);

  function read(fd: number, offset: number, into: Uint8Array): EccReport | undefined {
    const buffer = new ArrayBuffer(READ_REQUEST_BYTES);
    const fields = new BigUint64Array(buffer, 0, 5);
    // A small array's bytes may move, until its buffer is asked for.
    const address = koffi.address(into.buffer) + BigInt(into.byteOffset);
    fields.set([BigInt(offset), BigInt(into.length), 0n, address]);
    const errno = attempt(fd, 'both', MEMREAD, new Uint8Array(buffer)) < 0 ? koffi.errno() : 0;
    const { ENOTTY, EOPNOTSUPP, EBADMSG } = constants.errno;
    if (errno === ENOTTY || errno === EOPNOTSUPP) return undefined;
    const [failures, corrected, flips] = new Uint32Array(buffer, READ_COUNTS_AT, 3);
    // A read that ECC had to work on fills the buffer, and still fails: as EBADMSG, or as EUCLEAN, which Node lacks.
    const isWhole = fields[1] === BigInt(into.length);
    if (!isWhole || (errno && errno !== EBADMSG && !corrected && !flips))
      throw failure(MEMREAD, errno || constants.errno.EIO);
    return { flips: flips!, failed: errno === EBADMSG || failures! > 0 };
  }

  return {
    read,
    erase: (fd, offset, length) => void call(fd, 'in', MEMERASE64, words(offset, length)),
    isBad: (fd, offset) => call(fd, 'in', MEMGETBADBLOCK, words(offset)) > 0,
    markBad: (fd, offset) => void call(fd, 'in', MEMSETBADBLOCK, words(offset)),
    eccCounts(fd) {
      const counts = new Uint32Array(4);
      call(fd, 'out', ECCGETSTATS, counts);
      return { corrected: counts[0]!, failed: counts[1]! };
    },
    tryLock: (fd) => flock(fd, LOCK_EXCLUSIVE_NOW) === 0,
  };
}
