import type { ByteSource, LebSource } from './source.ts';
import { decodeSuperblock, SUPERBLOCK_BYTES } from './superblock.ts';

/** Cuts the output of mkfs.ubifs, or a copy of a volume, into LEBs of the size that its superblock gives. */
export async function bareImage(image: Uint8Array | ByteSource): Promise<LebSource> {
  const bytes: ByteSource =
    'read' in image
      ? image
      : { size: image.length, read: (offset, length) => image.subarray(offset, offset + length) };
  const { lebSize } = decodeSuperblock(await bytes.read(0, Math.min(SUPERBLOCK_BYTES, bytes.size)));
  return {
    lebSize,
    lebCount: Math.ceil(bytes.size / lebSize),
    async readLeb(leb, { offset, length }) {
      const start = Math.min(leb * lebSize + offset, bytes.size);
      return bytes.read(start, Math.min(length, bytes.size - start));
    },
  };
}
