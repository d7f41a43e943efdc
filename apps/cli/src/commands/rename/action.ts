import { editVolumes } from '@ubi/dump';
import { printableName } from '@ubi/media';
import type { EditFlags } from '../../flags/image-flags.ts';
import { checkNewName } from '../../flags/new-name.ts';
import { UsageError } from '../../frame/failure.ts';
import { withEdit } from '../../open/edit.ts';

export async function run(
  file: string,
  names: string[],
  flags: EditFlags & { force?: boolean },
): Promise<void> {
  if (names.length % 2 !== 0)
    throw new UsageError(`Names come in pairs of old and new, and "${names.at(-1)}" has no new one.`);
  const renames = names.flatMap((from, index) => (index % 2 ? [] : { from, to: names[index + 1]! }));
  for (const { to } of renames) checkNewName(to);
  await withEdit(file, flags, async (image) => {
    const before = renames.map(({ from }) => image.ubi.volume(from).info());
    const result = await editVolumes(image, { kind: 'rename', renames, force: flags.force });
    const after = flags.json ? await image.reopen() : undefined;
    const renamed = before.map(({ id, name }) => ({ volume: after?.ubi.volume(id).info(), oldName: name }));
    const lines = renames.map(
      ({ to }, index) => `Renamed "${printableName(before[index]!.name)}" to "${printableName(to)}"`,
    );
    return { ...result, renamed, summary: lines.join('\n') };
  });
}
