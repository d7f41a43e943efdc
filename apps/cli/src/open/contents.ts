// What volumes hold, for the commands that are otherwise about UBI alone.
import type { ImageInfo, UbiImage, VolumeInfo } from '@ubi/image';
import { printableName } from '@ubi/media';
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
