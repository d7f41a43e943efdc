import { lstatSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { withFlipsMended, type DumpImage } from '@ubi/dump';
import { extractVolumes, salvageVolumes, type Extraction, type Hole } from '@ubi/image';
import { UbiError } from '@ubi/media';
import type { ImageFlags } from '../../flags/image-flags.ts';
import { UsageError } from '../../frame/failure.ts';
import { fold } from '../../frame/fold.ts';
import { formatSize } from '../../frame/numbers.ts';
import { refuseInputAsOutput, writeOutput } from '../../frame/output.ts';
import { note, print, printJson, warn, warningsGiven, warnOfAll } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';
import { withDump } from '../../open/dump.ts';

interface Flags extends ImageFlags {
  output: string;
  salvage?: boolean;
  force?: boolean;
  json?: boolean;
}

const HOLE_WORDS: Record<Hole['cause'], string> = {
  missing: 'unmapped or lost, filled with 0xFF',
  'bad-crc': 'damaged, saved as found',
  tie: 'two copies tie and differ, the first is saved',
};

const describeHole = ({ leb, lebCount, cause }: Hole) => ({
  subject: `LEB ${leb}${lebCount > 1 ? `-${leb + lebCount - 1}` : ''}`,
  message: HOLE_WORDS[cause],
});

/** Damage fails one volume or image. Anything else, such as a full disk, ends the job. */
function survive(error: unknown): string {
  if (!(error instanceof UbiError)) throw error;
  note(error.message);
  process.exitCode = 1;
  return error.message;
}

async function plan(images: DumpImage[], flags: Flags) {
  const jobs: { image: number; path: string; volume: Extraction }[] = [];
  for (const { ubi: image, index } of images) {
    warnOfAll(image.info());
    try {
      for (const volume of flags.salvage ? await salvageVolumes(image) : extractVolumes(image)) {
        const path = join(flags.output, `${images.length > 1 ? `${index}-` : ''}${volume.fileName}`);
        jobs.push({ image: index, path, volume });
      }
    } catch (error) {
      if (images.length === 1) throw error;
      survive(error);
    }
  }
  return jobs;
}

export function run(file: string, flags: Flags): Promise<void> {
  if (flags.output === '-')
    throw new UsageError('The output is a folder. "ubi read" writes one volume to standard output.');
  return withDump(file, flags, async (given) => {
    const { dump, mended } = flags.salvage ? await withFlipsMended(given) : { dump: given, mended: [] };
    for (const message of mended) warn(message, 'mended-bit');
    const jobs = await plan(await dump.images(), flags);
    const taken = jobs.map(({ path }) => path).filter((path) => lstatSync(path, { throwIfNoEntry: false }));
    for (const path of taken) refuseInputAsOutput(path, [file]);
    if (taken.length && !flags.force)
      throw new UbiError('EEXIST', 'exists', `${taken[0]} exists already. --force replaces it.`);
    mkdirSync(flags.output, { recursive: true });
    // Writing through a link would let a volume's name pick a file outside the folder.
    for (const path of taken) if (!lstatSync(path).isFile()) rmSync(path);

    const files = [];
    for (const { image, path, volume } of jobs) {
      const about = { image, volumeId: volume.id, name: volume.name };
      try {
        const onProgress = startProgress(`Saving ${path}`).update;
        const saved = await writeOutput(path, { inputs: [file] }, (output) =>
          volume.copyTo((chunk) => output.write(chunk), { onProgress }),
        );
        files.push({ ...about, path, ...saved });
        warnOfAll(saved);
        if (flags.json) continue;
        print(`${path}: ${formatSize(saved.bytes)}`);
        for (const line of fold(saved.holes.map(describeHole))) print(`  hole at ${line}`);
      } catch (error) {
        files.push({ ...about, error: survive(error) });
      }
    }
    if (flags.json) printJson({ files, ...warningsGiven() });
    if (process.exitCode && !flags.salvage) note('--salvage saves what is left of a damaged volume.');
  });
}
