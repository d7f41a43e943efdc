// Inodes, names and blocks by number: the index with the journal laid over it. Knows nothing of paths.
//
// Orphans need no work here. Linux deletes those whose inode has no links, and such an inode has no name and
// counts as deleted below.
import { encodeName, type UbiError } from '@ubi/media';
import { decompress } from './compression.ts';
import { damaged, isLoss } from '../damage.ts';
import { decodeEntry, type Entry } from '../format/entry.ts';
import type { Flash } from './flash.ts';
import type { IndexTree, Leaf } from './index-tree.ts';
import { decodeInode, inlineData, InodeField, type Stat } from '../format/inode.ts';
import {
  hashName,
  inodeOf,
  MAX_KEY_VALUE,
  slotIn,
  slotOf,
  slotType,
  slotValue,
  type KeyHash,
} from '../format/key.ts';
import { DataField } from '../format/data.ts';
import {
  BLOCK_BYTES,
  DATA_HEADER_BYTES,
  describePlace,
  LEAF_NAMES,
  MAX_LEAF_BYTES,
  NodeType,
} from '../format/node.ts';
import type { Place } from '../format/node.ts';
import { overlayBlocks, overlayEntries, type Listing, type Patch } from './replay.ts';
import { formOfBlocks, vendorFormatError, type BlockForm } from './vendor.ts';

/** Bounds the memory for a huge file's list of blocks. */
const BLOCKS_PER_QUERY = 1024;

/** Gives what an encrypted data node holds, still compressed. */
export type Decrypt = (node: Uint8Array) => Uint8Array;

/** What paths and contents are read from: a file system on flash, or one that is being edited. */
export interface Inodes {
  stat(inode: number): Promise<Stat>;
  attributeValue(inode: number): Promise<Uint8Array>;
  /** An inode's directory or attribute entries: all, or at least the one with this name. */
  list(inode: number, type: number, name?: string): Promise<Listing>;
  /** A file's data nodes from block `first` on, in order, and the last block that they account for. */
  blocks(inode: number, first: number, last: number): Promise<{ leaves: Leaf[]; through: number }>;
  /** Decompresses consecutive blocks into `output`, which has room for them all. */
  readBlocks(inode: number, leaves: readonly Leaf[], output: Uint8Array, decrypt?: Decrypt): Promise<void>;
  /** Of an inode that is encrypted and lacks its key. Goes on from "it is encrypted". */
  whyLocked?(inode: number): Promise<string | undefined>;
}

/** Fills a whole block of `output`, from `start` on, with what a data node holds. */
export function unpackBlock(
  node: Uint8Array,
  place: Place,
  output: Uint8Array,
  start: number,
  decrypt?: Decrypt,
): Promise<void> | undefined {
  const size = DataField.size.read(node);
  if (size === 0 || size > BLOCK_BYTES) {
    throw damaged('bad-size', `the data node at ${describePlace(place)} claims ${size} bytes`);
  }
  if (size < BLOCK_BYTES) output.fill(0, start + size, start + BLOCK_BYTES);
  return decompress(
    DataField.compressor.read(node),
    decrypt ? decrypt(node) : node.subarray(DATA_HEADER_BYTES),
    output.subarray(start, start + size),
  );
}

export class Store implements Inodes {
  readonly #keyHash: KeyHash;
  readonly #flash: Flash;
  readonly #index: IndexTree;
  readonly #patches: ReadonlyMap<number, Patch>;
  readonly #forms = new Map<number, Promise<BlockForm>>();

  constructor(flash: Flash, index: IndexTree, patches: ReadonlyMap<number, Patch>, keyHash: KeyHash) {
    this.#keyHash = keyHash;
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

  async list(inode: number, type: number, name?: string): Promise<Listing> {
    const hash = name === undefined ? undefined : hashName(this.#keyHash, encodeName(name));
    const first = slotOf(type, hash ?? 0);
    const last = slotOf(type, hash ?? MAX_KEY_VALUE);
    const { leaves, losses } = await this.#index.find(inode, first, last);
    const indexed: Entry[] = [];
    const unreadable: { slot: number; error: UbiError }[] = [];
    for (const leaf of leaves) {
      try {
        const node = this.#peek(leaf) ?? (await this.#read(leaf));
        indexed.push(decodeEntry(this.#check(node, leaf, inode, leaf.slot), leaf));
      } catch (error) {
        if (!isLoss(error)) throw error;
        unreadable.push({ slot: leaf.slot, error });
      }
    }
    const listing = overlayEntries(indexed, unreadable, this.#patches.get(inode), first, last);
    return { entries: listing.entries, losses: losses.concat(listing.losses) };
  }

  async blocks(inode: number, first: number, last: number): Promise<{ leaves: Leaf[]; through: number }> {
    const patch = this.#patches.get(inode);
    const lastIndexed = Math.min(last, (patch?.cutFromBlock ?? Infinity) - 1);
    const slot = (block: number) => slotOf(NodeType.data, block);
    const { leaves, losses } =
      first <= lastIndexed
        ? await this.#index.find(inode, slot(first), slot(lastIndexed), BLOCKS_PER_QUERY)
        : { leaves: [], losses: [] };
    const through = leaves.length === BLOCKS_PER_QUERY ? slotValue(leaves.at(-1)!.slot) : last;
    const merged = overlayBlocks(leaves, patch, slot(first), slot(through));
    // With part of the index lost, a missing block cannot be told from a hole.
    if (losses[0] && merged.length <= through - first) throw losses[0];
    return { leaves: merged, through };
  }

  async readBlocks(
    inode: number,
    leaves: readonly Leaf[],
    output: Uint8Array,
    decrypt?: Decrypt,
  ): Promise<void> {
    for (let index = 0; index < leaves.length; index++) {
      const leaf = leaves[index]!;
      const node = this.#check(this.#peek(leaf) ?? (await this.#read(leaf)), leaf, inode, leaf.slot);
      const compressor = DataField.compressor.read(node);
      try {
        const pending = unpackBlock(node, leaf, output, index * BLOCK_BYTES, decrypt);
        if (pending) await pending;
      } catch (error) {
        throw isLoss(error) && !decrypt && (await this.formOf(compressor)) === 'opaque'
          ? vendorFormatError(compressor)
          : error;
      }
    }
  }

  /** What the blocks with this mark hold. A file system whose index is damaged is not taken for a vendor's. */
  formOf(compressor: number): Promise<BlockForm> {
    const form =
      this.#forms.get(compressor) ??
      this.#index.all().then(
        ({ leaves }) => formOfBlocks(this.#flash, leaves, compressor),
        (error: unknown) => (isLoss(error) ? 'unknown' : Promise.reject(error as Error)),
      );
    this.#forms.set(compressor, form);
    return form;
  }

  async #readInode<T>(inode: number, decode: (node: Uint8Array) => T): Promise<T> {
    let place = this.#patches.get(inode)?.place;
    if (!place) {
      const { leaves, losses } = await this.#index.find(inode, 0, 0);
      place = leaves[0];
      if (!place) throw losses[0] ?? damaged('missing-inode', `inode ${inode} is missing`);
    }
    const node = this.#check(this.#peek(place) ?? (await this.#read(place)), place, inode, 0);
    if (InodeField.links.read(node) === 0) throw damaged('missing-inode', `inode ${inode} was deleted`);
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
