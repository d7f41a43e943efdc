import { writeOutput } from '../../frame/output.ts';
import { withOneFileSystem, type VolumeFlags } from '../../open/file-systems.ts';
import { findTyped } from '../../flags/typed-path.ts';

export async function run(file: string, typedPath: string, flags: VolumeFlags): Promise<void> {
  await withOneFileSystem(file, flags, async (fs) => {
    const { path } = await findTyped(typedPath, (path) => fs.stat(path));
    await writeOutput('-', { inputs: [file] }, async ({ write }) => {
      for await (const bytes of fs.stream(path)) await write(bytes);
    });
  });
}
