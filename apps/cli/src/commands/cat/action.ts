import type { VolumeFlags } from '../../flags/image-flags.ts';
import { findTyped } from '../../flags/typed-path.ts';
import { writeOutput } from '../../frame/output.ts';
import { withFileSystem } from '../../open/dump.ts';

export async function run(
  file: string,
  typedPath: string,
  flags: VolumeFlags & { output?: string },
): Promise<void> {
  await withFileSystem(file, flags, async (fs) => {
    const { path } = await findTyped(typedPath, (path) => fs.stat(path));
    await writeOutput(flags.output, { inputs: [file] }, async ({ write }) => {
      for await (const bytes of fs.stream(path)) await write(bytes);
    });
  });
}
