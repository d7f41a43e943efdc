// What ECC made of a read. As in the kernel, flips below the threshold are normal and count as clean:
// UBI would otherwise move data without end on chips that always have a few.
import type { ReadResult } from '@ubi/mtd';

export interface EccReport {
  /** The bits corrected in the worst ECC step, or a sum over several steps where no more is known. */
  readonly flips: number;
  readonly failed: boolean;
}

/** The ways to read an open device. */
export interface Reads {
  /** MEMREAD, which tells of the worst step. Undefined where the kernel (before 6.1) or the driver lacks it. */
  withReport(position: number, into: Uint8Array): EccReport | undefined;
  /** read(2), which hides what ECC did. */
  plain(position: number, into: Uint8Array): void;
  /** Running totals of the device: corrected bits, and failed corrections. */
  eccCounts(): { corrected: number; failed: number };
}

interface Limits {
  readonly pageSize: number;
  /** Of the whole device, in bytes. */
  readonly size: number;
  readonly threshold: number;
}

function judge({ flips, failed }: EccReport, threshold: number): ReadResult {
  return failed ? 'uncorrectable' : flips >= threshold ? 'corrected' : 'clean';
}

function readCounting(reads: Reads, position: number, into: Uint8Array, limits: Limits): EccReport {
  // The kernel keeps the last page that was read in part, and serves it again without counting its flips.
  // So have it keep a page that is none of ours.
  const pageBefore = position - (position % limits.pageSize) - limits.pageSize;
  reads.plain(pageBefore < 0 ? limits.size - 1 : pageBefore, new Uint8Array(1));
  const before = reads.eccCounts();
  reads.plain(position, into);
  const after = reads.eccCounts();
  return { flips: (after.corrected - before.corrected) >>> 0, failed: after.failed !== before.failed };
}

/** The counters give only sums, so a page's sum stands in for its worst step. That errs towards scrubbing. */
function readByCounters(reads: Reads, position: number, into: Uint8Array, limits: Limits): ReadResult {
  const { pageSize, threshold } = limits;
  const whole = judge(readCounting(reads, position, into, limits), threshold);
  if (whole !== 'corrected' || threshold === 1 || (position % pageSize) + into.length <= pageSize)
    return whole;
  let result: ReadResult = 'clean';
  for (let done = 0; done < into.length;) {
    const part = into.subarray(done, done + pageSize - ((position + done) % pageSize));
    const page = judge(readCounting(reads, position + done, part, limits), threshold);
    if (page !== 'clean' && result !== 'uncorrectable') result = page;
    done += part.length;
  }
  return result;
}

/** Reads flash that has ECC, in the best way that the kernel offers. */
export function eccReader(reads: Reads, limits: Limits): (position: number, into: Uint8Array) => ReadResult {
  let hasReports = true;
  return (position, into) => {
    const report = hasReports ? reads.withReport(position, into) : undefined;
    if (report) return judge(report, limits.threshold);
    hasReports = false;
    return readByCounters(reads, position, into, limits);
  };
}
