import type { ByteSource, LebSource } from '../source.ts';
import { decodeSuperblock, SUPERBLOCK_BYTES } from '../format/superblock.ts';

export function cutIntoLebs(image: Uint8Array | ByteSource, lebSize: number): LebSource {
  const size = 'read' in image ? image.size : image.length;
  return {
    lebSize,
    lebCount: Math.ceil(size / lebSize),
    async readLeb(leb, { offset, length, into }) {
      const position = leb * lebSize + offset;
      if (!('read' in image)) return image.subarray(position, position + length);
      const bytes = (into ?? new Uint8Array(length)).subarray(0, Math.max(size - position, 0));
      if (bytes.length > 0) await image.read(position, bytes);
      return bytes;
    },
  };
}

/** Cuts the output of mkfs.ubifs, or a copy of a volume, into LEBs of the size that its superblock gives. */
export async function bareImage(image: Uint8Array | ByteSource): Promise<LebSource> {
  const head = await cutIntoLebs(image, SUPERBLOCK_BYTES).readLeb(0, { offset: 0, length: SUPERBLOCK_BYTES });
  return cutIntoLebs(image, decodeSuperblock(head).lebSize);
}
