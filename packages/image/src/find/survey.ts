// A first look at each block of a grid: just enough to tell where one image ends.
import {
  decodeEcHeader,
  decodeVidHeader,
  EC_MAGIC,
  HEADER_BYTES,
  LAYOUT_VOLUME_ID,
  UbiError,
  VID_MAGIC,
  type EcHeader,
} from '@ubi/media';
import { MAX_BLOCK_COUNT } from '@ubi/mtd';
import { readPadded, type ByteSource } from '../source.ts';
import {
  blockPosition,
  rawOffset,
  readBlock,
  resemblesHeader,
  sameImage,
  wordAt,
  type Grid,
} from './grid.ts';
import { isPlausible } from './search.ts';

export interface Slot {
  /** `damaged` is UBI's with no usable EC header. `blank` starts with 0xFF or 0x00. `bad` has a mark. */
  readonly kind: 'free' | 'used' | 'damaged' | 'blank' | 'junk' | 'bad' | 'end-marker';
  /** Of a `bad` block: it holds data that is not UBI, so its mark may be mere chance. */
  readonly junk?: boolean;
  /** Shared by neighbours of the same image, so its erase count means nothing. */
  readonly header?: EcHeader;
  readonly table?: { readonly copy: number; readonly sequence: bigint };
}

/** No dump has this many unreadable blocks in a row: it is other data. */
const MAX_JUNK_RUN = 1024;
const BLANK: Slot = { kind: 'blank' };
const JUNK: Slot = { kind: 'junk' };
const BAD: Slot = { kind: 'bad' };
const BAD_JUNK: Slot = { kind: 'bad', junk: true };

export const isUbi = ({ kind }: Slot) => kind === 'free' || kind === 'used' || kind === 'damaged';

export class Surveyor {
  readonly #source: ByteSource;
  readonly #grid: Grid;
  readonly #first: EcHeader;
  readonly #bytes: Uint8Array;
  /** What most blocks are, to spare an object and a CRC for each. */
  #usual: { free: Slot; used: Slot; header: EcHeader };

  constructor(source: ByteSource, grid: Grid, header: EcHeader) {
    this.#source = source;
    this.#grid = grid;
    this.#first = header;
    this.#bytes = new Uint8Array(header.vidHeaderOffset + HEADER_BYTES);
    this.#usual = { free: { kind: 'free', header }, used: { kind: 'used', header }, header };
  }

  #classify(): Slot {
    const bytes = this.#bytes;
    const vidAt = this.#first.vidHeaderOffset;
    const magic = wordAt(bytes, 0);
    const vidMagic = wordAt(bytes, vidAt);
    const usual = this.#usual;
    let slot = vidMagic === 0xffffffff ? usual.free : usual.used;
    const alike = resemblesHeader(bytes, usual.header) && wordAt(bytes, 24) === usual.header.imageSequence;
    if (magic !== EC_MAGIC || !alike || bytes[5] !== 0) {
      const decoded = decodeEcHeader(bytes);
      if (decoded.state === 'valid' && isPlausible(decoded.header)) {
        const { header } = decoded;
        if (String.fromCharCode(bytes[5]!, bytes[6]!, bytes[7]!) === 'EOF')
          return { kind: 'end-marker', header };
        this.#usual = { free: { kind: 'free', header }, used: { kind: 'used', header }, header };
        slot = vidMagic === 0xffffffff ? this.#usual.free : this.#usual.used;
      } else if (vidMagic === VID_MAGIC || resemblesHeader(bytes, this.#first)) {
        slot = { kind: 'damaged' };
      } else {
        return magic === 0 || magic === 0xffffffff ? BLANK : JUNK;
      }
    }
    if (wordAt(bytes, vidAt + 8) !== LAYOUT_VOLUME_ID) return slot;
    const vid = decodeVidHeader(bytes.subarray(vidAt));
    return vid.state === 'valid'
      ? { ...slot, table: { copy: vid.header.leb, sequence: vid.header.sequence } }
      : slot;
  }

  /** `block` may be negative. */
  async look(block: number): Promise<Slot> {
    await readBlock(this.#source, this.#grid, block, 0, this.#bytes);
    return this.#classify();
  }

  /** From block 0 to the grid's end, or to where UBI plainly stops. */
  async walk(): Promise<Slot[]> {
    const [source, grid] = [this.#source, this.#grid];
    const count = Math.ceil((grid.end - grid.offset) / rawOffset(grid.pebSize, grid.spare));
    if (count > MAX_BLOCK_COUNT) {
      const { header } = await this.look(MAX_BLOCK_COUNT);
      if (header && sameImage(header, this.#first)) {
        throw new UbiError(
          'EFBIG',
          'too-many-blocks',
          `The image has more than ${MAX_BLOCK_COUNT} blocks, which is our limit.`,
        );
      }
    }
    const slots: Slot[] = [];
    for (let junk = 0; slots.length < Math.min(count, MAX_BLOCK_COUNT) && junk < MAX_JUNK_RUN;) {
      const pending = readBlock(source, grid, slots.length, 0, this.#bytes);
      if (pending) await pending;
      const slot = this.#classify();
      slots.push(slot);
      junk = slot === JUNK ? junk + 1 : 0;
    }
    if (grid.spare) await this.#applyMarks(slots);
    return slots;
  }

  /** Whether the byte where chips mark a bad block has two or more bits cleared in this page's spare. */
  async hasMark(block: number, page = 0): Promise<boolean> {
    const { pageSize, spareSize } = this.#grid.spare!;
    const markAt = pageSize <= 512 && spareSize > 5 ? 5 : 0;
    const byte = new Uint8Array(1);
    const position = blockPosition(this.#grid, block) + page * (pageSize + spareSize) + pageSize + markAt;
    await readPadded(this.#source, position, byte, this.#grid.end);
    const cleared = ~byte[0]! & 0xff;
    return (cleared & (cleared - 1)) !== 0;
  }

  /** Some controllers keep ECC in the mark's place. Then most written blocks seem marked, and none is taken as bad. */
  async #applyMarks(slots: Slot[]): Promise<void> {
    const lastPage = this.#grid.pebSize / this.#grid.spare!.pageSize - 1;
    const written = slots.filter(isUbi).length;
    for (const page of [0, 1, lastPage]) {
      const marked: number[] = [];
      for (let block = 0; block < slots.length; block++)
        if (await this.hasMark(block, page)) marked.push(block);
      const suspect = marked.filter((block) => isUbi(slots[block]!)).length;
      if (suspect > Math.max(written / 4, 1)) return;
      for (const block of marked)
        slots[block] = slots[block] === JUNK || slots[block] === BAD_JUNK ? BAD_JUNK : BAD;
    }
  }
}
