// The image as compressed blocks. Files lie in data blocks, whose lengths are listed elsewhere. All else lies in
// chains of metadata blocks of up to 8 KiB, each with its length in front.
import { Cache } from './cache.ts';
import { damaged } from './damage.ts';
import type { Decompressor } from './decompressors.ts';
import { Fields } from './fields.ts';
import { readBytes, type ByteSource } from './source.ts';
import { SUPERBLOCK_BYTES, type Layout } from './superblock.ts';

export const METADATA_BYTES = 8192;
const CACHED_METADATA_BLOCKS = 1024;
/** In the length of a block that is stored as it is. */
const [PLAIN_METADATA, PLAIN_DATA] = [1 << 15, 1 << 24];

/** A byte of metadata: where its block starts in the image, and its offset in what that holds. */
export interface Place {
  readonly block: number;
  readonly offset: number;
}

/** A reference packs a place, with the block counted from the start of its table. */
export const placeOf = (table: number, reference: number): Place => ({
  block: table + Math.floor(reference / 0x10000),
  offset: reference % 0x10000,
});

/** The bytes that a data block takes in the image. A hole takes none. */
export const storedBytes = (length: number): number => (length & ~PLAIN_DATA) >>> 0;

export class Blocks {
  readonly layout: Layout;
  readonly #source: ByteSource;
  readonly #decompress: Decompressor;
  readonly #metadata = new Cache(CACHED_METADATA_BLOCKS, (position: number) => this.#readMetadata(position));

  constructor(source: ByteSource, layout: Layout, decompress: Decompressor) {
    this.#source = source;
    this.layout = layout;
    this.#decompress = decompress;
  }

  /** Bytes as they are stored. */
  async raw(position: number, length: number): Promise<Uint8Array> {
    if (position < SUPERBLOCK_BYTES || position + length > this.layout.bytes)
      throw damaged(`${length} bytes at ${position} lie outside the SquashFS`);
    return readBytes(this.#source, position, length);
  }

  /** A data block of at most `room` bytes. `length` is as it is listed. */
  async data(position: number, length: number, room: number): Promise<Uint8Array> {
    const stored = storedBytes(length);
    if (stored > this.layout.blockSize) throw damaged(`the block at ${position} claims ${stored} bytes`);
    return this.#unpack(position, stored, stored !== length, room);
  }

  metadata(position: number): Promise<{ bytes: Uint8Array; next: number }> {
    return this.#metadata.get(position);
  }

  async #readMetadata(position: number) {
    const length = new Fields(await this.raw(position, 2)).u16();
    const stored = length & ~PLAIN_METADATA;
    const bytes = await this.#unpack(position + 2, stored, stored !== length, METADATA_BYTES);
    return { bytes, next: position + 2 + stored };
  }

  async #unpack(position: number, stored: number, isPlain: boolean, room: number): Promise<Uint8Array> {
    const input = await this.raw(position, stored);
    const output = isPlain ? input : new Uint8Array(room);
    let length = stored;
    try {
      if (!isPlain) length = this.#decompress(input, output);
    } catch (error) {
      throw damaged(`the block at ${position} does not decompress: ${(error as Error).message}`, error);
    }
    if (length === 0 || length > room)
      throw damaged(`the block at ${position} holds ${length === 0 ? 'nothing' : `more than ${room} bytes`}`);
    return output.subarray(0, length);
  }
}
