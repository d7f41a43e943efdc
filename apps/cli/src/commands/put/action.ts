import { createReadStream, fstatSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { findOwner, putFile, putFolder, type UbifsEditor } from '@ubi/dump/files';
import { counted, printableName } from '@ubi/media';
import type { FileEditFlags } from '../../flags/file-flags.ts';
import { spellTyped } from '../../flags/typed-path.ts';
import { UsageError } from '../../frame/failure.ts';
import { formatSize } from '../../frame/numbers.ts';
import { refuseInputAsOutput } from '../../frame/output.ts';
import { withFileEdit } from '../../open/edit-files.ts';
import { openHostFolder, readHostFile } from '../../open/host-folder.ts';
import { claimIfStdin } from '../../open/pipe.ts';

const STDIN = 0;

interface Flags extends FileEditFlags {
  readonly recursive?: boolean;
  readonly mode?: number;
  readonly owner?: string;
}

/** A pipe or a device has no size, and neither a name nor a mode that would mean anything in the image. */
function openLocal(local: string) {
  claimIfStdin(local);
  const stats = local === '-' ? fstatSync(STDIN) : statSync(local);
  if (stats.isDirectory()) throw new UsageError(`${local} is a folder: add -r.`);
  if (local === '-') return { content: process.stdin };
  if (!stats.isFile()) return { content: createReadStream(local) };
  const mode = process.platform === 'win32' ? undefined : stats.mode;
  return { name: basename(local), mode, content: readHostFile(local) };
}

export async function run(file: string, local: string, typedPath: string, flags: Flags): Promise<void> {
  const optionsIn = async (fs: UbifsEditor) => ({
    mode: flags.mode,
    ...(flags.owner !== undefined && (await findOwner(fs, flags.owner))),
  });

  if (flags.recursive && local !== '-' && statSync(local).isDirectory()) {
    const folder = openHostFolder(local, [file, flags.output]);
    return withFileEdit(file, flags, async (fs) => {
      const path = await spellTyped(fs, typedPath);
      const put = await putFolder(fs, folder, path, await optionsIn(fs));
      return { ...put, summary: `Put ${counted(put.paths.length - 1, 'name')} into ${printableName(path)}` };
    });
  }
  const source = openLocal(local);
  for (const written of [file, flags.output ?? file])
    refuseInputAsOutput(written, [local === '-' ? STDIN : local]);
  await withFileEdit(file, flags, async (fs) => {
    const { path, replaced, ...warnings } = await putFile(
      fs,
      source,
      await spellTyped(fs, typedPath),
      await optionsIn(fs),
    );
    const { size, mode, uid, gid } = await fs.stat(path);
    const facts = `${formatSize(size)}, mode ${mode.toString(8)}, owner ${uid}:${gid}`;
    return {
      ...warnings,
      paths: [path],
      summary: `${replaced ? 'Replaced' : 'Added'} ${printableName(path)}: ${facts}`,
    };
  });
}
