import { layout, type Values } from './fields.ts';

export const MASTER_LEBS = [1, 2] as const;
export const MASTER_BYTES = 512;

/** Where the last commit left the index, the log and the space table, and the totals of that table. */
export const MasterField = layout({
  highestInode: [24, 8],
  commit: [32, 8],
  flags: [40, 4],
  logLeb: [44, 4],
  rootLeb: [48, 4],
  rootOffset: [52, 4],
  rootLength: [56, 4],
  collectorLeb: [60, 4],
  indexHeadLeb: [64, 4],
  indexHeadOffset: [68, 4],
  indexBytes: [72, 8],
  freeBytes: [80, 8],
  dirtyBytes: [88, 8],
  usedBytes: [96, 8],
  deadBytes: [104, 8],
  darkBytes: [112, 8],
  tableRootLeb: [120, 4],
  tableRootOffset: [124, 4],
  tableHeadLeb: [128, 4],
  tableHeadOffset: [132, 4],
  ownUseLeb: [136, 4],
  ownUseOffset: [140, 4],
  hintsLeb: [144, 4],
  hintsOffset: [148, 4],
  searchLeb: [152, 4],
  emptyLebs: [156, 4],
  indexLebs: [160, 4],
  lebCount: [164, 4],
});

export type MasterValues = Values<typeof MasterField>;

/** The hashes are zero or absent unless the file system is authenticated. */
export interface MasterContents extends MasterValues {
  readonly rootHash?: Uint8Array;
  readonly tableHash?: Uint8Array;
}

export const MasterFlag = {
  /** Mounted, or not cleanly unmounted. */
  dirty: 1,
  noOrphans: 2,
  /** At the start of the first LEB, it counts whatever the second holds. */
  recovery: 4,
} as const;
