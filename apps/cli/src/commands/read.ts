import { writeOutput } from '../frame/output.ts';
import { startProgress } from '../frame/progress.ts';
import { warnOnce, withImage, type ImageFlags } from '../open-image.ts';

export function run(file: string, name: string, flags: ImageFlags & { output?: string }): Promise<void> {
  return withImage(file, flags, async (image) => {
    const volume = image.volume(name);
    const progress = startProgress(`Reading ${name}`);
    await writeOutput(flags.output, { inputs: [file] }, (output) =>
      volume.copyTo((chunk) => output.write(chunk), { onProgress: progress.update }),
    );
    progress.end();
    (await volume.warnings()).forEach(warnOnce);
  });
}
