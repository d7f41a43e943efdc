// An image with no free blocks, as a chip that has plenty. A block of the chip gets a slot in the file
// once it has more than an EC header, and gives it back when it is erased. Free blocks exist only in our answers.
import {
  counted,
  decodeEcHeader,
  decodeVidHeader,
  encodeVidHeader,
  HEADER_BYTES,
  LAYOUT_VOLUME_ID,
  programmedLength,
  UbiError,
} from '@ubi/media';
import { checkRange, type Geometry, type Mtd } from '@ubi/mtd';
import { Lock } from '@ubi/wl';
import type { Slots } from './slots.ts';

export interface PackedOptions {
  readonly geometry: Geometry;
  /** A `taken` slot holds the block of its own number. A `barred` one may be bad on the chip, or is not UBI's. */
  readonly slots: readonly ('taken' | 'free' | 'empty' | 'barred')[];
  /** Whether the file may grow and shrink. If not, slots that fall empty become free blocks. */
  readonly resizable: boolean;
  /** Lets an image that is not resizable run over what follows it. Only for a draft. */
  readonly mayOverflow: boolean;
  /** The slots of the two tables in force. */
  readonly tableSlots: readonly (number | undefined)[];
  readonly maxSequence: bigint;
}

/** Stands for the block in a barred slot. */
const NO_BLOCK = -1;

export function noRoom(blocks: number): UbiError {
  const message = `There is no room: the image would need ${counted(blocks, 'more block')} than it has, and cannot grow. Cut it out with \`convertImage\` and \`compact\`, or if erased room follows it, set \`length\`.`;
  return new UbiError('ENOSPC', 'no-room-in-file', message);
}

export class PackedFlash implements Mtd {
  readonly geometry: Geometry;
  readonly #slots: Slots;
  readonly #options: PackedOptions;
  /** Calls for different blocks share the buffer and the slots, so they run one at a time. */
  readonly #lock = new Lock();
  readonly #slotOf = new Map<number, number>();
  /** For each slot, the block in it. */
  readonly #blockIn: (number | undefined)[];
  readonly #tableSlots: (number | undefined)[];
  /** Free slots that nothing was put in, which keep their erase counts. */
  readonly #stillFree = new Set<number>();
  /** Blocks that were erased, and have no EC header yet. */
  readonly #erased = new Set<number>();
  /** No slot below this one is empty. */
  #firstHole = 0;
  #maxSequence: bigint;
  /** The block being written. It gets its slot when UBI syncs, or turns to another. */
  #open: number | undefined;
  readonly #buffer: Uint8Array;
  #finished = false;

