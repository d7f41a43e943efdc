import { Draft, type ByteStore } from '@ubi/image';
import type { Random } from '../random.ts';

export const STORE_KINDS = ['a file', 'a slow store', 'a Draft'] as const;
export type StoreKind = (typeof STORE_KINDS)[number];

/** A kill cuts a write between the pages of the system's cache. They are scaled down as the blocks are. */
const CACHE_PAGE_BYTES = 256;

function written(bytes: Uint8Array, position: number, data: Uint8Array): Uint8Array {
  const next = Buffer.alloc(Math.max(bytes.length, position + data.length));
  next.set(bytes);
  next.set(data, position);
  return next;
}

/** A store that reports what a kill would leave of it before each change, and within each write. */
export class WatchedStore implements ByteStore {
  changeCount = 0;
  #bytes: Uint8Array;
  readonly #draft: Draft | undefined;
  readonly #slow: boolean;
  readonly #random: Random;
  readonly #onKill: (bytes: Uint8Array, torn: boolean) => void;

  constructor(
    kind: StoreKind,
    bytes: Uint8Array,
    random: Random,
    onKill: (bytes: Uint8Array, torn: boolean) => void,
  ) {
    this.#bytes = bytes;
    this.#draft = kind === 'a Draft' ? new Draft(bytes) : undefined;
    this.#slow = kind === 'a slow store';
    this.#random = random;
    this.#onKill = onKill;
  }

  get size(): number {
    return this.#bytes.length;
  }

  get bytes(): Uint8Array {
    return this.#bytes;
  }

  /** Calls to a slow store take effect late, and in any order. */
  #soon(call: () => Promise<void> | void): Promise<void> | void {
    if (!this.#slow) return call();
    return (async () => {
      for (let turns = this.#random(this.#random(4) ? 3 : 40); turns > 0; turns--) await Promise.resolve();
      await call();
    })();
  }

  read(position: number, into: Uint8Array): Promise<void> | void {
    if (this.#draft) return this.#draft.read(position, into);
    return this.#soon(() => {
      if (position + into.length > this.size) throw new Error("A read runs past the file's end.");
      into.set(this.#bytes.subarray(position, position + into.length));
    });
  }

  write(position: number, data: Uint8Array): Promise<void> | void {
    return this.#soon(() => {
      if (position > this.size) throw new Error('A write leaves a gap in the file.');
      this.changeCount++;
      this.#onKill(this.#bytes, false);
      const somewhere = position + this.#random(data.length + 1);
      const reached = somewhere - (somewhere % CACHE_PAGE_BYTES) - position;
      if (reached > 0 && reached < data.length)
        this.#onKill(written(this.#bytes, position, data.subarray(0, reached)), true);
      this.#bytes = written(this.#bytes, position, data);
      return this.#draft?.write(position, data);
    });
  }

  resize(size: number): Promise<void> | void {
    return this.#soon(() => {
      this.changeCount++;
      this.#onKill(this.#bytes, false);
      this.#bytes = this.#bytes.subarray(0, size);
      this.#draft?.resize(size);
    });
  }
}
