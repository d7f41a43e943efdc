import { closeSync, openSync, write } from 'node:fs';
import { promisify } from 'node:util';
import type { ImageVolume } from '@ubi/image';
import type { ImageFlags } from '../../flags/image-flags.ts';
import { exitAtOnce } from '../../frame/exit.ts';
import { blame } from '../../frame/failure.ts';
import { writeOutput } from '../../frame/output.ts';
import { warnOfAll } from '../../frame/print.ts';
import { startProgress, type Progress } from '../../frame/progress.ts';
import { withImage } from '../../open/dump.ts';

const writeAsync = promisify(write);

/** Writes on another thread, while this one reads and checks the next chunk. */
async function copyToFile(volume: ImageVolume, draftPath: string, name: string, progress: Progress) {
  const fd = openSync(draftPath, 'r+');
  const append = async (chunk: Uint8Array) => {
    try {
      for (let done = 0; done < chunk.length;)
        done += (await writeAsync(fd, chunk.subarray(done))).bytesWritten;
    } catch (error) {
      throw blame(name, error);
    }
  };
  try {
    return await volume.copyTo(append, { onProgress: progress.update });
  } finally {
    closeSync(fd);
  }
}

export async function run(
  file: string,
  name: string,
  flags: ImageFlags & { output?: string },
): Promise<void> {
  await withImage(file, flags, async (image) => {
    const volume = image.ubi.volume(name);
    const progress = startProgress(`Reading ${name}`);
    await writeOutput(flags.output, { inputs: [file] }, ({ draftPath, write }) =>
      draftPath
        ? copyToFile(volume, draftPath, flags.output!, progress)
        : volume.copyTo((chunk) => write(chunk), { onProgress: progress.update }),
    );
    progress.end();
    warnOfAll({ warnings: await volume.warnings(), warningReasons: await volume.warningReasons() });
  });
  exitAtOnce();
}