  constructor(slots: Slots, options: PackedOptions) {
    this.geometry = options.geometry;
    this.#slots = slots;
    this.#options = options;
    this.#blockIn = options.slots.map((kind, slot) => {
      if (kind === 'taken') this.#slotOf.set(slot, slot);
      if (kind === 'free') this.#stillFree.add(slot);
      return kind === 'taken' ? slot : kind === 'barred' ? NO_BLOCK : undefined;
    });
    this.#tableSlots = [...options.tableSlots];
    this.#maxSequence = options.maxSequence;
    this.#buffer = new Uint8Array(options.geometry.blockSize);
  }

  /** The most slots that the image has needed at one time. */
  get slotsNeeded(): number {
    return this.#blockIn.length;
  }

  /** Whether `finish` has begun. From then on it is no flash that UBI could be attached to. */
  get isFinished(): boolean {
    return this.#finished;
  }

  #readSlotless(block: number, offset: number, into: Uint8Array): void {
    into.fill(0xff);
    if (!this.#erased.has(block)) into.set(this.#slots.freeHeaders.subarray(offset, offset + into.length));
  }

  read(block: number, offset: number, into: Uint8Array): Promise<'clean'> {
    return this.#lock.run(async () => {
      checkRange(this.geometry, block, offset, into.length);
      const slot = this.#slotOf.get(block);
      if (block === this.#open) into.set(this.#buffer.subarray(offset, offset + into.length));
      else if (slot !== undefined) await this.#slots.read(slot, offset, into);
      else this.#readSlotless(block, offset, into);
      return 'clean' as const;
    }, true);
  }

  write(block: number, offset: number, data: Uint8Array): Promise<void> {
    return this.#lock.run(async () => {
      checkRange(this.geometry, block, offset, data.length);
      if (block !== this.#open) {
        await this.#commit();
        const slot = this.#slotOf.get(block);
        if (slot !== undefined) return this.#slots.write(slot, offset, data);
        // Erase counts mean nothing in a built image, so every block keeps the image's own EC header.
        if (offset === 0 && programmedLength(data) <= HEADER_BYTES && decodeEcHeader(data).state === 'valid')
          return void this.#erased.delete(block);
        this.#readSlotless(block, 0, this.#buffer);
        this.#open = block;
      }
      this.#buffer.set(data, offset);
    });
  }

  erase(block: number): Promise<void> {
    return this.#lock.run(async () => {
      checkRange(this.geometry, block, 0, 0);
      await this.#commit();
      const slot = this.#slotOf.get(block);
      if (slot !== undefined) await this.#vacate(slot);
      this.#erased.add(block);
    });
  }

  sync(): Promise<void> {
    return this.#lock.run(async () => {
      await this.#commit();
      await this.#slots.sync();
    });
  }

  async #vacate(slot: number): Promise<void> {
    await this.#slots.vacate(slot);
    this.#slotOf.delete(this.#blockIn[slot]!);
    this.#blockIn[slot] = undefined;
    this.#firstHole = Math.min(this.#firstHole, slot);
    const copy = this.#tableSlots.indexOf(slot);
    if (copy >= 0) this.#tableSlots[copy] = undefined;
  }

  #nextHole(): number {
    while (this.#blockIn[this.#firstHole] !== undefined) this.#firstHole++;
    const { slots, resizable, mayOverflow } = this.#options;
    if (this.#firstHole >= slots.length && !resizable && !mayOverflow) throw noRoom(1);
    return this.#firstHole;
  }

  async #commit(): Promise<void> {
    const block = this.#open;
    if (block === undefined) return;
    // If this fails, UBI stops writing, and the block is dropped as by a power cut.
    this.#open = undefined;
    const vid = decodeVidHeader(this.#buffer.subarray(this.#slots.identity.vidHeaderOffset));
    const header = vid.state === 'valid' ? vid.header : undefined;
    if (header && header.sequence > this.#maxSequence) this.#maxSequence = header.sequence;
    const copy = header?.volumeId === LAYOUT_VOLUME_ID ? header.leb : undefined;
    const old = copy === undefined ? undefined : this.#tableSlots[copy];
    // A table takes the place of its old self, so it needs no room. A kill here leaves the other copy.
    if (old !== undefined) await this.#vacate(old);
    const slot = old ?? this.#nextHole();
    const barrier = () => (copy === undefined ? undefined : this.#slots.sync());
    this.#stillFree.delete(slot);
    await barrier();
    await this.#slots.writeData(slot, this.#buffer);
    await barrier();
    await this.#slots.writeHeaders(slot, this.#buffer);
    await barrier();
    if (copy !== undefined) this.#tableSlots[copy] = slot;
    this.#blockIn[slot] = block;
    this.#slotOf.set(block, slot);
  }

  /** Grows the file now, so that a full disk stops an edit before it has changed anything. */
  reserve(slots: number): Promise<void> {
    return this.#slots.reserve(slots);
  }

  /** Moves the last blocks into the holes, and returns how many slots are then in use. */
  async #closeHoles(): Promise<number> {
    const { vidHeaderOffset, dataOffset } = this.#slots.identity;
    const count = this.#slotOf.size;
    const slots = [...this.#blockIn.keys()];
    const holes = slots.filter((slot) => slot < count && this.#blockIn[slot] === undefined);
    const movers = slots.filter((slot) => slot >= count && this.#blockIn[slot] !== undefined);
    for (const [index, from] of movers.entries()) {
      await this.#slots.read(from, 0, this.#buffer);
      await this.#slots.writeData(holes[index]!, this.#buffer);
    }
    await this.#slots.sync();
    // Each copy gets a newer sequence number: a kill before the file is cut leaves old copies, and no tie.
    const headers = this.#buffer.subarray(0, dataOffset);
    for (const [index, from] of movers.entries()) {
      await this.#slots.read(from, 0, headers);
      const vidBytes = headers.subarray(vidHeaderOffset);
      const vid = decodeVidHeader(vidBytes);
      if (vid.state === 'valid') encodeVidHeader({ ...vid.header, sequence: ++this.#maxSequence }, vidBytes);
      await this.#slots.writeHeaders(holes[index]!, headers);
    }
    await this.#slots.sync();
    return count;
  }

  async #freeHoles(): Promise<void> {
    this.#buffer.fill(0xff).set(this.#slots.freeHeaders);
    for (const [slot, block] of this.#blockIn.entries()) {
      if (block !== undefined || this.#stillFree.has(slot)) continue;
      await this.#slots.writeData(slot, this.#buffer);
      await this.#slots.writeHeaders(slot, this.#buffer);
    }
  }

  /** Leaves a file that ubiformat can flash. Call it after UBI has erased its old copies and let go. */
  finish(): Promise<void> {
    return this.#lock.run(async () => {
      // Once blocks have begun to move, the slots are no longer as they are listed here.
      if (this.#finished) return;
      this.#finished = true;
      await this.#commit();
      if (this.#options.resizable) await this.#slots.cut(await this.#closeHoles());
      else await this.#freeHoles();
      await this.#slots.sync();
    });
  }
}
