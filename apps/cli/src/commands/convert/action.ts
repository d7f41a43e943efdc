import { convertImage } from '@ubi/image';
import { report } from '../../open/edit.ts';
import { UsageError } from '../../frame/failure.ts';
import { formatSize } from '../../frame/numbers.ts';
import { writeOutput } from '../../frame/output.ts';
import { startProgress } from '../../frame/progress.ts';
import { warnOnce, withImage, type ImageFlags } from '../../open/image.ts';

interface Flags extends ImageFlags {
  output: string;
  compact?: boolean;
  size?: number;
  json?: boolean;
}

export async function run(file: string, flags: Flags): Promise<void> {
  const toStdout = flags.output === '-' || flags.output === '/dev/stdout';
  if (toStdout && flags.json) throw new UsageError('The image and --json cannot share standard output.');
  await withImage(file, flags, async (image) => {
    const conversion = await convertImage(image, flags);
    const progress = startProgress(`Writing ${flags.output}`);
    await writeOutput(flags.output, { inputs: [file], sync: true }, (output) =>
      conversion.writeTo((chunk) => output.write(chunk), { onProgress: progress.update }),
    );
    progress.end();
    const { size, warnings } = conversion;
    const outcome = { size, warnings, summary: `Wrote ${formatSize(size)} to ${flags.output}` };
    if (toStdout) warnings.forEach(warnOnce);
    else report(outcome, flags);
  });
}
