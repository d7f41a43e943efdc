import { UbiError } from '@ubi/media';
import { bytesOf } from './block-device.ts';
import type { Loaded } from './load.ts';
import { encodeSuperblock, SUPERBLOCK_POSITION } from './superblock.ts';

/** Joins neighbours, since on a volume each write costs an erase. */
function* runsOf(blocks: Map<number, Uint8Array>, blockSize: number): Generator<[number, Uint8Array]> {
  for (const first of [...blocks.keys()].sort((a, b) => a - b)) {
    if (blocks.has(first - 1)) continue;
    let count = 1;
    while (blocks.has(first + count)) count++;
    // A bitmap may be shorter than its block, and the bits after it must be set.
    const data = new Uint8Array(count * blockSize).fill(0xff);
    for (let index = 0; index < count; index++) data.set(blocks.get(first + index)!, index * blockSize);
    yield [first * blockSize, data];
  }
}

/** Writes the changed groups. After a failure it can be called again. */
export async function writeChanges(loaded: Loaded): Promise<void> {
  const { device, sb, layout, descriptors, descriptorBlocks, map } = loaded;
  if (map.dirty.size === 0) return;
  if (!device.write) throw new UbiError('EROFS', 'read-only', 'The block device is read-only.');
  const blocks = new Map<number, Uint8Array>();
  for (const { index, used, freeBlocks } of map.dirty) {
    const descriptor = descriptors[index]!;
    const home = layout.descriptorBlock(index);
    descriptor.update(used, freeBlocks);
    blocks.set(descriptor.blockBitmap, used).set(home, bytesOf(descriptorBlocks.get(home)!));
  }
  const { freeBlocks } = map;

  // From this write to the last, a crash leaves any mix of old and new bitmaps and counts, under a
  // superblock that says "not clean": e2fsck then checks without being forced, and we refuse to open it.
  await device.write(SUPERBLOCK_POSITION, encodeSuperblock(sb, { clean: false, freeBlocks }));
  await device.sync?.();
  for (const [position, data] of runsOf(blocks, sb.blockSize)) await device.write(position, data);
  await device.sync?.();
  await device.write(SUPERBLOCK_POSITION, encodeSuperblock(sb, { clean: true, freeBlocks }));
  await device.sync?.();
  map.markCommitted();
}
