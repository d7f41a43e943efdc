import { decodeVidHeader, FASTMAP_ANCHOR_VOLUME_ID, LAYOUT_VOLUME_ID, type VidHeader } from '@ubi/media';
import type { Cut } from '@ubi/sim';
import type { Counts } from '../counts.ts';

/** Work that a device announces once it is done. */
export interface Finished {
  readonly label: 'move' | 'scrub' | 'bad block';
  readonly block: number;
  readonly volumeId?: number;
  readonly leb?: number;
}

interface CutStep {
  readonly block: number;
  readonly operation: Cut['operation'];
  readonly header: VidHeader | undefined;
  /** How many notes came before it. */
  readonly notes: number;
  cuts: number;
}

/** Tells from the steps of one run what the device was doing when they were cut. */
export class RunCoverage {
  readonly #steps: CutStep[] = [];

  add(cut: Cut, notes: number): void {
    if (cut.operation === 'idle') return;
    const decoded = cut.operation === 'write' ? decodeVidHeader(cut.data) : undefined;
    const header = decoded?.state === 'valid' ? decoded.header : undefined;
    (this.#steps[cut.step] ??= { block: cut.block, operation: cut.operation, header, notes, cuts: 0 }).cuts++;
  }

  /** `finished` has an entry for each of the run's notes. */
  countInto(counts: Counts, finished: readonly (Finished | undefined)[]): void {
    const steps = this.#steps.filter(Boolean);
    const volumeIn = new Map<number, number | undefined>();
    for (const { block, operation, header, cuts } of steps) {
      if (header || operation === 'erase') volumeIn.set(block, header?.volumeId);
      const volumeId = volumeIn.get(block) ?? 0;
      if (volumeId === LAYOUT_VOLUME_ID) counts.add('in a write of the table', cuts);
      if (volumeId >= FASTMAP_ANCHOR_VOLUME_ID) counts.add('in a write of the fastmap', cuts);
    }
    for (const [index, work] of finished.entries()) {
      if (!work) continue;
      const before = steps.filter(({ notes }) => notes <= index);
      // A copy starts with its VID header; a retirement or a free block's scrub, after the last other block's step.
      const start =
        work.leb === undefined
          ? before.findLastIndex(({ block }) => block !== work.block) + 1
          : before.findLastIndex(
              ({ header }) => header?.volumeId === work.volumeId && header?.leb === work.leb,
            );
      for (const { block, cuts } of start < 0 ? [] : before.slice(start))
        if (block === work.block || block === before[start]!.block) counts.add(`in a ${work.label}`, cuts);
    }
  }
}
