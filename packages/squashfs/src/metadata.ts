// Reads the structures that lie in metadata blocks, and may span several.
import { METADATA_BYTES, type Blocks, type Place } from './blocks.ts';
import { damaged } from './damage.ts';
import { Fields } from './fields.ts';

export class Cursor {
  readonly #blocks: Blocks;
  #block: number;
  #offset: number;

  constructor(blocks: Blocks, { block, offset }: Place) {
    this.#blocks = blocks;
    this.#block = block;
    this.#offset = offset;
  }

  get place(): Place {
    return { block: this.#block, offset: this.#offset };
  }

  /** The caller bounds `length`. */
  async bytes(length: number): Promise<Uint8Array> {
    const result = new Uint8Array(length);
    for (let done = 0; done < length;) {
      const { bytes, next } = await this.#blocks.metadata(this.#block);
      if (this.#offset > bytes.length)
        throw damaged(`offset ${this.#offset} lies outside the block at ${this.#block}`);
      const part = bytes.subarray(this.#offset, this.#offset + length - done);
      result.set(part, done);
      done += part.length;
      this.#offset += part.length;
      if (this.#offset === bytes.length) [this.#block, this.#offset] = [next, 0];
    }
    return result;
  }

  async fields(length: number): Promise<Fields> {
    return new Fields(await this.bytes(length));
  }
}

/** Entries of one size, in metadata blocks whose positions are listed at `start`. */
export interface Table {
  /** What an entry is, for messages. */
  readonly of: string;
  readonly start: number;
  readonly count: number;
  readonly entryBytes: number;
}

const POSITION_BYTES = 8;

/** Gives a function that reads one entry. */
export function openTable(blocks: Blocks, { of, start, count, entryBytes }: Table) {
  const positions = new Map<number, number>();
  return async (index: number): Promise<Fields> => {
    if (index >= count) throw damaged(`${of} ${index} is asked for, but its table has only ${count}`);
    const nth = Math.floor((index * entryBytes) / METADATA_BYTES);
    if (!positions.has(nth))
      positions.set(nth, new Fields(await blocks.raw(start + nth * POSITION_BYTES, POSITION_BYTES)).u64());
    const place = { block: positions.get(nth)!, offset: (index * entryBytes) % METADATA_BYTES };
    return new Cursor(blocks, place).fields(entryBytes);
  };
}
