import type { FileEditFlags } from '../../flags/file-flags.ts';
import { spellTyped } from '../../flags/typed-path.ts';
import { withFileEdit } from '../../open/edit-files.ts';
import { somePaths } from '../../show/paths.ts';

interface Flags extends FileEditFlags {
  readonly parents?: boolean;
  readonly mode?: number;
}

export function run(file: string, typedPaths: string[], flags: Flags): Promise<void> {
  return withFileEdit(file, flags, async (fs) => {
    const paths = [];
    for (const typed of typedPaths) {
      const path = await spellTyped(fs, typed);
      const isNew = !(await fs.stat(path).catch(() => undefined));
      await fs.mkdir(path, { recursive: flags.parents });
      if (isNew) paths.push(path);
      if (isNew && flags.mode !== undefined) await fs.chmod(path, flags.mode);
    }
    return { paths, summary: `Made ${somePaths(paths)}` };
  });
}
