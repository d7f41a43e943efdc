import { resizeVolume } from '@ubi/image';
import { checkShrink } from '@ubi/ubifs';
import { withEdit } from '../../open/edit.ts';
import { describeSize, readSize, type SizeFlags } from '../../flags/volume-size.ts';

export async function run(file: string, name: string, flags: SizeFlags & { force?: boolean }): Promise<void> {
  const { editFlags, request } = readSize(flags);
  await withEdit(file, editFlags, async (image, reopen) => {
    const old = image.volume(name);
    if (!flags.force && !old.info().damage) await checkShrink(old, request(image));
    const result = await resizeVolume(image, name, { ...request(image), force: flags.force });
    const volume = (await reopen()).volume(name).info();
    return { ...result, volume, summary: `Resized ${describeSize(volume)}` };
  });
}
