// The calls that Node lacks, through koffi. Their layouts are the same on 32 and 64 bits.
import { getSystemErrorName } from 'node:util';
import { UbiError } from '@ubi/media';

export interface SystemCalls {
  erase(fd: number, offset: number, length: number): void;
  isBad(fd: number, offset: number): boolean;
  markBad(fd: number, offset: number): void;
  /** Running totals of the device: corrected bits, and failed corrections. */
  eccCounts(fd: number): { corrected: number; failed: number };
  /** Takes a lock that ends with the descriptor. False if another has it. */
  tryLock(fd: number): boolean;
}

const LOCK_EXCLUSIVE_NOW = 2 | 4;

/** An MTD ioctl's number. A few architectures have a write bit of their own. */
function request(direction: 'in' | 'out', number: number, size: number): number {
  const [toKernel, fromKernel] = /^(ppc|mips)/.test(process.arch) ? [2 ** 31, 2 ** 30] : [2 ** 30, 2 ** 31];
  return (direction === 'in' ? toKernel : fromKernel) + (size << 16) + ('M'.charCodeAt(0) << 8) + number;
}

export async function loadSystemCalls(): Promise<SystemCalls> {
  const { default: koffi } = await import('koffi').catch((cause: unknown) => {
    const message = 'MTD devices need the package koffi, which did not load. Install it: npm install koffi';
    throw new UbiError('ENOSYS', 'no-koffi', message, { cause });
  });
  // The process's own symbols, be its C library glibc or musl.
  const libc = koffi.load(null);
  const ioctl = libc.func('int ioctl(int, unsigned long, ...)') as (...args: unknown[]) => number;
  const flock = libc.func('int flock(int, int)') as (fd: number, how: number) => number;

  function call(
    fd: number,
    direction: 'in' | 'out',
    number: number,
    data: BigUint64Array | Uint32Array,
  ): number {
    const result = ioctl(fd, request(direction, number, data.byteLength), 'void *', data);
    if (result >= 0) return result;
    const code = getSystemErrorName(-koffi.errno());
    throw Object.assign(new Error(`${code}: MTD ioctl ${number} failed`), { code, syscall: 'ioctl' });
  }
  const words = (...values: number[]) => BigUint64Array.from(values, BigInt);

  const [MEMGETBADBLOCK, MEMSETBADBLOCK, ECCGETSTATS, MEMERASE64] = [11, 12, 18, 20];
  return {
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
