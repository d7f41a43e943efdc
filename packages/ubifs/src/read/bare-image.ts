import type { ByteSource, LebSource } from '../source.ts';
import { decodeSuperblock, SUPERBLOCK_BYTES } from '../format/superblock.ts';

/** Cuts the output of mkfs.ubifs, or a copy of a volume, into LEBs of the size that its superblock gives. */
export async function bareImage(image: Uint8Array | ByteSource): Promise<LebSource> {
  const size = 'read' in image ? image.size : image.length;
  async function slice(position: number, length: number, into?: Uint8Array): Promise<Uint8Array> {
    if (!('read' in image)) return image.subarray(position, position + length);
    const bytes = (into ?? new Uint8Array(length)).subarray(0, Math.max(size - position, 0));
    if (bytes.length > 0) await image.read(position, bytes);
    return bytes;
  }
  const { lebSize } = decodeSuperblock(await slice(0, SUPERBLOCK_BYTES));
  return {
    lebSize,
    lebCount: Math.ceil(size / lebSize),
    readLeb: (leb, { offset, length, into }) => slice(leb * lebSize + offset, length, into),
  };
}
