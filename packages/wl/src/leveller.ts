import type { BlockIo } from '@ubi/io';
import { UbiError } from '@ubi/media';
import type { Blocks } from './blocks.ts';
import type { PlacedBlock } from './entry.ts';
import { Lock } from './lock.ts';
import type { BlockEvent, Mover } from './seams.ts';

/** The background does this many steps, then lets the event loop turn. */
const STEPS_PER_TURN = 16;

/** Runs the deferred work: erases, scrubbing, and the moves that level wear. */
export class Leveller {
  readonly #io: BlockIo;
  readonly #blocks: Blocks;
  readonly #mover: Mover;
  readonly #onEvent: ((event: BlockEvent) => void) | undefined;
  /** One step at a time. Taken before any LEB's lock, and never by someone who holds one. */
  readonly #stepping = new Lock();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(io: BlockIo, blocks: Blocks, mover: Mover, onEvent?: (event: BlockEvent) => void) {
    this.#io = io;
    this.#blocks = blocks;
    this.#mover = mover;
    this.#onEvent = onEvent;
  }

  get running(): boolean {
    return this.#blocks.onWork !== undefined;
  }

  /** From now on deferred work also runs by itself, on timers that keep no process alive. */
  start(): void {
    this.#blocks.onWork = () => this.#schedule();
    this.#schedule();
  }

  /** Does all deferred work. It ends even while callers keep adding more. */
  async flush(
    signal?: AbortSignal,
    onProgress?: (doneBlocks: number, totalBlocks: number) => void,
  ): Promise<void> {
    for (let done = 1; done <= 4 * this.#blocks.all.length; done++) {
      if (signal) await this.#io.heed(signal);
      if (!(await this.#step(true))) break;
      onProgress?.(done, done + this.#blocks.backlog);
    }
    await this.#blocks.settleSupply();
  }

  /**
   * For callers to await between writes, with no lock held. If they outrun the background, or there is
   * none, this makes the moves that are due, at most one for each erase that was made meanwhile.
   */
  keepUp(): Promise<void> | undefined {
    const steps = this.#blocks.unlevelledErases;
    if (steps === 0) return undefined;
    this.#blocks.unlevelledErases = 0;
    return this.#unattended(steps, false);
  }

  /** Moves the data out of a used block, and erases it. */
  async vacate(block: number): Promise<void> {
    await this.#stepping.run(() => this.#move(this.#blocks.all[block]!));
  }

  /** Reads a block through and, if bits have flipped or with `force`, renews it. Returns whether it did. */
  async scrub(block: number, { force = false } = {}): Promise<boolean> {
    const blocks = this.#blocks;
    const entry = blocks.all[block]!;
    const due = await blocks.atRest(async () => {
      if (!['free', 'held', 'fresh', 'used', 'scrub'].includes(entry.place)) return false;
      if (!force && (await this.#io.read(block, 0, new Uint8Array(this.#io.layout.pebSize))) === 'clean')
        return false;
      this.#io.guard.assertWritable();
      if (entry.place !== 'free' && entry.place !== 'held') {
        blocks.scrub(block);
        return true;
      }
      if (await blocks.renewEmpty(block, { suspect: !force }))
        this.#onEvent?.({ type: 'blockScrubbed', block });
      return true;
    });
    if (due) await this.#stepping.run(async () => entry.place === 'scrub' && this.#move(entry));
    return due && entry.place !== 'unmovable' && entry.place !== 'scrub';
  }

  /** Ends the background work, and waits for the step that it is in. */
  async stop(): Promise<void> {
    this.#blocks.onWork = undefined;
    clearTimeout(this.#timer);
    await this.#stepping.run(async () => {});
  }

  #schedule(): void {
    if (this.#timer !== undefined || !this.running) return;
    this.#timer = setTimeout(() => void this.#unattended(STEPS_PER_TURN, true), 0);
    (this.#timer as { unref?: () => void }).unref?.();
  }

  /** Never rejects: the next caller gets the failure. */
  async #unattended(steps: number, inBackground: boolean): Promise<void> {
    const blocks = this.#blocks;
    const mayGoOn = () => !this.#io.guard.readOnlyReason && (!inBackground || this.running);
    try {
      let left = steps;
      while (left > 0 && mayGoOn() && (await this.#step(inBackground))) left--;
      if (!inBackground) return;
      this.#timer = undefined;
      if (left === 0 || (mayGoOn() && blocks.toErase.size)) this.#schedule();
      else if (mayGoOn()) await this.#stepping.run(async () => blocks.settleSupply());
    } catch (error) {
      this.#io.guard.tripUnseen(error);
    }
  }

  /** Returns whether there was anything to do. */
  async #step(erasing: boolean): Promise<boolean> {
    const blocks = this.#blocks;
    const turn = this.#stepping.acquire();
    if (turn) await turn;
    try {
      if (erasing && blocks.toErase.size) {
        await blocks.eraseNext();
        return true;
      }
      const source = blocks.nextToMove();
      if (!source) blocks.unlevelledErases = 0;
      return source !== undefined && (await this.#move(source));
    } finally {
      this.#stepping.release();
    }
  }

  /** Returns false if there is no block to move to. */
  async #move(entry: PlacedBlock): Promise<boolean> {
    const { block, owner, place } = entry;
    if (!owner) return true;
    let outcome;
    try {
      outcome = await this.#mover.move(owner, block);
    } catch (error) {
      if (error instanceof UbiError && error.reason === 'no-free-block') return false;
      throw error;
    }
    if (outcome === 'moved') {
      await this.#blocks.eraseDeadCopies(owner.volumeId, owner.leb);
      this.#onEvent?.({ type: place === 'scrub' ? 'blockScrubbed' : 'blockMoved', block, owner });
    } else if (outcome === 'unreadable' && entry.owner === owner && entry.place !== 'erase') {
      this.#blocks.pin(block);
    }
    return true;
  }
}
