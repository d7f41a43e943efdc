// An image with no free blocks, as a chip that has plenty. A block of the chip gets a slot in the file
// once it has a VID header, and gives it back when it is erased. Free blocks exist only in our answers.
import {
  decodeVidHeader,
  encodeEcHeader,
  encodeVidHeader,
  LAYOUT_VOLUME_ID,
  UbiError,
  type Layout,
} from '@ubi/media';
import type { Geometry, Mtd } from '@ubi/mtd';
import { writePadded } from '../file-flash.ts';
import type { BlockKind, FoundImage } from '../find/place.ts';
import { readPadded, type ByteStore } from '../source.ts';

export interface PackedOptions {
  readonly layout: Layout;
  readonly geometry: Geometry;
  /** Whether the file may grow and shrink. If not, slots that fall empty become free blocks. */
  readonly resizable: boolean;
  /** The kinds of slot that may be bad on the chip. Only an image that is not resizable has any. */
  readonly bad: readonly BlockKind[];
  /** The slots of the two tables in force. */
  readonly tableSlots: readonly (number | undefined)[];
  readonly maxSequence: bigint;
}

/** Stands for the block in a slot that must be left alone. */
const NO_BLOCK = -1;

export class PackedFlash implements Mtd {
  readonly geometry: Geometry;
  readonly #store: ByteStore;
  readonly #found: FoundImage;
  readonly #options: PackedOptions;
  readonly #slotOf = new Map<number, number>();
  /** For each slot, the block in it. */
  readonly #blockIn: (number | undefined)[];
  readonly #tableSlots: (number | undefined)[];
  /** Free blocks that nothing was put in, which keep their erase counts. */
  readonly #stillFree = new Set<number>();
  /** No slot below this one is empty. */
  #firstHole = 0;
  #maxSequence: bigint;
  /** The block being written. It reaches the file in one piece, when UBI turns to another. */
  #open: number | undefined;
  readonly #buffer: Uint8Array;
  /** The headers of a free block. */
  readonly #free: Uint8Array;
  #endMarker: Uint8Array | undefined;

  constructor(store: ByteStore, found: FoundImage, options: PackedOptions) {
    this.geometry = options.geometry;
    this.#store = store;
    this.#found = found;
    this.#options = options;
    this.#blockIn = found.blocks.map((kind, slot) => (kind === 'written' ? slot : undefined));
    for (const slot of this.#blockIn) if (slot !== undefined) this.#slotOf.set(slot, slot);
    for (const [slot, kind] of found.blocks.entries()) {
      if (options.bad.includes(kind)) this.#blockIn[slot] = NO_BLOCK;
      if (kind === 'free') this.#stillFree.add(slot);
    }
    this.#tableSlots = [...options.tableSlots];
    this.#maxSequence = options.maxSequence;
    this.#buffer = new Uint8Array(found.pebSize);
    this.#free = encodeEcHeader(found.identity, new Uint8Array(options.layout.dataOffset).fill(0xff));
  }

  #position(slot: number): number {
    return this.#found.offset + slot * this.#found.pebSize;
  }

