import type { ReadResult } from '@ubi/mtd';

const NOTHING = new Uint8Array(0);

/** One block's cells and health. Chips share a block until one of them changes it. */
export class Block {
  /** The one chip that may change this block in place. */
  readonly owner: object | undefined;
  /** Holds the first `length` bytes. The rest of the block is erased, and takes no memory. */
  bytes: Uint8Array = NOTHING;
  length = 0;
  /** What ECC says of the sub-page at each offset, where that is not 'clean'. */
  damage: Map<number, ReadResult> | undefined;
  eraseCount = 0;
  readsSinceErase = 0;
  bad = false;
  failsWrites = false;
  failsErases = false;

  constructor(owner?: object) {
    this.owner = owner;
  }

  copyFor(owner: object): Block {
    const copy = new Block(owner);
    if (this.length) copy.bytes = this.bytes.slice(0, this.length);
    copy.length = this.length;
    copy.damage = this.damage && new Map(this.damage);
    copy.eraseCount = this.eraseCount;
    copy.readsSinceErase = this.readsSinceErase;
    copy.bad = this.bad;
    copy.failsWrites = this.failsWrites;
    copy.failsErases = this.failsErases;
    return copy;
  }

  read(offset: number, into: Uint8Array): void {
    const stored = offset < this.length ? this.length - offset : 0;
    if (stored)
      into.set(this.bytes.subarray(offset, stored < into.length ? this.length : offset + into.length));
    if (stored < into.length) into.fill(0xff, stored);
  }

  store(offset: number, data: Uint8Array): void {
    const end = offset + data.length;
    if (end > this.bytes.length) {
      const grown = new Uint8Array(Math.max(end, this.length * 1.5));
      if (this.length) grown.set(this.bytes.subarray(0, this.length));
      this.bytes = grown;
    }
    if (offset > this.length) this.bytes.fill(0xff, this.length, offset);
    this.bytes.set(data, offset);
    if (end > this.length) this.length = end;
  }

  erase(): void {
    this.length = 0;
    this.damage = undefined;
    this.readsSinceErase = 0;
  }

  /** The worst that ECC says of the sub-pages in a range. */
  health(offset: number, length: number, subPageSize: number): ReadResult {
    let worst: ReadResult = 'clean';
    for (const [at, result] of this.damage ?? []) {
      if (at < offset + length && at + subPageSize > offset && worst !== 'uncorrectable') worst = result;
    }
    return worst;
  }
}
