// A first look at each block of a grid: just enough to tell where one image ends.
import {
  alignUp,
  decodeEcHeader,
  decodeVidHeader,
  EC_MAGIC,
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
  isBlank,
  readBlock,
  resemblesHeader,
  sameImage,
  sameOffsets,
  strideOf,
  wordAt,
  type Grid,
} from './grid.ts';
import { isPlausible } from './search.ts';

export interface Slot {
  /**
   * `used` has two valid headers, and `free` a valid and an erased one. `odd` is UBI's too, but for a scan to judge. `blank` starts
   * with 0xFF or 0x00. `bad` has a mark, and so has `bad-junk`, but on data that is not UBI, so perhaps by chance.
   */
  readonly state: 'used' | 'free' | 'odd' | 'blank' | 'junk' | 'bad' | 'bad-junk' | 'end-marker';
  readonly ec?: EcHeader;
  readonly vid?: VidHeader;
}

/** The slot's VID header, if it holds a copy of the volume table. */
export const tableIn = (slot: Slot | undefined) =>
  slot?.vid?.volumeId === LAYOUT_VOLUME_ID ? slot.vid : undefined;

/** No dump has this many unreadable blocks in a row: it is other data. */
const MAX_JUNK_RUN = 1024;
const MAX_REMEMBERED = 4096;
/** Code runs at half its speed between system calls, so this much is read before any of it is decoded. */
const BATCH_BYTES = 32 * 1024;
const MAX_BATCH_BLOCKS = 64;
const BLANK: Slot = { state: 'blank' };
const JUNK: Slot = { state: 'junk' };
const BAD: Slot = { state: 'bad' };
const BAD_JUNK: Slot = { state: 'bad-junk' };

export const isUbi = ({ state }: Slot) => state === 'used' || state === 'free' || state === 'odd';

/** Room for one block's headers, and views of it. */
interface Head {
  readonly bytes: Uint8Array;
  readonly ecWords: Int32Array;
  readonly vidBytes: Uint8Array;
}

function makeHeads(vidHeaderOffset: number): Head[] {
  const length = vidHeaderOffset + HEADER_BYTES;
  const room = alignUp(length, 4);
  const count = Math.min(Math.ceil(BATCH_BYTES / room), MAX_BATCH_BLOCKS);
  const buffer = new ArrayBuffer(count * room);
  return Array.from({ length: count }, (_, index) => {
    const bytes = new Uint8Array(buffer, index * room, length);
    const vidBytes = bytes.subarray(vidHeaderOffset);
    return {
      bytes,
      ecWords: new Int32Array(buffer, index * room, HEADER_BYTES / 4),
      vidBytes,
    };
  });
}

export function tooManyBlocks(advice = ''): UbiError {
  const message = `The image has more than ${MAX_BLOCK_COUNT} blocks, which is our limit.${advice}`;
  return new UbiError('EFBIG', 'too-many-blocks', message);
}

export class Surveyor {
  readonly #source: ByteSource;
  readonly #grid: Grid;
  readonly #first: EcHeader;
  readonly #heads: readonly Head[];
  readonly #limits: { lebSize: number };
  /** By the header's CRC. Few EC headers differ, and comparing one is much cheaper than checking it. */
  readonly #decoded = new Map<number, { words: Int32Array; ec: EcHeader }>();
  readonly #fills = new Map<number, 'erased' | 'zeroed' | 'written'>();
  #block: Uint8Array | undefined;

  constructor(source: ByteSource, grid: Grid, header: EcHeader) {
    this.#source = source;
    this.#grid = grid;
    this.#first = header;
    this.#heads = makeHeads(header.vidHeaderOffset);
    this.#limits = { lebSize: grid.pebSize - header.dataOffset };
  }

  #decodeEc({ bytes, ecWords }: Head): EcHeader | undefined {
    const known = this.#decoded.get(ecWords[15]!);
    if (known) {
      let same = 0;
      while (same < 15 && known.words[same] === ecWords[same]) same++;
      if (same === 15) return known.ec;
    }
    if (wordAt(bytes, 0) !== EC_MAGIC) return undefined;
    const decoded = decodeEcHeader(bytes);
    if (decoded.state !== 'valid' || !isPlausible(decoded.header)) return undefined;
    if (this.#decoded.size < MAX_REMEMBERED)
      this.#decoded.set(ecWords[15]!, { words: ecWords.slice(), ec: decoded.header });
    return decoded.header;
  }

  #classify(head: Head): Slot {
    const { bytes, ecWords, vidBytes } = head;
    const ec = this.#decodeEc(head);
    if (!ec && wordAt(vidBytes, 0) !== VID_MAGIC && !resemblesHeader(bytes, this.#first)) {
      return ecWords[0] === 0 || ecWords[0] === -1 ? BLANK : JUNK;
    }
    // "EOF"
    if (ec && bytes[5] === 0x45 && bytes[6] === 0x4f && bytes[7] === 0x46) return { state: 'end-marker', ec };
    const second = decodeVidHeader(vidBytes, this.#limits);
    const vid = second.state === 'valid' ? second.header : undefined;
    if (!ec || !sameOffsets(ec, this.#first)) return { state: 'odd', ec, vid };
    return { state: vid ? 'used' : second.state === 'erased' ? 'free' : 'odd', ec, vid };
  }

  /** What fills a block that starts blank. It is read whole, and only once. */
  async fillOf(block: number): Promise<'erased' | 'zeroed' | 'written'> {
    const known = this.#fills.get(block);
    if (known) return known;
    const bytes = (this.#block ??= new Uint8Array(this.#grid.pebSize));
    await readBlock(this.#source, this.#grid, block, 0, bytes);
    const fill = !isBlank(bytes) ? 'written' : bytes[0] ? 'erased' : 'zeroed';
    this.#fills.set(block, fill);
    return fill;
  }

  /** `block` may be negative. */
  async look(block: number): Promise<Slot> {
    const head = this.#heads[0]!;
    await readBlock(this.#source, this.#grid, block, 0, head.bytes);
    return this.#classify(head);
  }

  /** From block 0 to the grid's end, or to where UBI plainly stops. */
  async walk(): Promise<Slot[]> {
    const [source, grid, heads] = [this.#source, this.#grid, this.#heads];
    const present = Math.ceil((grid.end - grid.offset) / strideOf(grid));
    if (present > MAX_BLOCK_COUNT) {
      const { ec } = await this.look(MAX_BLOCK_COUNT);
      if (ec && sameImage(ec, this.#first)) throw tooManyBlocks();
    }
    const count = Math.min(present, MAX_BLOCK_COUNT);
    const slots: Slot[] = [];
    for (let start = 0, junk = 0; start < count && junk < MAX_JUNK_RUN; start += heads.length) {
      const batch = Math.min(heads.length, count - start);
      const whole = !grid.spare && start + batch < present;
      for (let at = 0; at < batch; at++) {
        const { bytes } = heads[at]!;
        const pending = whole
          ? source.read(grid.offset + (start + at) * grid.pebSize, bytes)
          : readBlock(source, grid, start + at, 0, bytes);
        if (pending) await pending;
      }
      for (let at = 0; at < batch && junk < MAX_JUNK_RUN; at++) {
        const slot = this.#classify(heads[at]!);
        slots.push(slot);
        junk = slot === JUNK ? junk + 1 : 0;
      }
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
