import { renameVolumes } from '@ubi/image';
import { printableName } from '@ubi/media';
import { withEdit, type EditFlags } from '../edit-image.ts';
import { UsageError } from '../frame/failure.ts';
import { checkNewName } from '../new-name.ts';

export async function run(
  file: string,
  names: string[],
  flags: EditFlags & { size?: number; force?: boolean },
): Promise<void> {
  if (names.length % 2 !== 0)
    throw new UsageError(`Names come in pairs of old and new, and "${names.at(-1)}" has no new one.`);
  const renames = names.flatMap((from, index) => (index % 2 ? [] : { from, to: names[index + 1]! }));
  for (const { to } of renames) checkNewName(to);
  await withEdit(file, { ...flags, flashSize: flags.size }, async (image) => {
    const lines = renames.map(
      ({ from, to }) => `Renamed "${printableName(image.volume(from).info.name)}" to "${printableName(to)}"`,
    );
    return {
      ...(await renameVolumes(image, renames, { force: flags.force })),
      renames,
      summary: lines.join('\n'),
    };
  });
}
