import type { Stat, FileSystem } from '@ubi/dump';
import { printableName, UbiError } from '@ubi/media';
import type { VolumeFlags } from '../../flags/image-flags.ts';
import { findTyped } from '../../flags/typed-path.ts';
import { printData, printJson, warningsGiven } from '../../frame/print.ts';
import { withFileSystem } from '../../open/dump.ts';
import { reportLoss, type ReportedLoss } from '../../show/losses.ts';
import { longLine } from './long-listing.ts';

interface Flags extends VolumeFlags {
  readonly long?: boolean;
  readonly recursive?: boolean;
  readonly deleted?: boolean;
  readonly json?: boolean;
}

/** As in ls, a link to a folder stands for that folder, unless -l asks about the link. */
async function startOf(fs: FileSystem, typedPath: string, long: boolean): Promise<string | Stat> {
  // The walk gets by without the root's inode.
  if (typedPath === '/') return typedPath;
  const { path, stat } = await findTyped(typedPath, (path) => fs.lstat(path));
  if (stat.type !== 'symlink' || long) return stat;
  const target = await fs.stat(path).catch(() => stat);
  return target.type === 'directory' ? target : stat;
}

export async function run(file: string, typedPath: string, flags: Flags): Promise<void> {
  if (flags.deleted) return (await import('./deleted.ts')).run(file, typedPath, flags);
  await withFileSystem(file, flags, async (fs) => {
    const entries: object[] = [];
    const losses: ReportedLoss[] = [];
    const start = await startOf(fs, typedPath, flags.long ?? false);
    for await (const visit of fs.walk(start, { depth: flags.recursive ? Infinity : 1 })) {
      const path = visit.path || typedPath;
      if (visit.state === 'lost') losses.push(reportLoss(path, visit.error));
      else if (visit.path === '' && visit.stat.type === 'directory') continue;
      else if (!flags.json) printData(flags.long ? longLine(path, visit.stat) : printableName(path));
      else {
        const values = await fs.attributes(visit.stat).catch((error: unknown) => {
          if (!(error instanceof UbiError)) throw error;
          losses.push(reportLoss(path, error));
          return new Map<string, Uint8Array>();
        });
        const attributes = [...values].map(
          ([name, value]) => [name, Buffer.from(value).toString('hex')] as const,
        );
        entries.push({ path, ...visit.stat, attributes: Object.fromEntries(attributes) });
      }
    }
    if (flags.json) printJson({ entries, losses, ...warningsGiven() });
  });
}
