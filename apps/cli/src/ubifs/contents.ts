// What volumes hold, for the commands that are otherwise about UBI alone.
import type { ImageInfo, ImageVolume, SizeRequest, UbiImage, VolumeInfo } from '@ubi/image';
import { printableName, UbiError } from '@ubi/media';
import { identify, type Content } from '@ubi/ubifs';

/** A volume that cannot be read has no `content`. */
export type WithContent = VolumeInfo & { readonly content?: Content };

export type WithContents = Omit<ImageInfo, 'volumes'> & { readonly volumes: readonly WithContent[] };

/** An image's info, with what each volume holds. */
export async function withContents(image: UbiImage): Promise<WithContents> {
  const info = image.info();
  const volumes: WithContent[] = [];
  for (const volume of info.volumes) {
    const readable = !info.unreadable && !volume.damage;
    volumes.push(readable ? { ...volume, content: await identify(image.volume(volume.id)) } : volume);
  }
  return { ...info, volumes };
}

export function rebuildLines(volumes: readonly WithContent[]): string[] {
  const lines = volumes.flatMap(({ name, content }) =>
    content?.kind === 'ubifs'
      ? [`  To rebuild ${printableName(name)}: mkfs.ubifs ${content.mkfsFlags.join(' ')} -r FOLDER -o IMAGE`]
      : [],
  );
  return lines.length > 0 ? ['', ...lines] : [];
}

/** Linux mounts no UBIFS whose volume has fewer LEBs than its superblock counts, be they empty or not. */
export async function refuseCuttingUbifs(volume: ImageVolume, { lebs, bytes }: SizeRequest): Promise<void> {
  const { name, lebSize, reservedLebs, damage } = volume.info;
  const newLebs = lebs ?? Math.ceil((bytes ?? Infinity) / lebSize);
  if (newLebs >= reservedLebs || damage) return;
  const content = await identify(volume);
  if (content.kind !== 'ubifs') return;
  const needed = Math.ceil((content.superblock.lebCount * content.superblock.lebSize) / lebSize);
  if (newLebs >= needed) return;
  throw new UbiError(
    'EINVAL',
    'cuts-ubifs',
    `Volume "${printableName(name)}" holds a UBIFS of ${needed} LEBs, which Linux could not mount from ` +
      `${newLebs}. --force shrinks it all the same.`,
  );
}
