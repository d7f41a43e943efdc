// Where new blocks go. A window is a range that one open file has first call on; it exists only in memory.
import type { BlockMap } from './block-map.ts';
import { endOf, indexAfter, type Extent } from './extent.ts';

/** Small, so that many small files that are open at once still lie close together. */
export const FIRST_WINDOW_BLOCKS = 8;
/** Growth stops here, so that a few large files cannot claim whole groups. */
const GROWN_WINDOW_BLOCKS = 1024;

/** One open file's state. */
export interface Reservation {
  /** The size of its next window; 0 for none. */
  blocks: number;
  window?: Window;
}

interface Window extends Extent {
  count: number;
  /** The goal that it was placed for, which may lie before it. */
  readonly goal: number;
  usedBlocks: number;
}

export class Placement {
  readonly #map: BlockMap;
  /** Sorted, and apart. */
  readonly #windows: Window[] = [];

  constructor(map: BlockMap) {
    this.#map = map;
  }

  /** Picks up to `count` blocks in a row. The caller knows that a block is available, and takes what it gets. */
  choose(goal: number, count: number, reservation?: Reservation): Extent {
    const run = reservation?.blocks
      ? (this.#inWindow(goal, count, reservation) ?? this.#inNewWindow(goal, count, reservation))
      : this.#search(goal, (from, to) => this.#outsideWindows(from, to, count));
    // Windows are only a preference: they never make an allocation fail.
    return run ?? this.#search(goal, (from, to) => this.#map.nextRun(from, to, count))!;
  }

  discard(reservation: Reservation): void {
    if (reservation.window) this.#windows.splice(indexAfter(this.#windows, reservation.window.start), 1);
    reservation.window = undefined;
  }

  #inWindow(goal: number, count: number, { window }: Reservation): Extent | undefined {
    if (!window) return undefined;
    const inside = goal >= window.start && goal < endOf(window);
    if (!inside && goal !== window.goal) return undefined;
    const first = this.#map.nextRun(inside ? goal : window.start, endOf(window), 1);
    if (!first) return undefined;
    // A long request stretches the window, as far as the next one.
    const run = this.#map.nextRun(first.start, this.#limit(first.start, endOf(window)), count)!;
    window.count = Math.max(window.count, endOf(run) - window.start);
    window.usedBlocks += run.count;
    return run;
  }

  #inNewWindow(goal: number, count: number, reservation: Reservation): Extent | undefined {
    const { window: old, blocks } = reservation;
    if (old && 2 * old.usedBlocks > old.count && blocks < GROWN_WINDOW_BLOCKS) {
      reservation.blocks = Math.min(2 * blocks, GROWN_WINDOW_BLOCKS);
    }
    this.discard(reservation);
    const run = this.#search(goal, (from, to) => this.#outsideWindows(from, to, count));
    if (!run) return undefined;
    const { start } = run;
    const size = Math.min(Math.max(reservation.blocks, run.count), this.#limit(start, start) - start);
    reservation.window = { start, count: size, goal, usedBlocks: run.count };
    this.#windows.splice(indexAfter(this.#windows, start), 0, reservation.window);
    return run;
  }

  /** The end of `block`'s group, or the start of the first window from `from` on, whichever comes first. */
  #limit(block: number, from: number): number {
    const next = this.#windows[indexAfter(this.#windows, from)];
    return Math.min(endOf(this.#map.groupOf(block)), next?.start ?? Infinity);
  }

  #outsideWindows(from: number, to: number, count: number): Extent | undefined {
    for (let index = indexAfter(this.#windows, from); from < to; index++) {
      const window = this.#windows[index];
      const run = this.#map.nextRun(from, Math.min(to, window?.start ?? to), count);
      if (run || !window) return run;
      from = endOf(window);
    }
    return undefined;
  }

  /** Tries the goal's group from the goal on, then the whole of it, then each later group, going round. */
  #search(goal: number, find: (from: number, to: number) => Extent | undefined): Extent | undefined {
    const { groups } = this.#map;
    const home = this.#map.groupOf(goal);
    let run = find(goal, endOf(home));
    for (let step = 0; !run && step < groups.length; step++) {
      const group = groups[(home.index + step) % groups.length]!;
      if (group.freeBlocks) run = find(group.start, endOf(group));
    }
    return run;
  }
}
