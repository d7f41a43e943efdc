import { previewTrim, trimVolume, type TrimOptions, type TrimReport } from '@ubi/ext3';
import { editImage } from '@ubi/image';
import { warned, warningsOf, type Warned } from '@ubi/media';
import { warningsOfReading } from '../contents.ts';
import type { DumpImage } from '../image.ts';

export type Trimmed = TrimReport & Warned;

/** Unmaps the LEBs that an ext2, ext3 or ext4 has no block in. With none to unmap, no byte changes. */
export async function trim(
  { ubi }: DumpImage,
  volume: string | number,
  options: TrimOptions = {},
): Promise<Trimmed> {
  const source = ubi.volume(volume);
  const { id } = source.info();
  const report = await previewTrim(source);
  const warnings = await warningsOfReading(source);
  if (report.trimmedLebs > 0 && !options.dryRun) {
    const edited = await editImage(ubi, async (device) => {
      const handle = await device.openVolume(id, 'exclusive');
      await trimVolume(handle, options).finally(() => handle.close());
    });
    warnings.push(
      ...warningsOf(edited).filter(({ message }) => warnings.every((old) => old.message !== message)),
    );
  }
  return { ...report, ...warned(warnings) };
}
