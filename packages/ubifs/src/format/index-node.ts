import { layout } from './fields.ts';
import { BRANCH_BYTES, INDEX_HEADER_BYTES } from './node.ts';

/** The branches follow. Those of level 0 point to inodes, entries and data. */
export const IndexField = layout({ branchCount: [24, 2], level: [26, 2] });

export const BranchField = layout({
  leb: [0, 4],
  offset: [4, 4],
  length: [8, 4],
  inode: [12, 4],
  slot: [16, 4],
});

/** In an authenticated file system, each branch ends with the hash of its child. */
export const indexNodeBytes = (branchCount: number, hashBytes: number): number =>
  INDEX_HEADER_BYTES + branchCount * (BRANCH_BYTES + hashBytes);
