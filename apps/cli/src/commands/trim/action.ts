import { trim, type DumpImage } from '@ubi/dump';
import { counted, printableName } from '@ubi/media';
import type { EditFlags } from '../../flags/image-flags.ts';
import { formatSize } from '../../frame/numbers.ts';
import { startProgress } from '../../frame/progress.ts';
import { withImage } from '../../open/dump.ts';
import { report, withEdit } from '../../open/edit.ts';

async function trimAndTell(image: DumpImage, name: string, dryRun: boolean) {
  const info = image.ubi.volume(name).info();
  const { id } = info;
  const saved = await trim(image, id, { dryRun, onProgress: startProgress(`Trimming ${name}`).update });
  const title = `volume ${id} "${printableName(info.name)}"`;
  const lebs = `${saved.trimmedLebs} of ${counted(saved.trimmedLebs + saved.keptLebs, 'mapped LEB')}`;
  const summary = saved.trimmedLebs
    ? `${dryRun ? 'Would unmap' : 'Unmapped'} ${lebs} of ${title}, saving ${formatSize(saved.trimmedBytes)}`
    : `Nothing to trim: no mapped LEB of ${title} lies wholly in free blocks`;
  return { volume: info, dryRun, ...saved, summary };
}

export async function run(
  file: string,
  name: string,
  flags: EditFlags & { dryRun?: boolean },
): Promise<void> {
  if (flags.dryRun) report(await withImage(file, flags, (image) => trimAndTell(image, name, true)), flags);
  else
    await withEdit(file, flags, async (image) => ({
      ...(await trimAndTell(image, name, false)),
      volume: flags.json && (await image.reopen()).ubi.volume(name).info(),
    }));
}
