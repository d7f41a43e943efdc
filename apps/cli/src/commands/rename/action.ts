import { renameVolumes } from '@ubi/image';
import { printableName } from '@ubi/media';
import { withEdit, type EditFlags } from '../../open/edit.ts';
import { UsageError } from '../../frame/failure.ts';
import { checkNewName } from '../../flags/new-name.ts';

export async function run(
  file: string,
  names: string[],
  flags: EditFlags & { force?: boolean },
): Promise<void> {
  if (names.length % 2 !== 0)
    throw new UsageError(`Names come in pairs of old and new, and "${names.at(-1)}" has no new one.`);
  const renames = names.flatMap((from, index) => (index % 2 ? [] : { from, to: names[index + 1]! }));
  for (const { to } of renames) checkNewName(to);
  await withEdit(file, flags, async (image, reopen) => {
    const before = renames.map(({ from }) => image.volume(from).info());
    const result = await renameVolumes(image, renames, { force: flags.force });
    const after = flags.json ? await reopen() : undefined;
    const renamed = before.map(({ id, name }) => ({ volume: after?.volume(id).info(), oldName: name }));
    const lines = renames.map(
      ({ to }, index) => `Renamed "${printableName(before[index]!.name)}" to "${printableName(to)}"`,
    );
    return { ...result, renamed, summary: lines.join('\n') };
  });
}
