import { editVolumes } from '@ubi/dump';
import { printableName } from '@ubi/media';
import type { EditFlags } from '../../flags/image-flags.ts';
import { withEdit } from '../../open/edit.ts';

export async function run(file: string, name: string, flags: EditFlags): Promise<void> {
  await withEdit(file, flags, async (image) => {
    const volume = image.ubi.volume(name).info();
    return {
      ...(await editVolumes(image, { kind: 'remove', volume: name })),
      volume,
      summary: `Removed volume ${volume.id} "${printableName(volume.name)}"`,
    };
  });
}
