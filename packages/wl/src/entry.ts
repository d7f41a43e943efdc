import type { LebAddress } from '@ubi/attach';

/**
 * | Place         | Held in                                                        |
 * |---------------|----------------------------------------------------------------|
 * | `free`        | a tree by erase count                                          |
 * | `held`        | nothing: taken from the free ones, by a supply or for a write  |
 * | `fresh`       | a queue: just written, and not worth moving yet                |
 * | `used`        | a tree by erase count                                          |
 * | `scrub`       | a queue: used, with bit flips, and to be moved                 |
 * | `unmovable`   | nothing: used, but a copy would hide that its data is damaged  |
 * | `erase`       | a queue, in the order that is safe to erase in                 |
 * | the others    | nothing: never touched                                         |
 */
export type Place =
  'free' | 'held' | 'fresh' | 'used' | 'scrub' | 'unmovable' | 'erase' | 'corrupt' | 'foreign' | 'bad';

export interface Block {
  readonly block: number;
  readonly eraseCount: number;
}

export interface PlacedBlock extends Block {
  readonly place: Place;
  /** The LEB that it holds, or held until it was released. */
  readonly owner: LebAddress | undefined;
  /** Found at attach, and not read through or erased since. */
  readonly unproven: boolean;
}

/** A block's record. It is its own node in whichever tree or queue holds it. */
export class Entry implements PlacedBlock {
  readonly block: number;
  eraseCount: number;
  place: Place = 'held';
  owner: LebAddress | undefined;
  unproven = true;
  /** A write to it failed: test it before it is used again. */
  suspect = false;
  /** The value of the erase clock at which it stops being fresh. */
  freshUntil = 0;

  left: Entry | undefined;
  right: Entry | undefined;
  weight = 1;
  /** Its node in a second tree, while it waits for its erase. */
  twin: Entry | undefined;

  constructor(block: number, eraseCount: number) {
    this.block = block;
    this.eraseCount = eraseCount;
  }
}
