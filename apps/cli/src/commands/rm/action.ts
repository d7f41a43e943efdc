import type { FileEditFlags } from '../../flags/file-flags.ts';
import { spellTyped } from '../../flags/typed-path.ts';
import { withFileEdit } from '../../open/edit-files.ts';
import { somePaths } from '../../show/paths.ts';

interface Flags extends FileEditFlags {
  readonly recursive?: boolean;
  readonly missingOk?: boolean;
}

export function run(file: string, typedPaths: string[], flags: Flags): Promise<void> {
  return withFileEdit(file, flags, async (fs) => {
    const paths = [];
    for (const typed of typedPaths) {
      const path = await spellTyped(fs, typed);
      if (await fs.lstat(path).catch(() => undefined)) paths.push(path);
      await fs.rm(path, { recursive: flags.recursive, force: flags.missingOk });
    }
    return { paths, summary: `Removed ${somePaths(paths)}` };
  });
}
