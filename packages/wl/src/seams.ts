import type { LebAddress } from '@ubi/attach';
import type { Block } from './entry.ts';

export type Purpose = 'write' | 'move';

/** Whoever knows what is in used blocks, and can copy it. */
export interface Mover {
  /**
   * Copies a LEB out of `block` with `Blocks.place`, and releases `block`. 'gone' if the LEB is no
   * longer there; 'unreadable' if its data is damaged.
   */
  move(owner: LebAddress, block: number): Promise<'moved' | 'gone' | 'unreadable'>;
}

/** Stands between the free blocks and their use. A fastmap does, since only its pools may be written. */
export interface Supply {
  /** A block taken with `Blocks.hold`, or undefined if none is free. Called with the lock held. */
  next(purpose: Purpose): Promise<number | undefined>;
  /** The block that a move would get, if that is settled. */
  nextMoveTarget(): Block | undefined;
  /** A used block that the supply needs emptied. */
  blockToVacate(): number | undefined;
  /** A free block is about to be erased, or any to be marked bad. Called with the lock held. */
  invalidate(): Promise<void>;
  /** The deferred work is done. */
  settle(): Promise<void>;
}

export interface BlockEvent {
  readonly type: 'blockMoved' | 'blockScrubbed' | 'blockRetired';
  readonly block: number;
  readonly owner?: LebAddress;
}
