import { changeOwner, findOwner } from '@ubi/dump/files';
import type { FileEditFlags } from '../../flags/file-flags.ts';
import { spellTyped } from '../../flags/typed-path.ts';
import { withFileEdit } from '../../open/edit-files.ts';
import { somePaths } from '../../show/paths.ts';

export function run(
  file: string,
  owner: string,
  typedPaths: string[],
  flags: FileEditFlags & { recursive?: boolean },
): Promise<void> {
  return withFileEdit(file, flags, async (fs) => {
    const ids = await findOwner(fs, owner);
    const paths = await Promise.all(typedPaths.map((typed) => spellTyped(fs, typed)));
    for (const path of paths) await changeOwner(fs, path, ids, flags);
    return { paths, summary: `Changed the owner of ${somePaths(paths)}` };
  });
}
