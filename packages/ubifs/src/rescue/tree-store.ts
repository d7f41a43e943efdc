import { shownName } from '../check/encrypted.ts';
import { isUnchanged, type Link, type Tree, type TreeFile, type TreeNode } from '../check/tree-types.ts';
import { DataField } from '../format/data.ts';
import { inlineData, type FileType, type Stat } from '../format/inode.ts';
import { slotIn, slotValue } from '../format/key.ts';
import { BLOCK_BYTES, NodeType } from '../format/node.ts';
import { cipherIn, statUnder, whyLockedBy } from '../lock.ts';
import type { Flash } from '../read/flash.ts';
import type { Leaf } from '../read/index-tree.ts';
import type { Listing } from '../read/replay.ts';
import { unpackBlock, type Inodes } from '../read/store.ts';
import { vendorFormatError } from '../read/vendor.ts';

const NOWHERE = { leb: 0, offset: 0, length: 0 };

export type StoredFile = Pick<TreeFile, 'node'> & {
  readonly links: readonly Link[];
  readonly blocks: readonly Required<TreeNode>[];
};

/** All the bytes of a node, as corrected. They are the caller's to keep. */
export async function readNode(flash: Flash, { bytes, found }: TreeNode): Promise<Uint8Array> {
  if (found?.type !== NodeType.data) return bytes.slice();
  const whole = await flash.read(found.leb, found.offset, found.length);
  whole.set(bytes);
  return whole;
}

/** Lets the reader read a tree that was put together in memory. */
export class TreeStore implements Inodes {
  readonly #flash: Flash;
  readonly #fileOf: (inode: number) => StoredFile;
  readonly #locks: Tree['locks'];
  readonly #isVendors: boolean;

  /**
   * What has a cipher among `locks` is decrypted. With `isVendors`, the blocks that were found not to decompress are in
   * a vendor's format.
   */
  constructor(flash: Flash, fileOf: (inode: number) => StoredFile, locks?: Tree['locks'], isVendors = false) {
    this.#isVendors = isVendors;
    this.#locks = locks;
    this.#flash = flash;
    this.#fileOf = fileOf;
  }

  stat(inode: number): Promise<Stat> {
    return Promise.resolve().then(() => statUnder(this.#locks?.get(inode), this.#fileOf(inode).node.bytes));
  }

  whyLocked(inode: number): Promise<string | undefined> {
    return Promise.resolve(whyLockedBy(this.#locks?.get(inode)));
  }

  attributeValue(inode: number): Promise<Uint8Array> {
    return Promise.resolve().then(() => inlineData(this.#fileOf(inode).node.bytes).slice());
  }

  list(inode: number, type: number): Promise<Listing> {
    const entries = this.#fileOf(inode)
      .links.filter(({ kind }) => (kind === 'attribute') === (type === NodeType.attribute))
      .map((link) => {
        const { target, kind, bytes } = link;
        const name = kind === 'attribute' ? link.name : shownName({ locks: this.#locks }, link);
        const type: FileType = kind === 'attribute' ? 'file' : kind;
        return { name, inode: target, type, slot: slotIn(bytes), place: NOWHERE };
      });
    return Promise.resolve({ entries, losses: [] });
  }

  blocks(inode: number, first: number, last: number): Promise<{ leaves: Leaf[]; through: number }> {
    const leaves = this.#fileOf(inode)
      .blocks.map((block) => ({ leb: 0, offset: 0, length: 0, slot: block.found.slot, block }))
      .filter(({ slot }) => slotValue(slot) >= first && slotValue(slot) <= last);
    return Promise.resolve({ leaves, through: last });
  }

  /** Takes the leaves that `blocks` gave. */
  async readBlocks(
    inode: number,
    leaves: readonly (Leaf & { block?: Required<TreeNode> })[],
    output: Uint8Array,
    decrypt = cipherIn(this.#locks?.get(inode))?.decryptBlock,
  ): Promise<void> {
    for (let at = 0; at < leaves.length; at++) {
      const block = leaves[at]!.block!;
      const { found } = block;
      if (this.#isVendors && found.unpacksBy === -1)
        throw vendorFormatError(DataField.compressor.read(found.bytes));
      const cached = isUnchanged(block) && this.#flash.peek(found.leb, found.offset, found.length);
      await unpackBlock(
        cached || (await readNode(this.#flash, block)),
        found,
        output,
        at * BLOCK_BYTES,
        decrypt,
      );
    }
  }
}
