// A first look at each block of a grid: just enough to tell where one image ends.
import {
  decodeEcHeader,
  decodeVidHeader,
  HEADER_BYTES,
  LAYOUT_VOLUME_ID,
  UbiError,
  VID_MAGIC,
  type EcHeader,
  type VidHeader,
} from '@ubi/media';
import { MAX_BLOCK_COUNT } from '@ubi/mtd';
import { readPadded, type ByteSource } from '../source.ts';
import {
  blockPosition,
  rawOffset,
  readBlock,
  resemblesHeader,
  sameImage,
  sameOffsets,
  wordAt,
  type Grid,
} from './grid.ts';
import { isPlausible } from './search.ts';

export interface Slot {
  /** `damaged` is UBI's with no usable EC header. `blank` starts with 0xFF or 0x00. `bad` has a mark. */
  readonly kind: 'free' | 'used' | 'damaged' | 'blank' | 'junk' | 'bad' | 'end-marker';
  /** Of a `bad` block: it holds data that is not UBI, so its mark may be mere chance. */
  readonly junk?: boolean;
  readonly header?: EcHeader;
  readonly vid?: VidHeader;
  /** The EC header is valid and has the grid's offsets, and the VID header is valid or erased. */
  readonly sound?: boolean;
}

/** The slot's VID header, if it holds a copy of the volume table. */
export const tableIn = (slot: Slot | undefined) =>
  slot?.vid?.volumeId === LAYOUT_VOLUME_ID ? slot.vid : undefined;

/** No dump has this many unreadable blocks in a row: it is other data. */
const MAX_JUNK_RUN = 1024;
const MAX_REMEMBERED = 4096;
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
  readonly #words: Int32Array;
  readonly #vidBytes: Uint8Array;
  readonly #limits: { lebSize: number };
  /** EC headers by their CRC. Few differ, and comparing one is much cheaper than checking it. */
  readonly #seen = new Map<number, { words: Int32Array; header: EcHeader }>();

  constructor(source: ByteSource, grid: Grid, header: EcHeader) {
    this.#source = source;
    this.#grid = grid;
    this.#first = header;
    this.#bytes = new Uint8Array(header.vidHeaderOffset + HEADER_BYTES);
    this.#words = new Int32Array(this.#bytes.buffer, 0, HEADER_BYTES / 4);
    this.#vidBytes = this.#bytes.subarray(header.vidHeaderOffset);
    this.#limits = { lebSize: grid.pebSize - header.dataOffset };
  }

  #decodeEc(): EcHeader | undefined {
    const words = this.#words;
    const known = this.#seen.get(words[15]!);
    let same = 0;
    while (known && same < 15 && known.words[same] === words[same]) same++;
    if (same === 15) return known!.header;
    const decoded = decodeEcHeader(this.#bytes);
    if (decoded.state !== 'valid' || !isPlausible(decoded.header)) return undefined;
    if (this.#seen.size < MAX_REMEMBERED)
      this.#seen.set(words[15]!, { words: words.slice(), header: decoded.header });
    return decoded.header;
  }

  #classify(): Slot {
    const bytes = this.#bytes;
    const header = this.#decodeEc();
    if (!header && wordAt(this.#vidBytes, 0) !== VID_MAGIC && !resemblesHeader(bytes, this.#first)) {
      return this.#words[0] === 0 || this.#words[0] === -1 ? BLANK : JUNK;
    }
    // "EOF"
    if (header && bytes[5] === 0x45 && bytes[6] === 0x4f && bytes[7] === 0x46)
      return { kind: 'end-marker', header };
    const decoded = decodeVidHeader(this.#vidBytes, this.#limits);
    const vid = decoded.state === 'valid' ? decoded.header : undefined;
    const kind = !header ? 'damaged' : decoded.state === 'erased' ? 'free' : 'used';
    const sound =
      header !== undefined && (vid !== undefined || kind === 'free') && sameOffsets(header, this.#first);
    return { kind, header, vid, sound };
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
