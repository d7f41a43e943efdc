import { move } from '@ubi/dump/files';
import { printableName } from '@ubi/media';
import type { FileEditFlags } from '../../flags/file-flags.ts';
import { spellTyped } from '../../flags/typed-path.ts';
import { withFileEdit } from '../../open/edit-files.ts';

export function run(file: string, typedOld: string, typedNew: string, flags: FileEditFlags): Promise<void> {
  return withFileEdit(file, flags, async (fs) => {
    const oldPath = await spellTyped(fs, typedOld);
    const path = await move(fs, oldPath, await spellTyped(fs, typedNew));
    return { paths: [oldPath, path], summary: `Moved ${printableName(oldPath)} to ${printableName(path)}` };
  });
}
