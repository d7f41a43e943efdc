// Turns a file's content into data nodes, which wait in memory for the commit.
import { InodeFlag } from '../../format/inode.ts';
import { footprint } from '../../format/node.ts';
import type { Superblock } from '../../format/superblock.ts';
import type { BlockCompressor } from '../compressor.ts';
import type { FileContent } from '../new-entry.ts';
import { NodeQueue } from '../node-queue.ts';
import type { Draft } from './draft.ts';
import { fieldOf, leavesOf, newLeaf, type File, type Leaf } from './files.ts';
import { noRoom } from './plan-edit.ts';
import type { Space } from './space.ts';

export interface ContentSettings {
  readonly superblock: Superblock;
  readonly space: Space;
  /** How many LEBs the file system may have. */
  readonly mostLebs: number;
  readonly compressor: BlockCompressor;
  /** Whether the kernel that wrote it means something else by the default compressor's number. */
  readonly isVendorCompressed: () => Promise<boolean>;
  readonly signal?: AbortSignal;
}

/** `like` is the file or its folder, which may have been told not to compress. */
export async function packContent(
  draft: Draft,
  { superblock, space, mostLebs, compressor, isVendorCompressed, signal }: ContentSettings,
  file: { path: string; like: File; content: FileContent; size?: number },
): Promise<{ blocks: Leaf[]; size: number }> {
  const { lebSize, maxLebCount } = superblock;
  const blocks: Leaf[] = [];
  let bytes = draft.heldBytes;
  const overflows = () => bytes > mostLebs * lebSize;
  const refusal = (cause: 'no-room' | 'partial') =>
    noRoom(space, { leaves: leavesOf(draft.files).concat(blocks), mostLebs }, cause);
  // What cannot fit is only counted, to say how much is missing. A stream may never end, so that stops too.
  function take(node: Uint8Array) {
    bytes += footprint(node.length);
    blocks.push(overflows() ? { ...newLeaf(node), bytes: undefined } : newLeaf(node.slice()));
  }
  async function drain() {
    signal?.throwIfAborted();
    if (bytes > 2 * maxLebCount * lebSize) throw refusal('partial');
  }
  const compresses = fieldOf(file.like, 'flags') & InodeFlag.compress && !(await isVendorCompressed());
  const compression = compresses ? superblock.compressor : 'none';
  const queue = new NodeQueue({ compression, compressor, favorPercent: 0 }, { take, drain });
  const size = await queue.addContent(0, file.path, file.content, file.size);
  await queue.flush();
  if (overflows()) throw refusal('no-room');
  return { blocks, size };
}
