import { editVolumes } from '@ubi/dump';
import { describeSize, readSize, type SizeFlags } from '../../flags/volume-size.ts';
import { withEdit } from '../../open/edit.ts';

export async function run(file: string, name: string, flags: SizeFlags & { force?: boolean }): Promise<void> {
  const { editFlags, request } = readSize(flags);
  await withEdit(file, editFlags, async (image) => {
    const result = await editVolumes(image, {
      kind: 'resize',
      volume: name,
      ...request(image),
      force: flags.force,
    });
    const volume = (await image.reopen()).ubi.volume(name).info();
    return { ...result, volume, summary: `Resized ${describeSize(volume)}` };
  });
}
