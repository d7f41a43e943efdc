import { slotValue } from '../format/key.ts';
import { BLOCK_BYTES } from '../format/node.ts';
import type { Inodes } from './store.ts';

const MAX_EXTENT_BLOCKS = 64;

/** A stretch of a file that is no hole. */
export interface Extent {
  readonly offset: number;
  readonly bytes: Uint8Array;
}

/** What a file stores between the offsets `start` and `end`, in order. */
export async function* readExtents(
  store: Inodes,
  inode: number,
  start: number,
  end: number,
  into?: Uint8Array,
) {
  if (start >= end) return;
  const most = into && into.length >= BLOCK_BYTES ? Math.floor(into.length / BLOCK_BYTES) : MAX_EXTENT_BLOCKS;
  const last = Math.ceil(end / BLOCK_BYTES) - 1;
  for (let first = Math.floor(start / BLOCK_BYTES); first <= last;) {
    const { leaves, through } = await store.blocks(inode, first, last);
    for (let at = 0, count; at < leaves.length; at += count) {
      const { slot } = leaves[at]!;
      for (count = 1; count < most && leaves[at + count]?.slot === slot + count;) count++;
      const length = count * BLOCK_BYTES;
      const blocks = into && into.length >= length ? into : new Uint8Array(length);
      await store.readBlocks(inode, leaves.slice(at, at + count), blocks);
      const base = slotValue(slot) * BLOCK_BYTES;
      const offset = Math.max(base, start);
      yield { offset, bytes: blocks.subarray(offset - base, Math.min(end - base, length)) } as Extent;
    }
    first = through + 1;
  }
}

/** The bytes from `start` to `end`, with zeros for the holes between `extents`. */
export async function* fillHoles(
  extents: AsyncIterable<Extent> | Iterable<Extent>,
  start: number,
  end: number,
) {
  function* zeros(length: number) {
    const most = MAX_EXTENT_BLOCKS * BLOCK_BYTES;
    for (; length > 0; length -= most) yield new Uint8Array(Math.min(length, most));
  }
  for await (const { offset, bytes } of extents) {
    if (offset > start) yield* zeros(offset - start);
    start = offset + bytes.length;
    yield bytes;
  }
  yield* zeros(end - start);
}
