import { programmedLength } from '@ubi/media';
import type { Geometry } from '@ubi/mtd';
import type { Block } from './block.ts';
import type { Random } from './random.ts';

/**
 * What a power cut leaves of the operation that it hits.
 *
 * |           | A write                                   | An erase                                    |
 * |-----------|-------------------------------------------|---------------------------------------------|
 * | `partial` | A prefix is written                       | Half erased: NAND's start, or NOR's end     |
 * | `garbage` | A prefix, then a page that ECC cannot fix | NAND is unreadable; NOR's start is zeroed   |
 */
export type Tear = 'undone' | 'done' | 'partial' | 'garbage';

/** Does the physical harm of faults to blocks of one geometry. */
export class Damage {
  readonly #hasEcc: boolean;
  readonly #bytewise: boolean;
  readonly #pageSize: number;
  readonly #subPageSize: number;
  readonly #random: Random;

  constructor({ kind, pageSize, subPageSize = pageSize }: Geometry, random: Random) {
    this.#hasEcc = kind === 'nand';
    this.#bytewise = kind === 'nor' && pageSize === 1;
    this.#pageSize = pageSize;
    this.#subPageSize = subPageSize;
    this.#random = random;
  }

  tearWrite(block: Block, offset: number, data: Uint8Array, tear: 'partial' | 'garbage'): void {
    const unit = this.#subPageSize;
    const reached = this.#random.below(programmedLength(data));
    // Not `slice`, which for a Buffer is the caller's own memory.
    const torn = new Uint8Array(data.subarray(0, reached - (reached % unit) + unit));
    // What the write had not reached keeps its old value, which on NOR need not be 0xFF.
    block.read(offset + reached, torn.subarray(reached));
    block.store(offset, torn.subarray(0, programmedLength(torn, unit)));
    if (tear === 'partial') return;
    if (this.#hasEcc) {
      const start = Math.max(0, reached - ((offset + reached) % this.#pageSize));
      this.#garble(block, offset + start, Math.min(this.#pageSize, data.length - start));
    } else if (data.length) {
      const someBits = data[reached]! | this.#random.below(256);
      torn[reached]! &= someBits;
      block.store(offset, torn);
    }
  }

  tearErase(block: Block, tear: 'partial' | 'garbage'): void {
    const unit = this.#subPageSize;
    const reached = unit * (1 + this.#random.below(block.length / unit));
    if (block.length === 0) return;
    if (tear === 'garbage') {
      // NOR programs every cell before it erases them.
      if (this.#hasEcc) this.#garble(block, 0, block.length);
      else block.bytes.fill(0, 0, reached);
    } else if (this.#bytewise) {
      block.length = reached;
    } else {
      block.bytes.fill(0xff, 0, reached);
      for (const at of block.damage?.keys() ?? []) if (at < reached) block.damage!.delete(at);
    }
  }

  /** Flash with no ECC cannot tell either way: the byte just changes. */
  flipBits(block: Block, offset: number, correctable: boolean): void {
    const start = offset - (offset % this.#subPageSize);
    if (!correctable || !this.#hasEcc) {
      const page = new Uint8Array(this.#subPageSize);
      block.read(start, page);
      page[offset - start]! ^= 3 << this.#random.below(7);
      block.store(start, page);
    }
    if (!this.#hasEcc || block.damage?.get(start) === 'uncorrectable') return;
    (block.damage ??= new Map()).set(start, correctable ? 'corrected' : 'uncorrectable');
  }

  #garble(block: Block, offset: number, length: number): void {
    const noise = new Uint8Array(length);
    for (let at = 0; at < length; at++) noise[at] = this.#random.below(256);
    block.store(offset, noise);
    block.damage ??= new Map();
    for (let at = 0; at < length; at += this.#subPageSize) block.damage.set(offset + at, 'uncorrectable');
  }
}
