import { crc32 } from '@ubi/media';

/** The size and the usual CRC-32 of the bytes that have passed. */
export class Tally {
  size = 0;
  #crc = 0xffffffff;

  get crc(): number {
    return ~this.#crc >>> 0;
  }

  /** Hands on the chunks, and then what their generator returns. */
  async *count<End>(chunks: AsyncIterable<Uint8Array, End>): AsyncGenerator<Uint8Array, End> {
    const iterator = chunks[Symbol.asyncIterator]();
    try {
      for (;;) {
        const next = await iterator.next();
        if (next.done) return next.value;
        this.size += next.value.length;
        this.#crc = crc32(next.value, this.#crc);
        yield next.value;
      }
    } finally {
      await iterator.return?.();
    }
  }
}
