import { removeVolume } from '@ubi/image';
import { printableName } from '@ubi/media';
import { withEdit, type EditFlags } from '../../open/edit.ts';

export async function run(file: string, name: string, flags: EditFlags): Promise<void> {
  await withEdit(file, flags, async (image) => {
    const volume = image.volume(name).info();
    return {
      ...(await removeVolume(image, name)),
      volume,
      summary: `Removed volume ${volume.id} "${printableName(volume.name)}"`,
    };
  });
}
