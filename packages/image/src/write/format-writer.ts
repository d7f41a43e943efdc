// A format's erases and writes, and what it does about blocks that fail.
import type { BlockIo } from '@ubi/io';
import { alignUp, MAX_ERASE_COUNT, programmedLength, UbiError, type VidHeader } from '@ubi/media';
import { isBadBlockError } from '@ubi/mtd';

/** So many failed blocks in a row point to the driver or a lock, not to wear. ubiformat stops there too. */
const MAX_FAILURES_IN_A_ROW = 4;

export class FormatWriter {
  /** The blocks that this format has marked bad. */
  readonly marked: number[] = [];
  readonly #io: BlockIo;
  /** Of the blocks that are free. */
  readonly #eraseCounts = new Map<number, number>();
  /** The failures since a block last worked. A mark is for ever, so it waits until the flash proves to work. */
  #failures: { block: number; isBad: boolean }[] = [];

  constructor(io: BlockIo) {
    this.#io = io;
  }

  /** In the order of the flash. */
  get free(): number[] {
    return [...this.#eraseCounts.keys()].sort((a, b) => a - b);
  }

  /** Makes a block free, unless it fails. */
  async erase(block: number, eraseCount: number): Promise<void> {
    const io = this.#io;
    this.#eraseCounts.set(block, eraseCount);
    const works =
      (await this.#works(() => io.erase(block))) &&
      ((await this.#works(() => io.writeEcHeader(block, eraseCount))) || (await this.#passesTorture(block)));
    if (works) await this.markFailed();
    else this.#noteFailure(block, true);
  }

  /** Writes a LEB to a free block. If that fails, the block is free again or bad, and the result is false. */
  async write(block: number, vid: VidHeader, leb: Uint8Array): Promise<boolean> {
    const io = this.#io;
    const { pageSize } = io.layout;
    // UBIFS appends to a LEB, and NAND takes only one write a page, even one of 0xFF.
    const pages = leb.subarray(
      0,
      Math.max(programmedLength(leb, pageSize), alignUp(vid.dataBytes, pageSize)),
    );
    const works = await this.#works(async () => {
      await io.writeVidHeader(block, vid);
      if (pages.length > 0) await io.writeData(block, 0, pages);
    });
    if (works) await this.markFailed();
    else this.#noteFailure(block, !(await this.#passesTorture(block)));
    return works;
  }

  /** Marks the blocks that have failed since one last worked. */
  async markFailed(): Promise<void> {
    for (const { block } of this.#failures.splice(0).filter(({ isBad }) => isBad)) {
      await this.#io.markBad(block);
      await this.#io.sync();
      this.marked.push(block);
    }
  }

  /** A failed write does not prove a block bad. One that holds the test patterns is free again. */
  #passesTorture(block: number): Promise<boolean> {
    return this.#works(async () => {
      const erases = await this.#io.erase(block, { torture: true });
      this.#eraseCounts.set(block, Math.min(this.#eraseCounts.get(block)! + erases, MAX_ERASE_COUNT));
      await this.#io.writeEcHeader(block, this.#eraseCounts.get(block)!);
    });
  }

  async #works(call: () => Promise<unknown>): Promise<boolean> {
    try {
      await call();
      return true;
    } catch (error) {
      if (!isBadBlockError(error) || !this.#io.canMarkBad) throw error;
      return false;
    }
  }

  #noteFailure(block: number, isBad: boolean): void {
    if (isBad) this.#eraseCounts.delete(block);
    if (this.#failures.push({ block, isBad }) < MAX_FAILURES_IN_A_ROW) return;
    const message =
      `Blocks ${this.#failures.map(({ block }) => block).join(', ')} failed one after another, so the format was ` +
      'stopped and they were not marked bad. Check the driver, and whether the flash is write-protected. ' +
      'If they are really worn out, mark them bad and format again.';
    throw new UbiError('EIO', 'too-many-failures', message);
  }
}
