import { changeMode, parseMode } from '@ubi/dump/files';
import type { FileEditFlags } from '../../flags/file-flags.ts';
import { spellTyped } from '../../flags/typed-path.ts';
import { withFileEdit } from '../../open/edit-files.ts';
import { somePaths } from '../../show/paths.ts';

export function run(
  file: string,
  mode: string,
  typedPaths: string[],
  flags: FileEditFlags & { recursive?: boolean },
): Promise<void> {
  return withFileEdit(file, flags, async (fs) => {
    const change = parseMode(mode);
    const paths = await Promise.all(typedPaths.map((typed) => spellTyped(fs, typed)));
    for (const path of paths) await changeMode(fs, path, change, flags);
    return { paths, summary: `Changed the mode of ${somePaths(paths)}` };
  });
}
