// A raw dump as the data that it holds. It knows pages, and nothing of blocks or of what the data means.
import { asBytes, isErased, UbiError } from '@ubi/media';
import type { MaybePromise, ReadResult } from '@ubi/mtd';
import { overlaps, REORDER, restore, ZERO_BITS, type Extent } from './bits.ts';
import { bitOrderOf, markPositionOf, type PageLayout } from './layout.ts';
import { PageCodec, type PageHealth } from './page-codec.ts';

/** A file, a Blob or memory. Without `write` it can only be read. */
export interface RawBytes {
  readonly size: number;
  read(position: number, into: Uint8Array): MaybePromise<void>;
  write?(position: number, data: Uint8Array): MaybePromise<void>;
  resize?(size: number): MaybePromise<void>;
  sync?(): MaybePromise<void>;
}

/** One page on its way. Its buffers are good only until the visit ends. */
export interface VisitedPage {
  readonly page: number;
  readonly health: PageHealth;
  /** Corrected. */
  readonly raw: Uint8Array;
  readonly data: Uint8Array;
  /** The byte that marks a bad block, or 0xFF if the layout has put something else there. */
  readonly mark: number;
}

const BATCH_BYTES = 512 * 1024;
/** A mark with this many cleared bits was made on purpose, even if the code can undo it. */
const DELIBERATE_MARK_BITS = 4;

/** Copies what `part`, which lies at `position`, shares with `into`, which lies at `start`. */
function copyShared(part: Uint8Array, position: number, into: Uint8Array, start: number): void {
  const skipped = Math.max(start - position, 0);
  const shared = part.subarray(skipped, Math.max(start + into.length - position, 0));
  if (shared.length > 0) into.set(shared, position + skipped - start);
}

