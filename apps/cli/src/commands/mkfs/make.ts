// The job that "ubi mkfs" and root= in "ubi build" share.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { openRoot, threadedCompressor } from '@ubi/ubifs/node';
import {
  makeUbifs,
  parseDeviceTable,
  type ByteSink,
  type MadeUbifs,
  type MakeOptions,
} from '@ubi/ubifs/write';
import type { MkfsFlags } from '../../flags/mkfs-flags.ts';
import { blame, UsageError } from '../../frame/failure.ts';
import { followLinks } from '../../frame/output.ts';
import { warn, warnOfAll } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';

export interface Job {
  /** A folder, an archive or "-". With none, the file system is empty. */
  readonly root?: string;
  readonly flags: MkfsFlags;
  readonly options: MakeOptions;
}

/** The image would end up in itself, or in the next one. */
export function refuseOutputInRoot(output: string, root: string | undefined): void {
  if (output === '-' || root === undefined || root === '-') return;
  const statsOf = (path: string) => statSync(path, { throwIfNoEntry: false });
  // A pipe or a device keeps no image.
  if (statsOf(output)?.isFile() === false) return;
  const folder = dirname(followLinks(output));
  if (![root, folder].every((path) => statsOf(path)?.isDirectory())) return;
  const asPrefix = (path: string) => join(realpathSync.native(path), sep);
  if (!asPrefix(folder).startsWith(asPrefix(root))) return;
  throw new UsageError(`The output lies in ${root}, which goes into it. Write to another folder.`);
}

function readDeviceTable(path: string) {
  try {
    return parseDeviceTable(readFileSync(path), path);
  } catch (error) {
    throw blame(path, error);
  }
}

export async function make({ root, flags, options }: Job, output: ByteSink): Promise<MadeUbifs> {
  const deviceTable = flags.devtable === undefined ? undefined : readDeviceTable(flags.devtable);
  const workerFile = join(__dirname, 'compress.worker.cjs');
  const compressor = threadedCompressor({ threads: flags.threads, workerFile });
  const tree =
    root === undefined ? undefined : await openRoot(root === '-' ? process.stdin : root, { onWarning: warn });
  const progress = startProgress('Making the UBIFS');
  try {
    const made = await makeUbifs(tree ?? [], output, {
      ...options,
      deviceTable,
      compressor,
      onProgress: progress.update,
    });
    warnOfAll(made);
    return made;
  } finally {
    progress.end();
    tree?.close();
    await compressor.close();
  }
}
