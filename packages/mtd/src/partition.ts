import { UbiError } from '@ubi/media';
import { checkGeometry, checkRange } from './geometry.ts';
import type { Mtd } from './mtd.ts';
import { isReadOnly } from './read-only.ts';

export interface PartitionOptions {
  readonly firstBlock: number;
  /** By default, up to the end. */
  readonly blockCount?: number;
  readonly readOnly?: boolean;
}

/** A run of blocks as flash of its own. It keeps the whole chip's bad-block reserve, as in Linux. */
export function partition(mtd: Mtd, options: PartitionOptions): Mtd {
  const whole = mtd.geometry;
  const { firstBlock, blockCount = whole.blockCount - firstBlock } = options;
  const geometry = { ...whole, blockCount, chipBlockCount: whole.chipBlockCount ?? whole.blockCount };
  checkRange(whole, firstBlock);
  checkRange(whole, firstBlock + blockCount - 1);
  checkGeometry(geometry);
  const readOnly = isReadOnly(options) || isReadOnly(mtd);

  const toRead = (block: number) => {
    checkRange(geometry, block);
    return firstBlock + block;
  };
  const toChange = (block: number) => {
    if (readOnly) throw new UbiError('EROFS', 'read-only', 'The partition is read-only.');
    return toRead(block);
  };
  return {
    geometry,
    readOnly,
    read: (block, offset, into) => mtd.read(toRead(block), offset, into),
    write: (block, offset, data) => mtd.write(toChange(block), offset, data),
    erase: (block) => mtd.erase(toChange(block)),
    ...(mtd.isBad && { isBad: (block) => mtd.isBad!(toRead(block)) }),
    ...(mtd.markBad && { markBad: (block) => mtd.markBad!(toChange(block)) }),
    ...(mtd.sync && { sync: () => mtd.sync!() }),
  };
}
