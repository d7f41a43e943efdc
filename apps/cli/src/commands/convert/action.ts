import { convertToRaw } from '@ubi/dump';
import { convertImage, type Conversion } from '@ubi/image';
import { warned, warningsOf } from '@ubi/media';
import type { ImageFlags } from '../../flags/image-flags.ts';
import { UsageError } from '../../frame/failure.ts';
import { formatSize } from '../../frame/numbers.ts';
import { writeOutput } from '../../frame/output.ts';
import { warnOfAll } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';
import { withImage } from '../../open/dump.ts';
import { eccOption } from '../../open/ecc.ts';
import { report } from '../../open/edit.ts';
import { warnOfUnpaired } from '../../show/unpaired.ts';

interface Flags extends ImageFlags {
  output: string;
  compact?: boolean;
  size?: number;
  raw?: boolean;
  like?: string;
  likeImage?: number;
  json?: boolean;
}

const isStdout = (path: string) => path === '-' || path === '/dev/stdout';

async function save(conversion: Conversion, file: string, flags: Flags): Promise<void> {
  const progress = startProgress(`Writing ${flags.output}`);
  const inputs = flags.like === undefined ? [file] : [file, flags.like];
  const late = await writeOutput(flags.output, { inputs, sync: true }, (output) =>
    conversion.writeTo((chunk) => output.write(chunk), { onProgress: progress.update }),
  );
  progress.end();
  const { size } = conversion;
  const outcome = {
    size,
    ...warned([...warningsOf(conversion), ...warningsOf(late)]),
    summary: `Wrote ${formatSize(size)} to ${flags.output}`,
  };
  if (isStdout(flags.output)) warnOfAll(outcome);
  else report(outcome, flags);
}

export async function run(file: string, flags: Flags): Promise<void> {
  const { raw, like, ecc, spare, compact, size, member, maxUnpacked } = flags;
  if (isStdout(flags.output) && flags.json)
    throw new UsageError('The image and --json cannot share standard output.');
  if (!raw && like !== undefined) throw new UsageError('--like goes with --raw.');
  if (like === undefined && flags.likeImage !== undefined)
    throw new UsageError('--like-image goes with --like.');
  if (!raw)
    return withImage(file, flags, async ({ ubi, hasPairedBlocks }) => {
      const conversion = await convertImage(ubi, flags);
      if (hasPairedBlocks) warnOfUnpaired();
      return save(conversion, file, flags);
    });

  // --ecc and --spare are about the output, and so about the dump that it is to be like.
  await withImage(file, { ...flags, ecc: undefined, spare: undefined }, async (image) => {
    if (like === undefined)
      return save(
        await convertToRaw(image, {
          ecc: eccOption(ecc),
          spareSize: spare,
          pageSize: flags.minIoSize,
          compact,
          size,
        }),
        file,
        flags,
      );
    return withImage(like, { ecc, spare, image: flags.likeImage, member, maxUnpacked }, async (chip) =>
      save(await convertToRaw(image, { like: chip }), file, flags),
    );
  });
}
