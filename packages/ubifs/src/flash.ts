import { damaged } from './damage.ts';
import { describePlace, nodeFault, type Place } from './node.ts';
import type { LebSource } from './source.ts';

const CACHE_BYTES = 16 << 20;
/** A lookup reads just its nodes. A LEB that is asked for this often is being walked, and is read whole. */
const READS_BEFORE_CACHING = 24;
const SMALLEST_PAGE = 512;

const isUnreadable = (error: unknown) => (error as { code?: unknown } | undefined)?.code === 'EBADMSG';

/**
 * The LEBs, cached. What is unreadable or past the end of the source reads as erased, so that one rule,
 * each node's CRC, finds every kind of loss.
 */
export class Flash {
  readonly lebSize: number;
  readonly lebCount: number;
  readonly #source: LebSource;
  /** Oldest first. */
  readonly #cache = new Map<number, Uint8Array>();
  readonly #reads = new Map<number, number>();

  constructor(source: LebSource) {
    this.#source = source;
    this.lebSize = source.lebSize;
    this.lebCount = source.lebCount;
  }

  /** The result may be shared: do not change it. */
  read(leb: number, offset: number, length: number): Uint8Array | Promise<Uint8Array> {
    return this.#cache.get(leb)?.subarray(offset, offset + length) ?? this.#miss(leb, offset, length);
  }

  /** Throws unless `bytes`, read from `place`, are an intact node of this type. */
  check(bytes: Uint8Array, place: Place, type: number, what: string): void {
    const fault = nodeFault(bytes, type);
    if (!fault) return;
    const why = place.leb < this.lebCount ? fault : 'lies past the end of the image';
    throw damaged('bad-node', `the ${what} at ${describePlace(place)} ${why}`);
  }

  async #miss(leb: number, offset: number, length: number): Promise<Uint8Array> {
    if (leb >= this.lebCount) return new Uint8Array(length).fill(0xff);
    const reads = (this.#reads.get(leb) ?? 0) + 1;
    if (reads < READS_BEFORE_CACHING) {
      this.#reads.set(leb, reads);
      return this.#fetch(leb, offset, length);
    }
    this.#reads.delete(leb);
    const whole = await this.#fetch(leb, 0, this.lebSize);
    if (this.#cache.size * this.lebSize >= CACHE_BYTES) this.#cache.delete(this.#cache.keys().next().value!);
    this.#cache.set(leb, whole);
    return whole.subarray(offset, offset + length);
  }

  async #fetch(leb: number, offset: number, length: number): Promise<Uint8Array> {
    if (length === 0) return new Uint8Array(0);
    let bytes: Uint8Array = new Uint8Array(0);
    try {
      bytes = await this.#source.readLeb(leb, { offset, length });
    } catch (error) {
      if (!isUnreadable(error)) throw error;
      // Halve the range until only the bad pages are left out.
      const middle = Math.ceil((offset + length / 2) / SMALLEST_PAGE) * SMALLEST_PAGE;
      const split = middle < offset + length ? middle : middle - SMALLEST_PAGE;
      if (split > offset) {
        bytes = new Uint8Array(length);
        bytes.set(await this.#fetch(leb, offset, split - offset));
        bytes.set(await this.#fetch(leb, split, offset + length - split), split - offset);
      }
    }
    // A plain view, since a Buffer's subarray is several times slower.
    if (bytes.length === length) return new Uint8Array(bytes.buffer, bytes.byteOffset, length);
    const padded = new Uint8Array(length).fill(0xff);
    padded.set(bytes);
    return padded;
  }
}
