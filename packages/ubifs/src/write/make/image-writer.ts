// Fills the main area of a new image, LEB after LEB, and keeps what the index and the space table need to know.
import { alignUp } from '@ubi/media';
import { footprint, type Place } from '../../format/node.ts';
import type { LebUse } from '../../format/space-table.ts';
import { firstMainLeb } from '../../format/superblock.ts';
import type { Geometry } from '../../format/geometry.ts';
import type { ByteSink } from '../make-options.ts';
import { pad } from '../nodes.ts';

export class ImageWriter {
  /** One for each finished LEB of the main area. */
  readonly uses: LebUse[] = [];
  /** Whether the LEBs from here on are the index's. */
  index = false;
  readonly #geometry: Geometry;
  readonly #output: ByteSink;
  readonly #finished: { leb: number; bytes: Uint8Array }[] = [];
  readonly #spareBuffers: Uint8Array[] = [];
  #bytes: Uint8Array;
  #end = 0;

  constructor(geometry: Geometry, output: ByteSink) {
    this.#geometry = geometry;
    this.#output = output;
    this.#bytes = new Uint8Array(geometry.lebSize);
  }

  /** The LEB in hand. */
  get leb(): number {
    return firstMainLeb(this.#geometry) + this.uses.length;
  }

  append(node: Uint8Array): Place {
    const { length } = node;
    if (this.#end + length > this.#geometry.lebSize) this.finishLeb();
    const offset = this.#end;
    this.#end += footprint(length);
    this.#bytes.set(node, offset);
    this.#bytes.fill(0xff, offset + length, this.#end);
    return { leb: this.leb, offset, length };
  }

  finishLeb(): void {
    const { lebSize, pageSize } = this.#geometry;
    const written = alignUp(this.#end, pageSize);
    pad(this.#bytes.subarray(this.#end, written));
    this.#finished.push({ leb: this.leb, bytes: this.#bytes.fill(0xff, written) });
    this.uses.push({ free: lebSize - written, dirty: written - this.#end, index: this.index });
    this.#bytes = this.#spareBuffers.pop() ?? new Uint8Array(lebSize);
    this.#end = 0;
  }

  /** Hands the finished LEBs to the output. Those beyond the limit are only counted, to say how many are needed. */
  async drain(): Promise<void> {
    for (const { leb, bytes } of this.#finished.splice(0)) {
      if (leb < this.#geometry.maxLebCount) await this.#output.write(leb * bytes.length, bytes);
      this.#spareBuffers.push(bytes);
    }
  }

  /** For a LEB before the main area, once that is finished. */
  async writeLeb(leb: number, contents: Uint8Array = new Uint8Array(0)): Promise<void> {
    this.#bytes.fill(0xff).set(contents);
    await this.#output.write(leb * this.#bytes.length, this.#bytes);
  }
}
