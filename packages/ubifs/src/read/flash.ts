import { UbiError } from '@ubi/media';
import type { Authenticator } from '../auth/authenticator.ts';
import { altered, damaged } from '../damage.ts';
import { describePlace, nodeFault, type Place } from '../format/node.ts';
import type { LebSource } from '../source.ts';

const CACHE_BYTES = 16 << 20;
/** A lookup reads just its nodes. A LEB that is asked for this often is being walked, and is read whole. */
const READS_BEFORE_CACHING = 24;
/** Once this many are, the whole file system is being walked, and waiting as long would only cost reads. */
const WALK_LEBS = 8;
const READS_IN_A_WALK = 4;
const SMALLEST_PAGE = 512;

const isUnreadable = (error: unknown) => (error as { code?: unknown } | undefined)?.code === 'EBADMSG';
const isPastData = (error: unknown) =>
  error instanceof UbiError && ['out-of-range', 'no-such-leb'].includes(error.reason);

/**
 * The LEBs, cached. What is unreadable or past the end of the source reads as erased, so that one rule,
 * each node's CRC, finds every kind of loss.
 */
export class Flash {
  readonly lebSize: number;
  readonly lebCount: number;
  /** Whether some of what read as erased was in truth unreadable. */
  metUnreadable = false;
  /** If it is set, whoever reads a node from here verifies it. */
  auth: Authenticator | undefined;
  readonly #source: LebSource;
  /** Oldest first. */
  readonly #cache = new Map<number, Uint8Array>();
  readonly #reads = new Map<number, number>();

  constructor(source: LebSource, auth?: Authenticator) {
    this.auth = auth;
    this.#source = source;
    this.lebSize = source.lebSize;
    this.lebCount = source.lebCount;
  }

  /** The bytes if they are cached. Use them before the next `await`: their memory gets reused. */
  peek(leb: number, offset: number, length: number): Uint8Array | undefined {
    return this.#cache.get(leb)?.subarray(offset, offset + length);
  }

  async read(leb: number, offset: number, length: number): Promise<Uint8Array> {
    const cached = this.peek(leb, offset, length);
    if (cached) return cached.slice();
    const reads = (this.#reads.get(leb) ?? 0) + 1;
    const patience = this.#cache.size < WALK_LEBS ? READS_BEFORE_CACHING : READS_IN_A_WALK;
    if (reads < patience || leb >= this.lebCount) {
      if (leb < this.lebCount) this.#reads.set(leb, reads);
      return this.fill(leb, offset, new Uint8Array(length));
    }
    this.#reads.delete(leb);
    const whole = await this.fill(leb, 0, this.#evict() ?? new Uint8Array(this.lebSize));
    this.#cache.set(leb, whole);
    return whole.slice(offset, offset + length);
  }

  /** Whether the source knows, without reading it, that a LEB is erased. */
  async isUnmapped(leb: number): Promise<boolean> {
    return (await this.#source.isMapped?.(leb)) === false;
  }

  /** Bytes by their offset in the volume. */
  async readAcross(start: number, length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(length).fill(0xff);
    const end = Math.min(start + length, this.lebCount * this.lebSize);
    for (let at = start; at < end;) {
      const offset = at % this.lebSize;
      const count = Math.min(this.lebSize - offset, end - at);
      bytes.set(await this.read(Math.floor(at / this.lebSize), offset, count), at - start);
      at += count;
    }
    return bytes;
  }

  /** Throws unless `bytes`, read from `place`, are an intact node of this type, and authentic if that can be told. */
  check(bytes: Uint8Array, place: Place, type: number, what: string): void {
    const fault = nodeFault(bytes, type);
    if (!fault && (this.auth?.matches(place.hash, bytes) ?? true)) return;
    if (!fault) throw altered('node', `the ${what} at ${describePlace(place)}`);
    const why = place.leb < this.lebCount ? fault : 'lies past the end of the image';
    throw Object.assign(damaged('bad-node', `the ${what} at ${describePlace(place)} ${why}`), { place });
  }

  /** Makes room, and gives the freed memory: reading into fresh pages takes three times as long. */
  #evict(): Uint8Array | undefined {
    let freed: Uint8Array | undefined;
    for (const [leb, bytes] of this.#cache) {
      if (this.#cache.size * this.lebSize < CACHE_BYTES) break;
      this.#cache.delete(leb);
      freed = bytes;
    }
    return freed;
  }

  /** Reads past the cache, for whoever wants each LEB just once. */
  async fill(leb: number, offset: number, into: Uint8Array): Promise<Uint8Array> {
    const { length } = into;
    if (leb >= this.lebCount || length === 0) return into.fill(0xff);
    try {
      const bytes = await this.#source.readLeb(leb, { offset, length, into });
      if (bytes.buffer !== into.buffer) into.set(bytes);
      return into.fill(0xff, bytes.length);
    } catch (error) {
      if (isPastData(error)) return this.#fillToDataEnd(leb, offset, into);
      if (!isUnreadable(error)) throw error;
      this.metUnreadable = true;
      // Halve the range until only the bad pages are left out.
      const middle = Math.ceil((offset + length / 2) / SMALLEST_PAGE) * SMALLEST_PAGE;
      const split = (middle < offset + length ? middle : middle - SMALLEST_PAGE) - offset;
      if (split <= 0) return into.fill(0xff);
      await this.fill(leb, offset, into.subarray(0, split));
      await this.fill(leb, offset + split, into.subarray(split));
      return into;
    }
  }

  /** A static volume refuses to read past its data, and only its refusals tell where that ends. */
  async #fillToDataEnd(leb: number, offset: number, into: Uint8Array): Promise<Uint8Array> {
    let [readable, refused] = [0, into.length];
    while (refused - readable > 1) {
      const length = (readable + refused) >> 1;
      try {
        into.set(await this.#source.readLeb(leb, { offset, length }));
        readable = length;
      } catch (error) {
        if (!isPastData(error) && !isUnreadable(error)) throw error;
        refused = length;
      }
    }
    return into.fill(0xff, readable);
  }
}
