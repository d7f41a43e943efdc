// Reads all that the allocator needs, and refuses whatever does not add up.
import { counted } from '@ubi/media';
import { fillBits } from './bits.ts';
import { bytesOf, readBytes, type BlockDevice } from './block-device.ts';
import { BlockMap } from './block-map.ts';
import { Descriptor } from './descriptor.ts';
import { damaged } from './errors.ts';
import { indexAfter, type Extent } from './extent.ts';
import { Layout } from './layout.ts';
import { checkWithin, sortApart, type Metadata } from './metadata.ts';
import { readOwnInodes } from './own-inodes.ts';
import { readSuperblock, wholeOf, type Superblock } from './superblock.ts';

export interface Loaded {
  readonly device: BlockDevice;
  readonly sb: Superblock;
  readonly layout: Layout;
  readonly descriptors: readonly Descriptor[];
  /** By block number. `descriptors` are views into these. */
  readonly descriptorBlocks: ReadonlyMap<number, DataView>;
  /** Sorted. */
  readonly metadata: readonly Metadata[];
  readonly map: BlockMap;
}

function metadataOf(sb: Superblock, layout: Layout, index: number, descriptor: Descriptor): Metadata[] {
  const group = layout.group(index);
  const part = (name: string, start: number, count: number) => ({
    start,
    count,
    what: `the ${name} of group ${index}`,
  });
  const tables = [
    part('block bitmap', descriptor.blockBitmap, 1),
    part('inode bitmap', descriptor.inodeBitmap, 1),
    part('inode table', descriptor.inodeTable, layout.inodeTableBlocks),
  ];
  for (const table of tables) checkWithin(table, sb.features.has('flex_bg') ? wholeOf(sb) : group);
  const after = group.start + Number(group.hasSuperblock);
  // A short last group may have no room for all of its copy.
  const copies = Math.min(group.descriptorBlocks + group.reservedDescriptorBlocks, sb.blockCount - after);
  if (group.hasSuperblock) tables.push(part('superblock', group.start, 1));
  if (copies) tables.push(part('descriptor blocks', after, copies));
  return tables;
}

async function readDescriptors(device: BlockDevice, sb: Superblock, layout: Layout) {
  const descriptors: Descriptor[] = [];
  const descriptorBlocks = new Map<number, DataView>();
  const metadata: Metadata[] = [];
  for (let index = 0; index < layout.groupCount; index++) {
    const block = layout.descriptorBlock(index);
    if (!descriptorBlocks.has(block)) {
      checkWithin({ start: block, count: 1, what: `the descriptor of group ${index}` }, wholeOf(sb));
      descriptorBlocks.set(block, await readBytes(device, block * sb.blockSize, sb.blockSize));
    }
    const offset = (index % layout.descriptorsPerBlock) * sb.descriptorSize;
    const raw = new DataView(descriptorBlocks.get(block)!.buffer, offset, sb.descriptorSize);
    const descriptor = new Descriptor(sb, index, raw);
    if (!descriptor.intact)
      throw damaged('bad-descriptor', `the descriptor of group ${index} fails its checksum`);
    descriptors.push(descriptor);
    metadata.push(...metadataOf(sb, layout, index, descriptor));
  }
  sortApart(metadata);
  return { descriptors, descriptorBlocks, metadata };
}

function impliedBitmap(sb: Superblock, group: Extent, metadata: readonly Metadata[]): Uint8Array {
  const bitmap = new Uint8Array(sb.blocksPerGroup / 8);
  for (let index = indexAfter(metadata, group.start); index < metadata.length; index++) {
    const from = metadata[index]!.start - group.start;
    if (from >= group.count) break;
    fillBits(bitmap, 1, Math.max(from, 0), Math.min(from + metadata[index]!.count, group.count));
  }
  return bitmap;
}

export async function load(device: BlockDevice, signal?: AbortSignal): Promise<Loaded> {
  const sb = await readSuperblock(device);
  const layout = new Layout(sb);
  const { descriptors, descriptorBlocks, metadata: fixed } = await readDescriptors(device, sb, layout);
  const metadata = fixed.concat(await readOwnInodes(device, sb, descriptors));
  sortApart(metadata);

  const bitmaps: Uint8Array[] = [];
  for (const [index, descriptor] of descriptors.entries()) {
    signal?.throwIfAborted();
    if (descriptor.bitmapUnwritten) {
      bitmaps.push(impliedBitmap(sb, layout.group(index), fixed));
      continue;
    }
    const bitmap = bytesOf(
      await readBytes(device, descriptor.blockBitmap * sb.blockSize, sb.blocksPerGroup / 8),
    );
    if (!descriptor.vouchesFor(bitmap))
      throw damaged('bad-bitmap', `the bitmap of group ${index} fails its checksum`);
    bitmaps.push(bitmap);
  }

  const map = new BlockMap(layout, bitmaps);
  for (const extent of metadata) {
    const block = map.firstUnused(extent);
    if (block !== undefined) throw damaged('bad-bitmap', `block ${block}, in ${extent.what}, is marked free`);
  }
  // The superblock's total is not compared: Linux, too, works it out afresh from the groups.
  for (const { index, freeBlocks } of map.groups) {
    const claimed = descriptors[index]!.freeBlocks;
    if (claimed === freeBlocks) continue;
    throw damaged(
      'bad-bitmap',
      `group ${index} has ${counted(freeBlocks, 'free block')} by its bitmap, ${claimed} by its descriptor`,
    );
  }
  return { device, sb, layout, descriptors, descriptorBlocks, metadata, map };
}
