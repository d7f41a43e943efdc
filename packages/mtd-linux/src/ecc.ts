import type { ReadResult } from '@ubi/mtd';

/** Reads a range, and tells how many bits ECC corrected in it and how often it failed. */
export type CountingRead = (position: number, into: Uint8Array) => { corrected: number; failed: number };

/**
 * Reads and judges. As in the kernel, flips below the threshold are normal and count as clean: UBI
 * would otherwise move data without end on chips that always have a few.
 */
export function readWithEcc(
  read: CountingRead,
  position: number,
  into: Uint8Array,
  { pageSize, threshold }: { pageSize: number; threshold: number },
): ReadResult {
  const whole = read(position, into);
  if (whole.failed > 0) return 'uncorrectable';
  if (whole.corrected < threshold) return 'clean';
  if (threshold === 1 || (position % pageSize) + into.length <= pageSize) return 'corrected';
  // The count is a sum over pages, so find out whether any one of them reaches the threshold.
  let result: ReadResult = 'clean';
  for (let done = 0; done < into.length;) {
    const part = into.subarray(done, done + pageSize - ((position + done) % pageSize));
    const { corrected, failed } = read(position + done, part);
    if (failed > 0) result = 'uncorrectable';
    else if (corrected >= threshold && result === 'clean') result = 'corrected';
    done += part.length;
  }
  return result;
}
