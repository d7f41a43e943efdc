import type { FormatOptions } from '../make-options.ts';

/** 1 GiB in blocks of 128 KiB. A higher limit would cost small chips LEBs, for a larger space table. */
const GROWN_LEBS = 8192;
/** The smallest file system has room for this much, so it rules out no chip. */
const SMALL_JOURNAL_LEBS = 8;

export interface VolumeShape {
  readonly pageSize: number;
  readonly lebSize: number;
  /** What is reserved for it, if that is settled. */
  readonly lebs?: number;
  readonly autoresize?: boolean;
}

/** Sizes for a volume of a new image. Unless its size is final, they suit a chip of any likely size. */
export function formatForVolume({ pageSize, lebSize, lebs, autoresize }: VolumeShape): FormatOptions {
  if (lebs !== undefined && !autoresize) return { pageSize, lebSize, maxLebCount: lebs };
  const maxLebCount = Math.max(GROWN_LEBS, 2 * (lebs ?? 0));
  return { pageSize, lebSize, maxLebCount, journalBytes: SMALL_JOURNAL_LEBS * lebSize };
}
