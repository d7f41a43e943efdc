import type { VolumeSize } from '@ubi/device';
import { counted, UbiError } from '@ubi/media';
import { checkShrink } from '@ubi/ubifs';
import { contentOf, type VolumeSource } from '../contents.ts';

/** UBI refuses only to drop mapped LEBs, but a file system needs its empty ones too. */
export async function refuseShrinkBelowContent(volume: VolumeSource, size: VolumeSize): Promise<void> {
  const lebs = size.lebs ?? Math.ceil((size.bytes ?? Infinity) / volume.lebSize);
  if (!(lebs >= 1 && lebs < volume.lebCount)) return;
  const content = await contentOf(volume);
  if (content?.kind === 'ubifs') return checkShrink(volume, size);
  if (content?.kind !== 'ext' || content.bytes <= lebs * volume.lebSize) return;
  const needed = Math.ceil(content.bytes / volume.lebSize);
  const message = `The volume holds an ext file system of ${counted(needed, 'LEB')}, which Linux could not mount from ${lebs}. Set \`force\` to shrink it all the same.`;
  throw new UbiError('ENOTEMPTY', 'cuts-ext', message);
}
