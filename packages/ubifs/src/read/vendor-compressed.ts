import { isLoss } from '../damage.ts';
import { COMPRESSORS, type Superblock } from '../format/superblock.ts';
import type { LebSource } from '../source.ts';
import { Flash } from './flash.ts';
import { IndexTree } from './index-tree.ts';
import { readMaster } from './master.ts';
import { formOfBlocks, isVendors } from './vendor.ts';

/** Whether the blocks show that the kernel which wrote them means something else by the superblock's compressor. */
export async function isVendorCompressed(volume: LebSource, superblock: Superblock): Promise<boolean> {
  const flash = new Flash(volume);
  try {
    const { root } = await readMaster(flash, superblock);
    const { leaves } = await new IndexTree(flash, superblock.fanout, root).all();
    return isVendors(await formOfBlocks(flash, leaves, COMPRESSORS.indexOf(superblock.compressor)));
  } catch (error) {
    if (isLoss(error)) return false;
    throw error;
  }
}