  async #readEndMarker(): Promise<Uint8Array> {
    if (this.#endMarker) return this.#endMarker;
    this.#endMarker = new Uint8Array(this.#found.pebSize);
    await readPadded(this.#store, this.#position(this.#found.blocks.length), this.#endMarker);
    return this.#endMarker;
  }

  async #put(slot: number, offset: number, data: Uint8Array): Promise<void> {
    // A growing image overwrites it.
    if (this.#found.endMarkers > 0) await this.#readEndMarker();
    this.#stillFree.delete(slot);
    await writePadded(this.#store, this.#position(slot) + offset, data);
  }

  async read(block: number, offset: number, into: Uint8Array): Promise<'clean'> {
    const slot = this.#slotOf.get(block);
    if (block === this.#open) into.set(this.#buffer.subarray(offset, offset + into.length));
    else if (slot !== undefined) await readPadded(this.#store, this.#position(slot) + offset, into);
    else into.fill(0xff).set(this.#free.subarray(offset, offset + into.length));
    return 'clean';
  }

  async write(block: number, offset: number, data: Uint8Array): Promise<void> {
    if (block !== this.#open) {
      await this.#commit();
      const slot = this.#slotOf.get(block);
      if (slot !== undefined) return this.#put(slot, offset, data);
      // Every block keeps the image's own EC header.
      if (offset === 0) return;
      this.#open = block;
      this.#buffer.fill(0xff).set(this.#free);
    }
    this.#buffer.set(data, offset);
  }

  async erase(block: number): Promise<void> {
    await this.#commit();
    const slot = this.#slotOf.get(block);
    if (slot !== undefined) await this.#vacate(slot);
  }

  async sync(): Promise<void> {
    await this.#commit();
    await this.#store.sync?.();
  }

  /** Breaks both magics, as UBI does on NOR. After a kill, any attach takes the block for half erased. */
  async #vacate(slot: number): Promise<void> {
    const { vidHeaderOffset } = this.#options.layout;
    await this.#put(
      slot,
      0,
      this.#free
        .slice()
        .fill(0, 0, 4)
        .fill(0, vidHeaderOffset, vidHeaderOffset + 4),
    );
    this.#slotOf.delete(this.#blockIn[slot]!);
    this.#blockIn[slot] = undefined;
    this.#firstHole = Math.min(this.#firstHole, slot);
    const copy = this.#tableSlots.indexOf(slot);
    if (copy >= 0) this.#tableSlots[copy] = undefined;
  }

  #nextHole(): number {
    while (this.#blockIn[this.#firstHole] !== undefined) this.#firstHole++;
    return this.#firstHole;
  }

  async #commit(): Promise<void> {
    const block = this.#open;
    if (block === undefined) return;
    const { vidHeaderOffset, dataOffset } = this.#options.layout;
    const vid = decodeVidHeader(this.#buffer.subarray(vidHeaderOffset));
    const header = vid.state === 'valid' ? vid.header : undefined;
    if (header && header.sequence > this.#maxSequence) this.#maxSequence = header.sequence;
    const copy = header?.volumeId === LAYOUT_VOLUME_ID ? header.leb : undefined;
    const old = copy === undefined ? undefined : this.#tableSlots[copy];
    // A table takes the place of its old self, so it needs no room. A kill here leaves the other copy.
    if (old !== undefined) await this.#vacate(old);
    const slot = old ?? this.#nextHole();
    if (slot >= this.#found.blocks.length && !this.#options.resizable) {
      throw new UbiError('ENOSPC', 'no-room-in-file', 'The image has no block left, and cannot grow.');
    }
    const barrier = () => (copy === undefined ? undefined : this.#store.sync?.());
    await barrier();
    if (this.#position(slot) >= this.#store.size) {
      await this.#put(slot, 0, this.#buffer);
    } else {
      // The slot has old data in it, so the headers go last: a kill between leaves it empty.
      await this.#put(slot, dataOffset, this.#buffer.subarray(dataOffset));
      await barrier();
      await this.#put(slot, 0, this.#buffer.subarray(0, dataOffset));
    }
    await barrier();
    if (copy !== undefined) this.#tableSlots[copy] = slot;
    this.#blockIn[slot] = block;
    this.#slotOf.set(block, slot);
    this.#open = undefined;
  }

  /** Grows the file to `slots` now, so that a full disk stops an edit before it has changed anything. */
  async claim(slots: number): Promise<void> {
    const { size } = this.#store;
    try {
      if (this.#position(slots) > size)
        await writePadded(this.#store, this.#position(slots), new Uint8Array(0));
    } catch (error) {
      await this.#store.resize(size);
      throw error;
    }
  }

  /** Moves the last blocks into the holes, and returns how many slots are then in use. */
  async #closeHoles(): Promise<number> {
    const { vidHeaderOffset, dataOffset } = this.#options.layout;
    const count = this.#slotOf.size;
    const slots = [...this.#blockIn.keys()];
    const holes = slots.filter((slot) => slot < count && this.#blockIn[slot] === undefined);
    const movers = slots.filter((slot) => slot >= count && this.#blockIn[slot] !== undefined);
    const [headers, data] = [this.#buffer.subarray(0, dataOffset), this.#buffer.subarray(dataOffset)];
    for (const [index, from] of movers.entries()) {
      await readPadded(this.#store, this.#position(from) + dataOffset, data);
      await this.#put(holes[index]!, dataOffset, data);
    }
    await this.#store.sync?.();
    // Each copy gets a newer sequence number: a kill before the file is cut leaves old copies, and no tie.
    for (const [index, from] of movers.entries()) {
      await readPadded(this.#store, this.#position(from), headers);
      const vidBytes = headers.subarray(vidHeaderOffset);
      const vid = decodeVidHeader(vidBytes);
      if (vid.state === 'valid') encodeVidHeader({ ...vid.header, sequence: ++this.#maxSequence }, vidBytes);
      await this.#put(holes[index]!, 0, headers);
    }
    await this.#store.sync?.();
    return count;
  }

  /** Leaves a file that ubiformat can flash. Call it after UBI has let go. */
  async finish(): Promise<void> {
    await this.#commit();
    if (this.#options.resizable) {
      const count = await this.#closeHoles();
      const markers = this.#found.endMarkers;
      for (let index = 0; index < markers; index++)
        await this.#put(count + index, 0, await this.#readEndMarker());
      const size = this.#position(count + markers);
      await (size < this.#store.size
        ? this.#store.resize(size)
        : writePadded(this.#store, size, new Uint8Array(0)));
    } else {
      const { dataOffset } = this.#options.layout;
      const erased = this.#buffer.fill(0xff).subarray(dataOffset);
      for (const [slot, block] of this.#blockIn.entries()) {
        if (block !== undefined || this.#stillFree.has(slot)) continue;
        await this.#put(slot, dataOffset, erased);
        await this.#put(slot, 0, this.#free);
      }
    }
    await this.#store.sync?.();
  }
}
