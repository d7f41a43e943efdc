// Which blocks are in use, across all groups. It knows nothing of goals, windows or the disk.
import { countClear, fillBits, findBit } from './bits.ts';
import { endOf, type Extent } from './extent.ts';
import type { Layout } from './layout.ts';

export interface Group extends Extent {
  readonly index: number;
  /** The bitmap as the next commit will write it. */
  readonly used: Uint8Array;
  /** `used`, plus the blocks freed since the last commit. The same array while there are none. */
  busy: Uint8Array;
  freeBlocks: number;
}

export class BlockMap {
  readonly groups: readonly Group[];
  readonly dirty = new Set<Group>();
  freeBlocks = 0;
  /** Of the free blocks, those that wait for a commit: on disk, their old owner may still point to them. */
  heldBlocks = 0;
  readonly #layout: Layout;

  constructor(layout: Layout, bitmaps: readonly Uint8Array[]) {
    this.#layout = layout;
    this.groups = bitmaps.map((used, index) => {
      const { start, count } = layout.group(index);
      fillBits(used, 1, count, 8 * used.length);
      const freeBlocks = countClear(used);
      this.freeBlocks += freeBlocks;
      return { index, start, count, used, busy: used, freeBlocks };
    });
  }

  groupOf(block: number): Group {
    return this.groups[this.#layout.groupOf(block)]!;
  }

  /** The first block in [from, to) that can be handed out, with those that follow it, `most` at most. */
  nextRun(from: number, to: number, most = Infinity): Extent | undefined {
    const start = this.#find('busy', 0, from, to);
    if (start >= to) return undefined;
    return { start, count: this.#find('busy', 1, start, Math.min(to, start + most)) - start };
  }

  firstUnused(extent: Extent): number | undefined {
    const block = this.#find('used', 0, extent.start, endOf(extent));
    return block < endOf(extent) ? block : undefined;
  }

  take(extent: Extent): void {
    for (const [group, from, to] of this.#pieces(extent.start, endOf(extent))) {
      fillBits(group.used, 1, from, to);
      fillBits(group.busy, 1, from, to);
      group.freeBlocks -= to - from;
      this.dirty.add(group);
    }
    this.freeBlocks -= extent.count;
  }

  release(extent: Extent): void {
    for (const [group, from, to] of this.#pieces(extent.start, endOf(extent))) {
      if (group.busy === group.used) group.busy = group.used.slice();
      fillBits(group.used, 0, from, to);
      group.freeBlocks += to - from;
      this.dirty.add(group);
    }
    this.freeBlocks += extent.count;
    this.heldBlocks += extent.count;
  }

  markCommitted(): void {
    for (const group of this.dirty) group.busy = group.used;
    this.dirty.clear();
    this.heldBlocks = 0;
  }

  #find(bitmap: 'used' | 'busy', value: 0 | 1, start: number, end: number): number {
    for (const [group, from, to] of this.#pieces(start, end)) {
      if (value === 0 && group.freeBlocks === 0) continue;
      const bit = findBit(group[bitmap], value, from, to);
      if (bit < to) return group.start + bit;
    }
    return end;
  }

  *#pieces(start: number, end: number): Generator<[group: Group, fromBit: number, toBit: number]> {
    while (start < end) {
      const group = this.groupOf(start);
      yield [group, start - group.start, Math.min(group.count, end - group.start)];
      start = endOf(group);
    }
  }
}
