import { UbiError } from '@ubi/media';
import { unlock } from '../auth/unlock.ts';
import { MASTER_BYTES, MASTER_LEBS } from '../format/master-node.ts';
import { nodeFault, NodeType } from '../format/node.ts';
import { decodeSuperblock, SUPERBLOCK_BYTES } from '../format/superblock.ts';
import type { KeyOptions } from '../keys.ts';
import { bareImage } from '../read/bare-image.ts';
import { Flash } from '../read/flash.ts';
import { recut } from '../read/ubifs.ts';
import type { ByteSource, LebSource } from '../source.ts';
import type { Surroundings, VolumeShape } from './fit.ts';

export type UbifsInput = LebSource | ByteSource | Uint8Array;

/** Whether the file system was made for LEBs of another size. A superblock that merely says so is wrong. */
async function isForOtherLebs(volume: Flash): Promise<boolean> {
  try {
    const { lebSize } = decodeSuperblock(await volume.readAcross(0, SUPERBLOCK_BYTES));
    if (lebSize === volume.lebSize) return false;
    for (const leb of MASTER_LEBS)
      if (!nodeFault(await volume.readAcross(leb * lebSize, MASTER_BYTES), NodeType.master)) return true;
  } catch (error) {
    if (!(error instanceof UbiError)) throw error;
  }
  return false;
}

/** The file system's own LEBs, and the volume that Linux would be given. A bare image will get one that suits it. */
export async function lebsOf(
  from: UbifsInput,
  around: Surroundings & KeyOptions,
): Promise<{ flash: Flash; volume: VolumeShape }> {
  const given = new Flash('readLeb' in from ? from : await bareImage(from));
  const { pageSizes, isStatic, lebCount = 'readLeb' in from ? given.lebCount : 'enough' } = around;
  const volume = { pageSizes, isStatic, lebSize: given.lebSize, lebCount };
  const flash = (await isForOtherLebs(given)) ? await recut(given) : given;
  await unlock(flash, around.authKey);
  return { flash, volume };
}
