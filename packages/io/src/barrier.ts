import type { Mtd } from '@ubi/mtd';
import type { WriteGuard } from './guard.ts';

/**
 * A block is filled (its VID header and data), and later cleared (an erase, and all that goes with one: zeroed
 * headers, test patterns, the new EC header, a bad-block mark).
 */
export type Phase = 'fill' | 'clear';

/**
 * Keeps the two phases in order on a backend that caches, and so may reorder. A LEB's new copy must land before the
 * old one is cleared, and a block must be clear before it is filled again. Within a phase, order is left to the backend.
 */
export class Barrier {
  readonly #mtd: Mtd;
  readonly #guard: WriteGuard;
  /** Calls that overlap can leave both. */
  #unsynced: Phase | 'both' | undefined;
  #syncing: Promise<void> | undefined;

  constructor(mtd: Mtd, guard: WriteGuard) {
    this.#mtd = mtd;
    this.#guard = guard;
  }

  /** To await before a change: makes the finished changes of the other phase durable. */
  before(phase: Phase): Promise<void> | undefined {
    return this.#unsynced === phase ? this.#syncing : this.sync();
  }

  /** To call when a change has ended, well or not. */
  after(phase: Phase): void {
    if (this.#mtd.sync) this.#unsynced = (this.#unsynced ?? phase) === phase ? phase : 'both';
  }

  /** Makes all finished changes durable. */
  sync(): Promise<void> | undefined {
    if (this.#unsynced) {
      this.#unsynced = undefined;
      this.#syncing = this.#syncAfter(this.#syncing);
    }
    return this.#syncing;
  }

  async #syncAfter(earlier: Promise<void> | undefined): Promise<void> {
    await earlier;
    try {
      await this.#mtd.sync?.();
    } catch (error) {
      throw this.#guard.trip(error);
    }
  }
}
