import { convertImage } from '@ubi/image';
import type { ImageFlags } from '../../flags/image-flags.ts';
import { UsageError } from '../../frame/failure.ts';
import { formatSize } from '../../frame/numbers.ts';
import { writeOutput } from '../../frame/output.ts';
import { warnOfAll } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';
import { withImage } from '../../open/dump.ts';
import { report } from '../../open/edit.ts';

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
    const conversion = await convertImage(image.ubi, flags);
    const progress = startProgress(`Writing ${flags.output}`);
    await writeOutput(flags.output, { inputs: [file], sync: true }, (output) =>
      conversion.writeTo((chunk) => output.write(chunk), { onProgress: progress.update }),
    );
    progress.end();
    const { size, warnings, warningReasons } = conversion;
    const outcome = {
      size,
      warnings,
      warningReasons,
      summary: `Wrote ${formatSize(size)} to ${flags.output}`,
    };
    if (toStdout) warnOfAll(outcome);
    else report(outcome, flags);
  });
}
