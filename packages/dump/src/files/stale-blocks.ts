// UBIFS can purge only its own LEBs. Older copies of them lie in blocks that no volume owns.
import type { Device } from '@ubi/device';
import type { ByteSource, OpenOptions, UbiImage } from '@ubi/image';
import { EC_MAGIC, UbiError } from '@ubi/media';
import type { Unpurged } from './types.ts';

const NODE_MAGIC = [0x31, 0x18, 0x10, 0x06];

function hasNode(bytes: Uint8Array): boolean {
  for (let at = -1; (at = bytes.indexOf(NODE_MAGIC[0]!, at + 1)) >= 0;)
    if (NODE_MAGIC.every((byte, index) => bytes[at + index] === byte)) return true;
  return false;
}

export interface StaleBlock {
  readonly block: number;
  readonly state: string;
  readonly isUnread: boolean;
}

/** The blocks outside all volumes that hold a node of UBIFS, or may. Reads each such block whole. */
export async function findStaleBlocks(image: UbiImage): Promise<StaleBlock[]> {
  const stale: StaleBlock[] = [];
  for (const { block, state } of image.blocks()) {
    if (state === 'used' || state === 'blank') continue;
    try {
      if (hasNode(await image.readBlock(block))) stale.push({ block, state, isUnread: false });
    } catch (error) {
      if (!(error instanceof UbiError)) throw error;
      stale.push({ block, state, isUnread: true });
    }
  }
  return stale;
}

/**
 * A first or last block whose erase was cut has no header, and so passes for data around the image.
 * It is not ours to erase, but a purge must not keep quiet about it. Bounds that were given leave no such doubt.
 */
export async function findStaleNeighbours(
  image: UbiImage,
  file: ByteSource,
  given: Pick<OpenOptions, 'offset' | 'length'>,
): Promise<Unpurged[]> {
  const { offset, length, blockCount } = image.info();
  const stride = Math.ceil(length / blockCount);
  const neighbours = [
    { block: -1, side: 'before', position: offset - stride, isInDoubt: given.offset === undefined },
    { block: blockCount, side: 'after', position: offset + length, isInDoubt: given.length === undefined },
  ];
  const stale: Unpurged[] = [];
  for (const { block, side, position, isInDoubt } of neighbours) {
    if (!isInDoubt || position < 0 || position + stride > file.size) continue;
    const bytes = new Uint8Array(stride);
    await file.read(position, bytes);
    // With a header, it is another image's.
    if (new DataView(bytes.buffer).getUint32(0) === EC_MAGIC || !hasNode(bytes)) continue;
    stale.push({
      block,
      why: `it holds nodes of a UBIFS, and is not erased: it lies just ${side} the image`,
    });
  }
  return stale;
}

/** A flush erases old copies. A block that passes for free, though it holds data, has to be named to UBI. */
export async function eraseStaleBlocks(device: Device, stale: readonly StaleBlock[]): Promise<void> {
  await device.flush();
  const { blocks } = device.info();
  for (const { block, state } of stale)
    if (state === 'free' && blocks[block]?.state !== 'used') await device.scrub({ block, force: true });
}

const WHY_KEPT: Readonly<Record<string, string>> = {
  bad: 'it is bad',
  corrupt: 'UBI keeps it aside, since its header is damaged',
  foreign: 'it belongs to a volume of UBI that we do not know',
};

export function describeStale({ block, state, isUnread }: StaleBlock): Unpurged {
  const holds = isUnread ? 'may hold old data' : 'holds nodes of a UBIFS';
  return { block, why: `it ${holds}, and is not erased: ${WHY_KEPT[state] ?? 'UBI does not use it'}` };
}
