// Inodes, names and blocks by number: the index with the journal laid over it. Knows nothing of paths.
//
// Orphans need no work here. Linux deletes those whose inode has no links, and such an inode has no name and
// counts as deleted below.
import type { UbiError } from '@ubi/media';
import { decompress } from './compression.ts';
import { damaged, isLoss } from '../damage.ts';
import { decodeEntry, type Entry } from '../format/entry.ts';
import type { Flash } from './flash.ts';
import type { IndexTree, Leaf } from './index-tree.ts';
import { decodeInode, inlineData, type Stat } from '../format/inode.ts';
import { inodeOf, MAX_KEY_VALUE, slotIn, slotOf, slotType, slotValue } from '../format/key.ts';
import { u16, u32 } from '../format/little-endian.ts';
import {
  BLOCK_BYTES,
  DATA_HEADER_BYTES,
  describePlace,
  INODE_HEADER_BYTES,
  NodeType,
} from '../format/node.ts';
import type { Place } from '../format/node.ts';
import type { Patch } from './replay.ts';

const LEAF_NAMES = ['inode', 'data node', 'directory entry', 'attribute entry'];
const MAX_LEAF_BYTES = INODE_HEADER_BYTES + BLOCK_BYTES;
/** Bounds the memory for a huge file's list of blocks. */
const BLOCKS_PER_QUERY = 1024;

export interface Listing {
  readonly entries: Entry[];
  readonly losses: UbiError[];
}

export class Store {
  readonly #flash: Flash;
  readonly #index: IndexTree;
  readonly #patches: ReadonlyMap<number, Patch>;

  constructor(flash: Flash, index: IndexTree, patches: ReadonlyMap<number, Patch>) {
    this.#flash = flash;
    this.#index = index;
    this.#patches = patches;
  }

  stat(inode: number): Promise<Stat> {
    return this.#readInode(inode, (node) => decodeInode(node, this.#patches.get(inode)?.leastSize ?? 0));
  }

  attributeValue(inode: number): Promise<Uint8Array> {
    return this.#readInode(inode, (node) => inlineData(node).slice());
  }

  /** An inode's directory or attribute entries: all, or those with one hash. */
  async list(inode: number, type: number, hash?: number): Promise<Listing> {
    const first = slotOf(type, hash ?? 0);
    const last = slotOf(type, hash ?? MAX_KEY_VALUE);
    const { leaves, losses } = await this.#index.find(inode, first, last);
    const byName = new Map<string, Entry>();
    const unreadable: { slot: number; error: UbiError }[] = [];
    for (const leaf of leaves) {
      try {
        const node = this.#peek(leaf) ?? (await this.#read(leaf));
        const entry = decodeEntry(this.#check(node, leaf, inode, leaf.slot), leaf);
        byName.set(entry.name, entry);
      } catch (error) {
        if (!isLoss(error)) throw error;
        unreadable.push({ slot: leaf.slot, error });
      }
    }

    // The index may point to an entry that was since moved or removed, and its LEB erased. Each name that
    // only the journal knows accounts for one such leaf.
    const excuses = new Map<number, number>();
    for (const [slot, names] of this.#patches.get(inode)?.entries ?? []) {
      if (slot < first || slot > last) continue;
      for (const entry of names.values()) {
        if (!byName.has(entry.name)) excuses.set(slot, (excuses.get(slot) ?? 0) + 1);
        byName.set(entry.name, entry);
      }
    }
    for (const { slot, error } of unreadable) {
      const left = excuses.get(slot) ?? 0;
      if (left > 0) excuses.set(slot, left - 1);
      else losses.push(error);
    }
    return { entries: [...byName.values()].filter((entry) => entry.inode !== 0), losses };
  }

  /** A file's data nodes from block `first` on, in order, and the last block that they account for. */
  async blocks(inode: number, first: number, last: number): Promise<{ leaves: Leaf[]; through: number }> {
    const patch = this.#patches.get(inode);
    const lastIndexed = Math.min(last, (patch?.cutFromBlock ?? Infinity) - 1);
    const slot = (block: number) => slotOf(NodeType.data, block);
    const { leaves, losses } =
      first <= lastIndexed
        ? await this.#index.find(inode, slot(first), slot(lastIndexed), BLOCKS_PER_QUERY)
        : { leaves: [], losses: [] };
    const through = leaves.length === BLOCKS_PER_QUERY ? slotValue(leaves.at(-1)!.slot) : last;
    let merged = leaves;
    if (patch?.blocks.length) {
      const newer = patch.blocks.filter((leaf) => leaf.slot >= slot(first) && leaf.slot <= slot(through));
      const bySlot = new Map([...leaves, ...newer].map((leaf) => [leaf.slot, leaf]));
      merged = [...bySlot.values()].sort((a, b) => a.slot - b.slot);
    }
    // With part of the index lost, a missing block cannot be told from a hole.
    if (losses[0] && merged.length <= through - first) throw losses[0];
    return { leaves: merged, through };
  }

  /** Decompresses consecutive blocks into `output`, which has room for them all. */
  async readBlocks(inode: number, leaves: readonly Leaf[], output: Uint8Array): Promise<void> {
    for (let index = 0; index < leaves.length; index++) {
      const leaf = leaves[index]!;
      const node = this.#check(this.#peek(leaf) ?? (await this.#read(leaf)), leaf, inode, leaf.slot);
      const size = u32(node, 40);
      if (size === 0 || size > BLOCK_BYTES) {
        throw damaged('bad-size', `the data node at ${describePlace(leaf)} claims ${size} bytes`);
      }
      const start = index * BLOCK_BYTES;
      decompress(u16(node, 44), node.subarray(DATA_HEADER_BYTES), output.subarray(start, start + size));
      if (size < BLOCK_BYTES) output.fill(0, start + size, start + BLOCK_BYTES);
    }
  }

  async #readInode<T>(inode: number, decode: (node: Uint8Array) => T): Promise<T> {
    let place = this.#patches.get(inode)?.place;
    if (!place) {
      const { leaves, losses } = await this.#index.find(inode, 0, 0);
      place = leaves[0];
      if (!place) throw losses[0] ?? damaged('missing-inode', `inode ${inode} is missing`);
    }
    const node = this.#check(this.#peek(place) ?? (await this.#read(place)), place, inode, 0);
    if (u32(node, 92) === 0) throw damaged('missing-inode', `inode ${inode} was deleted`);
    return decode(node);
  }

  #peek(place: Place): Uint8Array | undefined {
    const { leb, offset, length } = place;
    if (length > MAX_LEAF_BYTES || offset + length > this.#flash.lebSize) {
      throw damaged('bad-size', `the index claims a node of ${length} bytes at ${describePlace(place)}`);
    }
    return this.#flash.peek(leb, offset, length);
  }

  #read({ leb, offset, length }: Place): Promise<Uint8Array> {
    return this.#flash.read(leb, offset, length);
  }

  #check(node: Uint8Array, place: Place, inode: number, slot: number): Uint8Array {
    const name = LEAF_NAMES[slotType(slot)]!;
    this.#flash.check(node, place, slotType(slot), name);
    if (inodeOf(node) !== inode || slotIn(node) !== slot) {
      throw damaged('bad-node', `the ${name} at ${describePlace(place)} is not the one that was looked for`);
    }
    return node;
  }
}
