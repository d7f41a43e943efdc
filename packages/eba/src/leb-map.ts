import type { VolumeType } from '@ubi/media';
import { Lock } from '@ubi/wl';

/** What the mapping layer has to know of a volume. */
export interface VolumeShape {
  readonly id: number;
  readonly type: VolumeType;
  readonly dataPad: number;
}

export interface Mapping {
  readonly block: number;
  /** False while only a fastmap says so: the LEB may have been unmapped since. */
  confirmed: boolean;
  /** A static LEB's CRC has held once, so reads of a part need not read it all. */
  crcHeld: boolean;
  /** A write below this offset breaks the CRC by which the block beats older copies. */
  guardedBytes: number;
}

/** One volume's LEBs: where each is, and who is using it. Sparse, since a volume may be far larger than its data. */
export class LebMap {
  readonly shape: VolumeShape;
  readonly mappings = new Map<number, Mapping>();
  readonly #locks = new Map<number, Lock>();

  constructor(shape: VolumeShape) {
    this.shape = shape;
  }

  /** Runs `task` with the LEB's lock held. Calls get the lock in the order in which they were made. */
  async locked<T>(leb: number, shared: boolean, task: () => Promise<T>): Promise<T> {
    let lock = this.#locks.get(leb);
    if (!lock) this.#locks.set(leb, (lock = new Lock()));
    const turn = lock.acquire(shared);
    if (turn) await turn;
    try {
      return await task();
    } finally {
      lock.release();
      if (lock.idle) this.#locks.delete(leb);
    }
  }
}
