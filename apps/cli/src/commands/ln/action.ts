import { makeLink } from '@ubi/dump/files';
import { printableName } from '@ubi/media';
import type { FileEditFlags } from '../../flags/file-flags.ts';
import { spellTyped } from '../../flags/typed-path.ts';
import { withFileEdit } from '../../open/edit-files.ts';

interface Flags extends FileEditFlags {
  readonly symbolic?: boolean;
  readonly replace?: boolean;
}

export function run(file: string, typedTarget: string, typedPath: string, flags: Flags): Promise<void> {
  return withFileEdit(file, flags, async (fs) => {
    const target = await spellTyped(fs, typedTarget);
    const path = await makeLink(fs, target, await spellTyped(fs, typedPath), flags);
    return { paths: [path], summary: `Linked ${printableName(path)} to ${printableName(target)}` };
  });
}
