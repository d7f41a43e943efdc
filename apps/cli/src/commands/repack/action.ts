import { planRepack, repack, type Repacked } from '@ubi/dump/files';
import { counted } from '@ubi/media';
import type { FileEditFlags } from '../../flags/file-flags.ts';
import { warn } from '../../frame/print.ts';
import { withFileSystem } from '../../open/dump.ts';
import { withFileEdit } from '../../open/edit-files.ts';
import { report } from '../../open/edit.ts';
import { openHostFolder } from '../../open/host-folder.ts';
import { changeLine } from '../../show/paths.ts';

interface Flags extends FileEditFlags {
  readonly dryRun?: boolean;
  readonly owners?: boolean;
}

function describe(repacked: Repacked, dryRun: boolean) {
  const { changes } = repacked;
  const total = `${dryRun ? 'Would change' : 'Changed'} ${counted(changes.length, 'name')}`;
  const lines = changes.map(({ change, path, fields }) => changeLine(change, path, fields));
  return { dryRun, ...repacked, summary: changes.length ? [...lines, total].join('\n') : 'Nothing differs' };
}

export async function run(file: string, path: string, flags: Flags): Promise<void> {
  const folder = openHostFolder(path, [file, flags.output]);
  if (!flags.dryRun)
    return withFileEdit(file, flags, async (fs) => describe(await repack(fs, folder, flags), false));
  const planned = await withFileSystem(file, flags, (fs) => planRepack(fs, folder, flags));
  if (!flags.force)
    for (const doubt of planned.doubts) warn(`This would ${doubt}, and needs --force.`, 'doubtful-folder');
  report(describe(planned, true), flags);
}
