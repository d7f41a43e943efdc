import type { BlockReport, LebAddress } from '@ubi/attach';
import type { BlockIo } from '@ubi/io';
import { decodeEcHeader, isErased, MAX_ERASE_COUNT, UbiError } from '@ubi/media';
import { isBadBlockError } from '@ubi/mtd';
import type { Entry, PlacedBlock } from './entry.ts';
import { Ledger } from './ledger.ts';
import { Lock } from './lock.ts';
import { chooseMove } from './next-move.ts';
import { thresholdPolicy, type WearPolicy } from './policy.ts';
import type { BlockEvent, Purpose, Supply } from './seams.ts';
import type { RankedBlocks } from './tree.ts';

/** A write that finds no free block erases this many, so that the policy has a choice. */
const ERASE_BATCH = 16;
/** So many failed blocks in a row are a broken chip, and no run of bad luck. */
const MAX_WRITE_ATTEMPTS = 32;

export interface BlocksOptions {
  readonly policy?: WearPolicy;
  /** Whether the reserve can bear one more bad block. If not, a failing block ends all writing. */
  readonly canRetire?: () => boolean;
  readonly onEvent?: (event: BlockEvent) => void;
}

/** Hands out free blocks, takes back used ones, erases them and retires those that fail. */
export class Blocks {
  /** Held while a block is between places, so that whoever holds it sees each in exactly one. */
  readonly #lock = new Lock();
  /** @deprecated Use `atRest`. */
  readonly lock: Lock = this.#lock;
  readonly policy: WearPolicy;
  /** Where a supply is plugged in. Only this class calls it. */
  supply: Supply | undefined;
  /** @internal Called when there may be new deferred work. */
  onWork: (() => void) | undefined;
  /** @internal Erases since the leveller last found no move due. Each may have made one due. */
  unlevelledErases = 0;

  readonly #io: BlockIo;
  readonly #ledger: Ledger;
  readonly #options: BlocksOptions;
  #scratch: Uint8Array | undefined;

  /** Blocks of a fastmap start out held. */
  constructor(io: BlockIo, reports: readonly BlockReport[], options: BlocksOptions = {}) {
    this.#io = io;
    this.#options = options;
    this.policy = options.policy ?? thresholdPolicy();
    this.#ledger = new Ledger(reports);
  }

  /** Indexed by block number. */
  get all(): readonly PlacedBlock[] {
    return this.#ledger.entries;
  }

  get free(): RankedBlocks {
    return this.#ledger.free;
  }

  /** In the order in which they will be. */
  get toErase(): Iterable<PlacedBlock> & { readonly size: number } {
    return this.#ledger.erase;
  }

  /** How many blocks are out of use, by cause. */
  get lost(): Readonly<Record<'corrupt' | 'foreign' | 'bad', number>> {
    return this.#ledger.counts;
  }

