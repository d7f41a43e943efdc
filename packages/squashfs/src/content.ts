// What files hold.
import { METADATA_BYTES, storedBytes, type Blocks } from './blocks.ts';
import { Cache } from './cache.ts';
import { damaged } from './damage.ts';
import { NONE } from './fields.ts';
import type { Inode } from './inode.ts';
import { Cursor, openTable } from './metadata.ts';
import type { Extent } from './types.ts';

const CACHED_FRAGMENT_BYTES = 16 << 20;
const FRAGMENT_ENTRY_BYTES = 16;
const LENGTH_BYTES = 4;

export class Contents {
  readonly #blocks: Blocks;
  readonly #fragments: Cache<number, Uint8Array>;

  constructor(blocks: Blocks) {
    const { blockSize, fragmentTable: start, fragmentCount: count } = blocks.layout;
    const entryOf = openTable(blocks, { of: 'fragment', start, count, entryBytes: FRAGMENT_ENTRY_BYTES });
    this.#blocks = blocks;
    this.#fragments = new Cache(CACHED_FRAGMENT_BYTES / blockSize, async (fragment) => {
      const entry = await entryOf(fragment);
      return blocks.data(entry.u64(), entry.u32(), blockSize);
    });
  }

  /** What a file stores between the offsets `start` and `end`, in order. Each piece is the caller's to keep. */
  async *extents({ stat: { size }, content }: Inode, start: number, end: number): AsyncGenerator<Extent> {
    if (start >= end) return;
    const { blockSize } = this.#blocks.layout;
    const { fragment, fragmentOffset } = content!;
    const tail = fragment === NONE ? size : size - (size % blockSize);
    const cursor = new Cursor(this.#blocks, content!.lengths);
    const blocksEnd = start < tail ? Math.min(end, tail) : 0;

    // A block's position is the sum of the lengths before it.
    for (let offset = 0, position = content!.start; offset < blocksEnd;) {
      const count = Math.min(Math.ceil((blocksEnd - offset) / blockSize), METADATA_BYTES / LENGTH_BYTES);
      const lengths = await cursor.fields(count * LENGTH_BYTES);
      for (let index = 0; index < count; index++, offset += blockSize) {
        const length = lengths.u32();
        if (storedBytes(length) > 0 && offset + blockSize > start) {
          const wanted = Math.min(blockSize, size - offset);
          const bytes = await this.#blocks.data(position, length, wanted);
          if (bytes.length < wanted)
            throw damaged(`the block at ${position} holds ${bytes.length} bytes, not ${wanted}`);
          const from = Math.max(offset, start);
          yield { offset: from, bytes: bytes.subarray(from - offset, end - offset) };
        }
        position += storedBytes(length);
      }
    }
    if (end <= tail) return;
    const shared = await this.#fragments.get(fragment);
    if (fragmentOffset + size - tail > shared.length)
      throw damaged(`the file's tail lies outside fragment ${fragment}`);
    const from = Math.max(tail, start);
    yield { offset: from, bytes: shared.slice(fragmentOffset + from - tail, fragmentOffset + end - tail) };
  }
}
