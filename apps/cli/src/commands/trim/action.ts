import { previewTrim, trimVolume } from '@ubi/ext3';
import { editImage, type UbiImage } from '@ubi/image';
import { printableName } from '@ubi/media';
import { report, withEdit, type EditFlags } from '../../open/edit.ts';
import { formatSize } from '../../frame/numbers.ts';
import { startProgress } from '../../frame/progress.ts';
import { withImage } from '../../open/image.ts';

async function trim(image: UbiImage, name: string, dryRun: boolean) {
  const volume = image.volume(name);
  const info = volume.info();
  const { id } = info;
  const saved = await previewTrim(volume);
  const warnings = await volume.warnings();
  if (saved.trimmedLebs > 0 && !dryRun) {
    const edited = await editImage(image, async (device) => {
      await using handle = await device.openVolume(id, 'exclusive');
      await trimVolume(handle, { onProgress: startProgress(`Trimming ${name}`).update });
    });
    warnings.push(...edited.warnings);
  }
  const title = `volume ${id} "${printableName(info.name)}"`;
  const lebs = `${saved.trimmedLebs} of ${saved.trimmedLebs + saved.keptLebs} mapped LEBs`;
  const summary = saved.trimmedLebs
    ? `${dryRun ? 'Would unmap' : 'Unmapped'} ${lebs} of ${title}, saving ${formatSize(saved.trimmedBytes)}`
    : `Nothing to trim: no mapped LEB of ${title} lies wholly in free blocks`;
  return { volume: info, dryRun, ...saved, warnings, summary };
}

export async function run(
  file: string,
  name: string,
  flags: EditFlags & { dryRun?: boolean },
): Promise<void> {
  if (flags.dryRun) report(await withImage(file, flags, (image) => trim(image, name, true)), flags);
  else
    await withEdit(file, flags, async (image, reopen) => ({
      ...(await trim(image, name, false)),
      volume: flags.json && (await reopen()).volume(name).info(),
    }));
}
