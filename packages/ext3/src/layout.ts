// Where the superblock and the group descriptors have their copies. Pure arithmetic.
import { damaged } from './errors.ts';
import type { Extent } from './extent.ts';
import type { Superblock } from './superblock.ts';

/** A group's blocks. It begins with a superblock, descriptors and room for more, each if it has them. */
export interface GroupLayout extends Extent {
  readonly hasSuperblock: boolean;
  readonly descriptorBlocks: number;
  readonly reservedDescriptorBlocks: number;
}

function isPowerOf(base: number, value: number): boolean {
  while (value % base === 0) value /= base;
  return value === 1;
}

export class Layout {
  readonly groupCount: number;
  readonly descriptorsPerBlock: number;
  readonly inodeTableBlocks: number;
  readonly #sb: Superblock;
  /** The descriptor blocks that follow each superblock. With meta_bg, later ones lie in the groups that they describe. */
  readonly #tableBlocks: number;

  constructor(sb: Superblock) {
    this.#sb = sb;
    this.groupCount = Math.ceil((sb.blockCount - sb.firstBlock) / sb.blocksPerGroup);
    this.descriptorsPerBlock = sb.blockSize / sb.descriptorSize;
    this.inodeTableBlocks = Math.ceil((sb.inodesPerGroup * sb.inodeSize) / sb.blockSize);
    const all = Math.ceil(this.groupCount / this.descriptorsPerBlock);
    this.#tableBlocks = sb.features.has('meta_bg') ? sb.firstMetaGroup : all;
    if (this.#tableBlocks > all) {
      throw damaged('bad-superblock', `meta_bg starts at descriptor block ${this.#tableBlocks} of ${all}`);
    }
  }

  groupOf(block: number): number {
    return Math.floor((block - this.#sb.firstBlock) / this.#sb.blocksPerGroup);
  }

  group(index: number): GroupLayout {
    const sb = this.#sb;
    const start = sb.firstBlock + index * sb.blocksPerGroup;
    const count = Math.min(sb.blocksPerGroup, sb.blockCount - start);
    const hasSuperblock = this.#hasSuperblock(index);
    let [descriptorBlocks, reservedDescriptorBlocks] = [0, 0];
    if (index >= this.#tableBlocks * this.descriptorsPerBlock) {
      const place = index % this.descriptorsPerBlock;
      if (place <= 1 || place === this.descriptorsPerBlock - 1) descriptorBlocks = 1;
    } else if (hasSuperblock) {
      descriptorBlocks = this.#tableBlocks;
      if (!sb.features.has('meta_bg')) reservedDescriptorBlocks = sb.reservedDescriptorBlocks;
    }
    return { start, count, hasSuperblock, descriptorBlocks, reservedDescriptorBlocks };
  }

  /** The block that holds the primary copy of a group's descriptor. */
  descriptorBlock(group: number): number {
    const index = Math.floor(group / this.descriptorsPerBlock);
    if (index < this.#tableBlocks) return this.#sb.firstBlock + 1 + index;
    const { start, hasSuperblock } = this.group(index * this.descriptorsPerBlock);
    return start + Number(hasSuperblock);
  }

  #hasSuperblock(group: number): boolean {
    const { features, backupGroups } = this.#sb;
    if (group === 0) return true;
    if (features.has('sparse_super2')) return backupGroups.includes(group);
    return !features.has('sparse_super') || [3, 5, 7].some((base) => isPowerOf(base, group));
  }
}
