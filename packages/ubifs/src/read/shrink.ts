import { UbiError } from '@ubi/media';
import { identify } from './identify.ts';
import type { LebSource } from '../source.ts';

/**
 * Refuses a new size at which Linux would not mount the volume's UBIFS: it wants all the LEBs that the
 * superblock counts, be they empty or not. Any other content passes, and so does what is no size at all.
 */
export async function checkShrink(
  volume: LebSource,
  size: { readonly lebs?: number; readonly bytes?: number },
): Promise<void> {
  const lebs = size.lebs ?? Math.ceil((size.bytes ?? Infinity) / volume.lebSize);
  if (!(lebs >= 1 && lebs < volume.lebCount)) return;
  const content = await identify(volume);
  if (content.kind !== 'ubifs') return;
  const needed = Math.ceil((content.superblock.lebCount * content.superblock.lebSize) / volume.lebSize);
  if (lebs >= needed) return;
  throw new UbiError(
    'ENOTEMPTY',
    'cuts-ubifs',
    `The volume holds a UBIFS of ${needed} LEBs, which Linux could not mount from ${lebs}: force the shrink if you mean to.`,
  );
}
