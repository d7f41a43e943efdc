import { resizeVolume } from '@ubi/image';
import { withEdit } from '../edit-image.ts';
import { refuseCuttingUbifs } from '../ubifs/contents.ts';
import { describeSize, readSize, type SizeFlags } from '../volume-size.ts';

export async function run(file: string, name: string, flags: SizeFlags & { force?: boolean }): Promise<void> {
  const { editFlags, request } = readSize(flags);
  await withEdit(file, editFlags, async (image, reopen) => {
    if (!flags.force) await refuseCuttingUbifs(image.volume(name), request(image));
    const result = await resizeVolume(image, name, { ...request(image), force: flags.force });
    const volume = (await reopen()).volume(name).info;
    return { ...result, volume, summary: `Resized ${describeSize(volume)}` };
  });
}
