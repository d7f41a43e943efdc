/// <reference lib="esnext.disposable" preserve="true" />
import { UbiError } from '@ubi/media';
import { checkWhole } from './errors.ts';
import { endOf, type Extent } from './extent.ts';
import type { Placement, Reservation } from './placement.ts';

/** Who asks for blocks. Root, and the user and group that the superblock names, may use the reserved ones. */
export interface User {
  readonly uid: number;
  readonly gids?: readonly number[];
}

export interface AllocateOptions {
  /** The block wanted. By default the first or, for an open file, the one after its last. */
  readonly goal?: number;
  /** The most blocks wanted; 1 by default. The run is shorter if the free space at that place is. */
  readonly count?: number;
  /** By default, nobody who may use the reserved blocks. */
  readonly user?: User;
}

type Allocate = (options: AllocateOptions, reservation: Reservation, defaultGoal?: number) => Extent;

/** A file that is being written. Its window keeps other files' blocks from coming between its own. */
export class OpenFile {
  readonly #placement: Placement;
  readonly #allocate: Allocate;
  readonly #reservation: Reservation = { blocks: 0 };
  #next: number | undefined;
  #closed = false;

  /** @internal */
  constructor(placement: Placement, allocate: Allocate, windowBlocks: number) {
    this.#placement = placement;
    this.#allocate = allocate;
    this.windowBlocks = windowBlocks;
  }

  /** Its window, from the first allocation on. */
  get window(): Extent | undefined {
    const { window } = this.#reservation;
    return window && { start: window.start, count: window.count };
  }

  /** The size of its windows, which doubles as they are used. Setting it discards the window; 0 is off. */
  get windowBlocks(): number {
    return this.#reservation.blocks;
  }

  set windowBlocks(blocks: number) {
    checkWhole('windowBlocks', blocks);
    this.#placement.discard(this.#reservation);
    this.#reservation.blocks = blocks;
  }

  allocate(options: AllocateOptions = {}): Extent {
    if (this.#closed) throw new UbiError('EBADF', 'closed', 'The file is closed.');
    const run = this.#allocate(options, this.#reservation, this.#next);
    this.#next = endOf(run);
    return run;
  }

  /** Discards the window. The blocks stay allocated. */
  close(): void {
    this.#placement.discard(this.#reservation);
    this.#closed = true;
  }

  [Symbol.dispose](): void {
    this.close();
  }
}