  /**
   * Has `write` fill a free block, and tries another if that one fails. `write` runs with the lock held;
   * as its last step it must record the new block and release the old.
   */
  async place(owner: LebAddress, purpose: Purpose, write: (block: number) => Promise<void>): Promise<void> {
    const turn = this.#lock.acquire();
    if (turn) await turn;
    try {
      for (let attempt = 1; ; attempt++) {
        this.#io.guard.assertWritable();
        const entry = await this.#take(purpose);
        entry.owner = owner;
        try {
          await write(entry.block);
          this.#ledger.put(entry, purpose === 'write' ? 'fresh' : 'used');
          return;
        } catch (error) {
          this.release(entry.block, { suspect: true });
          if (!isBadBlockError(error)) throw error;
          if (!this.#io.canMarkBad || attempt === MAX_WRITE_ATTEMPTS) throw this.giveUp(entry.block, error);
        }
      }
    } finally {
      this.#lock.release();
    }
  }

  /** Queues a used or held block for erasing. Until then it still holds its LEB. */
  release(block: number, { suspect = false } = {}): void {
    const entry = this.#ledger.entries[block]!;
    entry.suspect ||= suspect;
    this.#ledger.put(entry, 'erase');
    this.onWork?.();
  }

  /** Has the data of a used block moved, because its bits are flipping. */
  scrub(block: number): void {
    const entry = this.#ledger.entries[block]!;
    if (entry.place !== 'used' && entry.place !== 'fresh') return;
    this.#ledger.put(entry, 'scrub');
    this.onWork?.();
  }

  /** Keeps a used block that proved corrupt out of use, with its data. */
  setAside(block: number): void {
    this.#ledger.put(this.#ledger.entries[block]!, 'corrupt');
  }

  /** Erases every dead copy of a LEB, or of a whole volume, so that none can come back. */
  async eraseDeadCopies(volumeId: number, leb?: number): Promise<void> {
    // Other calls go on meanwhile. A block that they erase, reuse and release must keep its turn in the queue.
    const dead = this.#ledger.deadCopies(volumeId, leb).map((entry) => ({ entry, owner: entry.owner }));
    for (const { entry, owner } of dead) {
      await this.#lock.run(async () => {
        if (entry.place === 'erase' && entry.owner === owner) await this.eraseNow(entry.block);
      });
    }
  }

  /** Has the supply write anew whatever it keeps on flash, so that this names no block that is gone. */
  async renewSupply(): Promise<void> {
    await this.#lock.run(async () => this.supply?.invalidate());
    await this.settleSupply();
  }

  /** Tells the supply that the deferred work is done. */
  settleSupply(): Promise<void> | undefined {
    return this.supply?.settle();
  }

  /** Runs `task` while every block is in exactly one place, and no other is filled or erased. */
  atRest<T>(task: () => Promise<T>): Promise<T> {
    return this.#lock.run(task);
  }

  /** Ends all writing over a block that fails and cannot be replaced. Returns the error to throw. */
  giveUp(block: number, cause: unknown): unknown {
    const why = this.#io.canMarkBad
      ? 'no good block is left to replace it'
      : 'this flash cannot mark blocks bad';
    return this.#io.guard.trip(
      new UbiError('EIO', 'worn-out', `Block ${block} failed, and ${why}.`, { cause }),
    );
  }

  /** Throws unless every block is in exactly one place. */
  assertSound(): void {
    this.#ledger.assertSound();
  }

  // What follows is for the leveller.

  /** @internal How many blocks wait to be erased or scrubbed. */
  get backlog(): number {
    return this.#ledger.erase.size + this.#ledger.scrub.size;
  }

  /** @internal Erases the block that has waited longest, if one still waits. */
  eraseNext(): Promise<void> {
    return this.#lock.run(async () => {
      const { first } = this.#ledger.erase;
      if (first) await this.eraseNow(first.block);
    });
  }

  /** @internal */
  nextToMove(): PlacedBlock | undefined {
    return chooseMove(this.#ledger, this.supply, this.policy);
  }

  /** @internal Leaves a used block's data where it is, since a copy would hide that it is damaged. */
  pin(block: number): void {
    const entry = this.#ledger.entries[block]!;
    entry.suspect = true;
    this.#ledger.put(entry, 'unmovable');
  }

  /** @internal Erases a free or pooled block, within `atRest`. Returns whether it is free afterwards. */
  async renewEmpty(block: number, { suspect }: { suspect: boolean }): Promise<boolean> {
    const entry = this.#ledger.entries[block]!;
    // A cut in the erase must not leave a fastmap that calls the block free.
    await this.supply?.invalidate();
    if (entry.place === 'free') await this.eraseNow(this.hold(block), { suspect });
    return entry.place === 'free';
  }

  // What follows is for a supply, and runs within `atRest` or a call from this class.

  /** Takes a block out of the free ones: that which the policy picks for a purpose, or a given one. */
  hold(which: Purpose | number): number {
    const { free, entries } = this.#ledger;
    const { policy } = this;
    let block = which;
    if (block === 'write') block = policy.pickForWrite(free).block;
    else if (block === 'move') block = policy.pickForMove(free).block;
    const entry = entries[block];
    if (entry?.place !== 'free') throw new RangeError(`Block ${block} was picked, but it is not free.`);
    this.#ledger.put(entry, 'held');
    return block;
  }

  /** Gives back a held block that was not written. */
  unhold(block: number): void {
    this.#ledger.put(this.#ledger.entries[block]!, 'free');
  }

  /** Erases waiting blocks until `count` are free and none that waits is much less worn. */
  async replenish(count: number): Promise<void> {
    const { free, erase } = this.#ledger;
    while (erase.first && (free.size < count || this.#betterBlockWaits())) {
      await this.eraseNow(erase.first.block);
    }
  }

  /** Erases a waiting or held block, which ends up free or bad. */
  async eraseNow(block: number, { suspect = false } = {}): Promise<void> {
    const entry = this.#ledger.entries[block]!;
    const io = this.#io;
    try {
      if (entry.unproven) {
        // A fastmap's count is out of date if the block was erased after it was written.
        const { decoded } = (await io.readHeaders(block)).ec;
        if (decoded.state === 'valid') entry.eraseCount = decoded.header.eraseCount;
      }
      const erased = entry.eraseCount + (await io.erase(block, { torture: suspect || entry.suspect }));
      entry.eraseCount = erased < MAX_ERASE_COUNT ? erased : MAX_ERASE_COUNT;
      // A cut before this leaves a block with no header, which is erased again and gets the mean count.
      await io.writeEcHeader(block, entry.eraseCount);
    } catch (error) {
      if (!isBadBlockError(error)) throw error;
      return this.#retire(entry, error);
    }
    entry.unproven = entry.suspect = false;
    this.#ledger.put(entry, 'free');
    entry.owner = undefined;
    this.#ledger.tick();
    this.unlevelledErases++;
    this.onWork?.();
  }

  /**
   * Whether a held block may be written. One that was found free at attach is read through first, since
   * a cut erase can leave a good header on stray bits. If it is not clean it is erased, and no longer held.
   */
  async prove(block: number): Promise<boolean> {
    const entry = this.#ledger.entries[block]!;
    if (!entry.unproven) return true;
    const { pebSize, vidHeaderOffset } = this.#io.layout;
    const bytes = (this.#scratch ??= new Uint8Array(pebSize));
    const clean =
      (await this.#io.read(block, 0, bytes)) === 'clean' && isErased(bytes.subarray(vidHeaderOffset));
    const ec = decodeEcHeader(bytes, this.#io.layout);
    if (clean && ec.state === 'valid') {
      entry.eraseCount = ec.header.eraseCount;
      entry.unproven = false;
      return true;
    }
    await this.eraseNow(block);
    return false;
  }

  /** The next block when no supply intervenes. */
  async holdNext(purpose: Purpose): Promise<number | undefined> {
    if (this.free.size === 0) await this.replenish(ERASE_BATCH);
    else if (this.#betterBlockWaits()) await this.replenish(1);
    return this.free.size ? this.hold(purpose) : undefined;
  }

  /** Putting erases off must not force writes onto worn blocks while fresher ones wait. */
  #betterBlockWaits(): boolean {
    const { free, leastWornToErase: waiting } = this.#ledger;
    if (!waiting) return false;
    const { eraseCount } = free.at(0);
    return this.policy.shouldMove(waiting.eraseCount, eraseCount, eraseCount);
  }

  async #take(purpose: Purpose): Promise<Entry> {
    for (;;) {
      const block = await (this.supply ? this.supply.next(purpose) : this.holdNext(purpose));
      if (block === undefined) {
        throw new UbiError('ENOSPC', 'no-free-block', 'The flash has no free block to write to.');
      }
      const entry = this.#ledger.entries[block]!;
      if (!entry.unproven || (await this.prove(block))) return entry;
    }
  }

  async #retire(entry: Entry, cause: unknown): Promise<void> {
    const affordable = () => this.#io.canMarkBad && this.#options.canRetire?.() !== false;
    // A cut after the mark must not leave a fastmap that still counts on the block.
    if (affordable()) await this.supply?.invalidate();
    if (!affordable()) throw this.giveUp(entry.block, cause);
    await this.#io.markBad(entry.block);
    this.#ledger.put(entry, 'bad');
    entry.owner = undefined;
    this.#options.onEvent?.({ type: 'blockRetired', block: entry.block });
  }
}
