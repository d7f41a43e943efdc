import { layout } from './fields.ts';

/** One block of a file follows. `size` is its length before compression, and `plainBytes` before encryption, or 0. */
export const DataField = layout({ size: [40, 4], compressor: [44, 2], plainBytes: [46, 2] });

export const TruncationField = layout({ inode: [24, 4], oldSize: [40, 8], newSize: [48, 8] });
