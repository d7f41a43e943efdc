// Vendors' kernels give a compressor's number a meaning of their own, and no field says so. Only the blocks tell.
import type { UbiError } from '@ubi/media';
import { damaged, isLoss } from '../damage.ts';
import { DataField } from '../format/data.ts';
import { slotType } from '../format/key.ts';
import { BLOCK_BYTES, DATA_HEADER_BYTES, MAX_LEAF_BYTES, nodeFault, NodeType } from '../format/node.ts';
import { COMPRESSORS } from '../format/superblock.ts';
import { decompress, isXz } from './compression.ts';
import type { Flash } from './flash.ts';
import type { Leaf } from './index-tree.ts';

/** If so many in a row do not decompress, the rest are not tried. */
const MOST_TRIED = 64;
/** One alone may be an accident. */
export const LEAST_OPAQUE_BLOCKS = 2;

/** `opaque`: several have a right CRC, and none decompresses. `unknown`: there are too few to tell. */
export type BlockForm = 'standard' | 'xz' | 'opaque' | 'unknown';

export const compressorName = (compressor: number): string =>
  COMPRESSORS[compressor] ?? `compressor ${compressor}`;

export const isVendors = (form: BlockForm): boolean => form === 'xz' || form === 'opaque';

/** What the blocks among `leaves` hold that are marked with this compressor. */
export async function formOfBlocks(
  flash: Flash,
  leaves: Iterable<Leaf>,
  compressor: number,
): Promise<BlockForm> {
  if (compressor === 0) return 'standard';
  const output = new Uint8Array(BLOCK_BYTES);
  let failed = 0;
  for (const { slot, leb, offset, length } of leaves) {
    if (slotType(slot) !== NodeType.data || length > MAX_LEAF_BYTES || offset + length > flash.lebSize)
      continue;
    const node = await flash.read(leb, offset, length);
    const isEvidence =
      DataField.compressor.read(node) === compressor && DataField.plainBytes.read(node) === 0;
    if (!isEvidence || nodeFault(node, NodeType.data)) continue;
    const stored = node.subarray(DATA_HEADER_BYTES);
    try {
      await decompress(compressor, stored, output.subarray(0, DataField.size.read(node)));
      return isXz(compressor, stored) ? 'xz' : 'standard';
    } catch (error) {
      if (!isLoss(error)) throw error;
      if (++failed === MOST_TRIED) break;
    }
  }
  return failed >= LEAST_OPAQUE_BLOCKS ? 'opaque' : 'unknown';
}

export function vendorFormatError(compressor: number): UbiError {
  const evidence = `blocks marked as ${compressorName(compressor)} have right CRCs, yet none decompresses`;
  return damaged('vendor-format', `${evidence}: this is a vendor's own format, not a bad dump`);
}
