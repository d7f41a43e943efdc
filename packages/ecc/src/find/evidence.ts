import { gather, REORDER, type BitOrder, type Extent } from '../bits.ts';
import type { PageSizes } from '../layout.ts';

/** Gives a raw page's data, and leaves the page as it is. The result is good until the next call. */
export type PageReader = (raw: Uint8Array) => Uint8Array;

export interface Verdict {
  /** How many CRCs hold. */
  readonly held: number;
  /** Those that hold vouch for a whole page's length of data in one stretch, so every byte is in its place. */
  readonly proven: boolean;
}

/** What a layout is found from. */
export interface Evidence extends PageSizes {
  /** Raw pages that were written: a few dozen to a few hundred, the more varied the better. */
  readonly pages: readonly Uint8Array[];
  /** How many bytes of a raw page come before its data. None by default. */
  readonly lead?: number;
  /** Parity cannot show in what order data is meant to be read. Only the data's own CRCs can. */
  judge(read: PageReader): Verdict;
}

/** Judges the data as it lies, with nothing corrected. */
export function judgeUncorrected(
  evidence: Evidence,
  extents: readonly Extent[],
  bitOrder: BitOrder,
): Verdict {
  const data = new Uint8Array(evidence.pageSize);
  return evidence.judge((raw) => (gather(raw, extents, data, REORDER[bitOrder]), data));
}

/** Each distinct value with how often it occurs, the commonest first. */
export function tally<T>(values: Iterable<T>): [value: T, count: number][] {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

const ERASED_RUN_BYTES = 200;

/** Whether no step can be erased, so that every spare bit is as the controller writes it. */
export function isFull(raw: Uint8Array): boolean {
  let run = 0;
  for (let at = 0; at < raw.length && run < ERASED_RUN_BYTES; at++) run = raw[at] === 0xff ? run + 1 : 0;
  return run < ERASED_RUN_BYTES;
}