/** Positions count data bytes alone, unless a method says otherwise. Calls may overlap, and are served in order. */
export class RawDump {
  readonly codec: PageCodec;
  readonly bytes: RawBytes;
  /** Where page 0 starts in `bytes`. */
  readonly offset: number;
  readonly #pageSize: number;
  readonly #markIsFree: boolean;
  readonly #data: Uint8Array;
  #batch = new Uint8Array(0);
  /** The uncorrectable steps of each page, as it was last read. */
  readonly #damage = new Map<number, readonly number[]>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(bytes: RawBytes, layout: PageLayout, { offset = 0 }: { readonly offset?: number } = {}) {
    if (!Number.isInteger(offset) || offset < 0 || offset > bytes.size)
      throw new UbiError(
        'EINVAL',
        'out-of-range',
        `Offset ${offset} does not lie in the ${bytes.size} bytes.`,
      );
    this.codec = new PageCodec(layout);
    this.bytes = bytes;
    this.offset = offset;
    this.#pageSize = layout.pageSize;
    this.#data = new Uint8Array(layout.pageSize);
    const taken = [
      ...layout.data,
      ...layout.steps.flatMap(({ parity, zeros = [] }) => [...parity, ...zeros]),
    ];
    this.#markIsFree = !overlaps(taken, [[markPositionOf(layout) * 8, 8]]);
  }

  /** What a last page that is cut short lacks reads as erased. */
  get size(): number {
    return Math.ceil((this.bytes.size - this.offset) / this.codec.rawSize) * this.#pageSize;
  }

  /** Fills `into`, and tells the worst that ECC met in it. Flips count for their whole page. */
  async read(position: number, into: Uint8Array): Promise<ReadResult> {
    into = asBytes(into);
    this.#checkPosition(position, position + into.length <= this.size);
    let result: ReadResult = 'clean';
    await this.visit(...this.#pagesOf(position, into.length), ({ page, data, health }) => {
      copyShared(data, page * this.#pageSize, into, position);
      if (health.flips > 0 && result === 'clean') result = 'corrected';
      if (this.#hits(page, health.uncorrectable, position, into.length)) result = 'uncorrectable';
    });
    return result;
  }

  /**
   * Reads at a position in the file, as if each page were its corrected data followed by spare bytes that hold only
   * the bad-block mark. That suits whoever can skip spare bytes, and wants to speak of places in the file.
   */
  async readInPlace(position: number, into: Uint8Array): Promise<void> {
    const { rawSize, layout } = this.codec;
    const before = Math.min(Math.max(this.offset - position, 0), into.length);
    if (before > 0) await this.bytes.read(position, into.subarray(0, before));
    if (await this.#isUnmarkedSpare(position - this.offset, into.length)) return void into.fill(0xff);
    const spare = new Uint8Array(layout.spareSize).fill(0xff);
    const pages = this.#pagesOf(position + before - this.offset, into.length - before, rawSize);
    await this.visit(...pages, ({ page, data, mark }) => {
      const start = this.offset + page * rawSize;
      spare[markPositionOf(layout) - data.length] = mark;
      copyShared(data, start, into, position);
      copyShared(spare, start + data.length, into, position);
    });
  }

  /** Whether a step in this range was uncorrectable when it was last read. */
  isDamaged(position: number, length: number): boolean {
    if (this.#damage.size === 0) return false;
    const [first, count] = this.#pagesOf(position, length);
    for (let page = first; page < first + count; page++)
      if (this.#hits(page, this.#damage.get(page) ?? [], position, length)) return true;
    return false;
  }

  /** Decodes pages in turn. */
  visit(first: number, count: number, visitor: (page: VisitedPage) => void): Promise<void> {
    return this.#inTurn(() => this.#visit(first, count, visitor));
  }

  /**
   * Gives each page that it touches the bytes that the controller would write, and a page of 0xFF none at all.
   * It may start at `size`, or run past it.
   */
  async write(position: number, data: Uint8Array): Promise<void> {
    data = asBytes(data);
    const [pageSize, { rawSize }] = [this.#pageSize, this.codec];
    const [first, count] = this.#pagesOf(position, data.length);
    await this.#inTurn(async () => {
      if (!this.bytes.write) throw new UbiError('EROFS', 'read-only', 'The dump is open for reading only.');
      this.#checkPosition(position, position <= this.size);
      const raw = new Uint8Array(count * rawSize);
      for (let index = 0; index < count; index++) {
        const into = raw.subarray(index * rawSize, (index + 1) * rawSize);
        const start = (first + index) * pageSize - position;
        if (start >= 0 && start + pageSize <= data.length) {
          this.codec.encode(data.subarray(start, start + pageSize), { into });
        } else await this.#visit(first + index, 1, (old) => this.#merge(old, position, data, into));
      }
      const start = this.offset + first * rawSize;
      const lacking = start - this.bytes.size;
      if (lacking > 0) await this.bytes.write(this.bytes.size, new Uint8Array(lacking).fill(0xff));
      // One write, front to back: a cut leaves whole pages and then at most one torn one, as on a chip.
      if (count > 0) await this.bytes.write(start, raw);
      for (let page = first; page < first + count; page++) this.#damage.delete(page);
    });
  }

  /** Cuts the end off, at a page's end. */
  resize(size: number): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.bytes.resize) throw new UbiError('EROFS', 'read-only', 'The dump cannot change its size.');
      this.#checkPosition(size, size % this.#pageSize === 0 && size <= this.size);
      await this.bytes.resize(
        Math.min(this.offset + (size / this.#pageSize) * this.codec.rawSize, this.bytes.size),
      );
    });
  }

  sync(): Promise<void> {
    return this.#inTurn(async () => this.bytes.sync?.());
  }

  /** Whoever looks for bad blocks reads only marks, and one that has no bit cleared needs no decoding. */
  async #isUnmarkedSpare(position: number, length: number): Promise<boolean> {
    const { rawSize, layout } = this.codec;
    const inPage = position % rawSize;
    if (inPage < this.#pageSize || inPage + length > rawSize) return false;
    const page = (position - inPage) / rawSize;
    return this.#inTurn(async () => (await this.#load(page, 1))[markPositionOf(layout)] === 0xff);
  }

  /** Encodes a page of which only a part is new. */
  #merge(
    { page, raw, data: merged, health }: VisitedPage,
    position: number,
    data: Uint8Array,
    into: Uint8Array,
  ) {
    const { codec } = this;
    const start = position - page * this.#pageSize;
    const isUntouched = (step: number) => !this.#hits(page, [step], position, data.length);
    const isReplaced = (step: number) =>
      codec.dataOfStep[step]!.every(
        ([at, bits]) => at >= start * 8 && at + bits <= (start + data.length) * 8,
      );
    // Fresh parity would pass what is left of a damaged step off as sound.
    const kept = health.uncorrectable.filter((step) => !isReplaced(step));
    if (!kept.every(isUntouched))
      throw new UbiError(
        'EBADMSG',
        'uncorrectable',
        `A write would keep a part of an uncorrectable step of page ${page}.`,
      );
    copyShared(data, start, merged, 0);
    const isBlank = (step: number) =>
      codec.dataOfStep[step]!.every(([at, bits]) => isErased(merged.subarray(at >> 3, (at + bits + 7) >> 3)));
    const steps = [...codec.steps.keys()];
    // A controller writes whole steps. Any other write mends a file, and must use up no step that is still blank.
    const isControllers = steps.every((step) => isUntouched(step) || isReplaced(step));
    const blank = isControllers ? health.erased.filter(isUntouched) : steps.filter(isBlank);
    const erased = codec.layout.subPages && !isErased(merged) ? blank : undefined;
    codec.encode(merged, { into, erased });
    for (const step of kept)
      restore(raw, codec.steps[step]!.extents, into, REORDER[bitOrderOf(codec.layout)]);
  }

  async #visit(first: number, count: number, visitor: (page: VisitedPage) => void): Promise<void> {
    const { codec } = this;
    const { rawSize, layout } = codec;
    const [data, markAt] = [this.#data, markPositionOf(layout)];
    for (let page = first; page < first + count;) {
      const batch = await this.#load(page, Math.min(first + count - page, Math.ceil(BATCH_BYTES / rawSize)));
      for (let at = 0; at < batch.length; at += rawSize, page++) {
        const raw = batch.subarray(at, at + rawSize);
        const found = raw[markAt]!;
        const health = codec.decode(raw, data);
        if (health.uncorrectable.length > 0) this.#damage.set(page, health.uncorrectable);
        else if (this.#damage.size > 0) this.#damage.delete(page);
        // The factory marks a block where it likes, whatever the controller would put there.
        const isForeign = health.erased.length + health.uncorrectable.length === layout.steps.length;
        const isDeliberate = ZERO_BITS[found]! >= DELIBERATE_MARK_BITS;
        let mark = isDeliberate ? found : raw[markAt]!;
        if (!this.#markIsFree) mark = isForeign && isDeliberate ? found : 0xff;
        visitor({ page, health, raw, data, mark });
      }
    }
  }

  async #load(page: number, count: number): Promise<Uint8Array> {
    const [start, length] = [this.offset + page * this.codec.rawSize, count * this.codec.rawSize];
    if (this.#batch.length < length) this.#batch = new Uint8Array(length);
    const present = Math.max(Math.min(this.bytes.size - start, length), 0);
    if (present > 0) await this.bytes.read(start, this.#batch.subarray(0, present));
    return this.#batch.subarray(0, length).fill(0xff, present);
  }

  /** Whether the data of any of a page's `steps` lies in the range. */
  #hits(page: number, steps: readonly number[], position: number, length: number): boolean {
    const range: Extent = [(position - page * this.#pageSize) * 8, length * 8];
    return steps.some((step) => overlaps(this.codec.dataOfStep[step]!, [range]));
  }

  #pagesOf(position: number, length: number, size = this.#pageSize): [first: number, count: number] {
    const first = Math.floor(position / size);
    return [first, length > 0 ? Math.ceil((position + length) / size) - first : 0];
  }

  #checkPosition(position: number, fits: boolean): void {
    if (Number.isInteger(position) && position >= 0 && fits) return;
    throw new UbiError(
      'EINVAL',
      'out-of-range',
      `Position ${position} does not suit the dump's ${this.size} bytes.`,
    );
  }

  /** Two writes may share a page, and all calls share the buffers. */
  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }
}
