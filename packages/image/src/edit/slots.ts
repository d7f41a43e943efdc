// The block-sized slots of a compact image in its file, and the orders of writes that survive a kill.
import { encodeEcHeader, HEADER_BYTES, type EcHeader } from '@ubi/media';
import { writePadded } from '../file-flash.ts';
import type { FoundImage } from '../find/found.ts';
import { readPadded, type ByteStore } from '../source.ts';

type Placed = Pick<FoundImage, 'offset' | 'pebSize' | 'identity' | 'endMarkers'> & {
  readonly blocks: { readonly length: number };
};

export class Slots {
  readonly identity: EcHeader;
  /** The headers of a free block. */
  readonly freeHeaders: Uint8Array;
  readonly #store: ByteStore;
  readonly #found: Placed;
  /** Both magics are broken, as UBI does it on NOR. Any attach takes such a block for half erased. */
  readonly #deadHeaders: Uint8Array;
  /** The slots that are known to have those. */
  readonly #dead = new Set<number>();
  #endMarker: Uint8Array | undefined;

  constructor(store: ByteStore, found: Placed) {
    const { vidHeaderOffset, dataOffset } = (this.identity = found.identity);
    this.#store = store;
    this.#found = found;
    this.freeHeaders = encodeEcHeader(found.identity, new Uint8Array(dataOffset).fill(0xff));
    this.#deadHeaders = this.freeHeaders
      .slice()
      .fill(0, 0, 4)
      .fill(0, vidHeaderOffset, vidHeaderOffset + 4);
  }

  #position(slot: number): number {
    return this.#found.offset + slot * this.#found.pebSize;
  }

  /** It is kept from before the first write, since a growing image overwrites it. */
  async #readEndMarker(): Promise<Uint8Array | undefined> {
    if (this.#found.endMarkers > 0 && !this.#endMarker) {
      const marker = new Uint8Array(this.#found.pebSize);
      await this.read(this.#found.blocks.length, 0, marker);
      this.#endMarker = marker;
    }
    return this.#endMarker;
  }

  async read(slot: number, offset: number, into: Uint8Array): Promise<void> {
    await readPadded(this.#store, this.#position(slot) + offset, into);
  }

  async write(slot: number, offset: number, data: Uint8Array): Promise<void> {
    await this.#readEndMarker();
    await writePadded(this.#store, this.#position(slot) + offset, data);
  }

  async sync(): Promise<void> {
    await this.#store.sync?.();
  }

  /** Makes what the slot holds count for nothing. */
  async vacate(slot: number): Promise<void> {
    if (!this.#dead.has(slot)) await this.write(slot, 0, this.#deadHeaders);
    this.#dead.add(slot);
  }

  /** The first half of filling a slot. A kill before the second leaves it vacated. */
  async writeData(slot: number, block: Uint8Array): Promise<void> {
    const { dataOffset } = this.identity;
    await this.vacate(slot);
    await this.write(slot, dataOffset, block.subarray(dataOffset));
  }

  async writeHeaders(slot: number, block: Uint8Array): Promise<void> {
    this.#dead.delete(slot);
    // The EC header goes last. With it whole and the VID header not, Linux would keep the block aside for good.
    await this.write(slot, HEADER_BYTES, block.subarray(HEADER_BYTES, this.identity.dataOffset));
    await this.write(slot, 0, block.subarray(0, HEADER_BYTES));
  }

  /** Grows the file to hold `count` slots, or leaves it as it is. A kill leaves dead blocks, or more end markers. */
  async reserve(count: number): Promise<void> {
    const { pebSize, blocks, endMarkers } = this.#found;
    if (count <= blocks.length) return;
    const { size } = this.#store;
    const marker = await this.#readEndMarker();
    const filler = marker ?? new Uint8Array(pebSize).fill(0xff);
    if (!marker) filler.set(this.#deadHeaders);
    try {
      for (let slot = blocks.length + endMarkers; slot < count + endMarkers; slot++) {
        await this.write(slot, 0, filler);
        if (!marker) this.#dead.add(slot);
      }
    } catch (error) {
      await this.#store.resize(size);
      throw error;
    }
  }

  /** Ends the file after `count` slots and its end markers. */
  async cut(count: number): Promise<void> {
    const marker = await this.#readEndMarker();
    const end = count + this.#found.endMarkers;
    // From the file's end back: a marker ends the image, and an old block behind one would pass for other data.
    const present = Math.ceil((this.#store.size - this.#found.offset) / this.#found.pebSize);
    for (let slot = present - 1; marker && slot >= count; slot--) await this.write(slot, 0, marker);
    if (this.#position(end) < this.#store.size) await this.#store.resize(this.#position(end));
    else await this.write(end, 0, new Uint8Array(0));
  }
}
