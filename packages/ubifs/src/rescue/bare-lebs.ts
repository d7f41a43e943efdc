import { UbiError } from '@ubi/media';
import { walkLeb } from '../check/leb-walk.ts';
import { NodeType, typeOf } from '../format/node.ts';
import { MIN_LEB_BYTES } from '../format/superblock.ts';
import { bareImage, cutIntoLebs } from '../read/bare-image.ts';
import type { ByteSource, LebSource } from '../source.ts';

/** Past the first master node of the largest LEBs that mkfs.ubifs makes. */
const SEARCHED_BYTES = (2 << 20) + 4096;

/** Like `bareImage`, but needs no superblock: the first master node starts LEB 1. */
export async function bareLebs(image: Uint8Array | ByteSource): Promise<LebSource> {
  try {
    return await bareImage(image);
  } catch (error) {
    if (!(error instanceof UbiError)) throw error;
    const head = await cutIntoLebs(image, SEARCHED_BYTES).readLeb(0, { offset: 0, length: SEARCHED_BYTES });
    let lebSize = 0;
    walkLeb(head, MIN_LEB_BYTES, (at) => {
      if (lebSize === 0 && typeOf(head, at) === NodeType.master) lebSize = at;
    });
    if (lebSize === 0) throw error;
    return cutIntoLebs(image, lebSize);
  }
}
