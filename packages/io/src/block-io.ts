import {
  alignUp,
  asBytes,
  encodeEcHeader,
  encodeVidHeader,
  HEADER_BYTES,
  UbiError,
  type Layout,
  type VidHeader,
} from '@ubi/media';
import { isBadBlockError, isReadOnly, type MaybePromise, type Mtd } from '@ubi/mtd';
import { Barrier, type Phase } from './barrier.ts';
import { BlockReader, RETRIES } from './block-reader.ts';
import { WriteGuard } from './guard.ts';

const TORTURE_PATTERNS = [0xa5, 0x5a, 0x00];
const MAX_SEQUENCE = 2n ** 64n - 1n;

/**
 * Adds writing and erasing. An EBADBLOCK error is passed up; any other failure of the backend also trips the guard.
 *
 * A block's life is `erase` and `writeEcHeader`, which clear it, then `writeVidHeader` and `writeData`, which fill
 * it. The barrier syncs the backend at each change from one phase to the other.
 */
export class BlockIo extends BlockReader {
  readonly guard = new WriteGuard();
  /** Goes into every EC header. */
  imageSequence = 0;
  /** The highest sequence number on the chip. Each VID header that is written gets the next. */
  sequence = 0n;

  #changeCount = 0;
  readonly #mtd: Mtd;
  readonly #ecPage: Uint8Array;
  readonly #vidPage: Uint8Array;
  readonly #vidInPage: Uint8Array;
  readonly #vidPageOffset: number;
  readonly #barrier: Barrier;

  constructor(mtd: Mtd, layout: Layout) {
    super(mtd, layout);
    this.#mtd = mtd;
    this.#barrier = new Barrier(mtd, this.guard);
    const shift = layout.vidHeaderOffset % layout.subPageSize;
    this.#ecPage = new Uint8Array(alignUp(HEADER_BYTES, layout.subPageSize)).fill(0xff);
    this.#vidPage = this.#ecPage.slice();
    this.#vidInPage = this.#vidPage.subarray(shift);
    this.#vidPageOffset = layout.vidHeaderOffset - shift;
    if (isReadOnly(mtd)) this.guard.forbid('its flash is');
    if (this.#vidPageOffset === 0) {
      this.guard.forbid(
        `both headers lie in one ${layout.subPageSize}-byte write unit: give the sub-page size`,
      );
    }
  }

  /** How many writes and erases were started. */
  get changeCount(): number {
    return this.#changeCount;
  }

  get canMarkBad(): boolean {
    return this.#mtd.markBad !== undefined;
  }

  /** Header writes share a buffer: make one at a time. */
  writeEcHeader(block: number, eraseCount: number): Promise<void> {
    const { vidHeaderOffset, dataOffset } = this.layout;
    encodeEcHeader(
      { eraseCount, vidHeaderOffset, dataOffset, imageSequence: this.imageSequence },
      this.#ecPage,
    );
    return this.#program('clear', block, 0, this.#ecPage);
  }

  writeVidHeader(block: number, header: VidHeader): Promise<void> {
    encodeVidHeader(header, this.#vidInPage);
    return this.#program('fill', block, this.#vidPageOffset, this.#vidPage);
  }

  nextSequence(): bigint {
    if (this.sequence < MAX_SEQUENCE) return ++this.sequence;
    throw this.guard.trip(
      new UbiError('EOVERFLOW', 'sequence-overflow', 'The sequence numbers are used up.'),
    );
  }

  /** Writes whole pages at an offset within the block's LEB. */
  writeData(block: number, offset: number, data: Uint8Array): Promise<void> {
    return this.#program('fill', block, this.layout.dataOffset + offset, asBytes(data));
  }

  /** Erases a block, after testing it with patterns if `torture`. Returns how many erases that took. */
  async erase(block: number, { torture = false } = {}): Promise<number> {
    const { kind, pageSize } = this.geometry;
    if (kind === 'nor' && pageSize === 1) await this.#invalidateHeaders(block);
    if (torture) await this.#torture(block);
    for (let retry = 0; ; retry++) {
      try {
        await this.#eraseOnce(block);
        return torture ? TORTURE_PATTERNS.length + 1 : 1;
      } catch (error) {
        if (retry === RETRIES || !isBadBlockError(error)) throw error;
      }
    }
  }

  async markBad(block: number): Promise<void> {
    this.guard.assertWritable();
    this.#changeCount++;
    try {
      await this.#mtd.markBad?.(block);
      this.#barrier.after('clear');
    } catch (error) {
      throw this.guard.trip(error);
    }
  }

  /** Makes all finished changes durable. */
  sync(): Promise<void> | undefined {
    return this.#barrier.sync();
  }

  protected override failed(error: unknown): unknown {
    return this.guard.trip(error);
  }

  #program(phase: Phase, block: number, offset: number, data: Uint8Array): Promise<void> {
    return this.#change(phase, data.length, () => this.#mtd.write(block, offset, data));
  }

  #eraseOnce(block: number): Promise<void> {
    return this.#change('clear', this.layout.pebSize, () => this.#mtd.erase(block));
  }

  /** Every write and erase goes through here: the barrier, the guard, then the backend. */
  async #change(phase: Phase, bytes: number, operation: () => MaybePromise<void>): Promise<void> {
    if (this.#mtd.sync) await this.#barrier.before(phase);
    this.guard.assertWritable();
    this.#changeCount++;
    this.bytesThisTurn += bytes;
    try {
      const pending = operation();
      if (pending) await pending;
    } catch (error) {
      throw isBadBlockError(error) ? error : this.guard.trip(error);
    } finally {
      this.#barrier.after(phase);
    }
  }

  // NOR erases slowly, and from the end: a cut would leave good headers on ruined data. The EC header
  // goes first, since a bad VID header behind a good one would be kept for ever as corruption.
  async #invalidateHeaders(block: number): Promise<void> {
    const { ec, vid } = await this.readHeaders(block);
    const zeros = new Uint8Array(4);
    if (ec.decoded.state === 'valid') await this.#program('clear', block, 0, zeros);
    if (vid.decoded.state === 'valid')
      await this.#program('clear', block, this.layout.vidHeaderOffset, zeros);
  }

  async #torture(block: number): Promise<void> {
    const bytes = new Uint8Array(this.layout.pebSize);
    const expect = async (pattern: number) => {
      if (
        (await this.read(block, 0, bytes.fill(~pattern))) === 'clean' &&
        bytes.every((byte) => byte === pattern)
      )
        return;
      throw new UbiError('EBADBLOCK', 'torture-failed', `Block ${block} does not hold a test pattern.`);
    };
    for (const pattern of TORTURE_PATTERNS) {
      await this.#eraseOnce(block);
      await expect(0xff);
      await this.#program('clear', block, 0, bytes.fill(pattern));
      await expect(pattern);
    }
  }
}
