// What --salvage and --deleted put in the place of the plain reader.
import { findDeleted, salvageFileSystems, type Dump, type FileNote, type FileSystem } from '@ubi/dump';
import type { OldVersion, Rescuable } from '@ubi/dump';
import { UbiError } from '@ubi/media';
import type { VolumeFlags } from '../../flags/image-flags.ts';
import { note, print, warn } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';
import { reportLoss, type ReportedLoss } from '../../show/losses.ts';
import { foldNotes, versionLine } from '../../show/rescue.ts';

interface Flags extends VolumeFlags {
  readonly output: string;
  readonly deleted?: boolean;
  readonly json?: boolean;
}

export class Rescue {
  /** For --json. */
  readonly results: { doubts?: FileNote[]; versions?: OldVersion[] } = {};
  readonly #flags: Flags;
  readonly #losses: ReportedLoss[];

  constructor(flags: Flags, losses: ReportedLoss[]) {
    this.#flags = flags;
    this.#losses = losses;
  }

  /** Opening one reports what it lacks. */
  async fileSystems(dump: Dump): Promise<Rescuable<FileSystem>[]> {
    const { volume, deleted, json, output } = this.#flags;
    const options = { volume, onWarning: warn, onProgress: startProgress('Searching').update };
    if (deleted) {
      return showing(await findDeleted(dump, options), ({ versions }, placed) => {
        const own = versions.map(placed);
        this.results.versions = [...(this.results.versions ?? []), ...own];
        if (!json) for (const version of own) (output === '-' ? note : print)(versionLine(version));
        if (own.length === 0) note('No deleted file or earlier version is left.');
      });
    }
    return showing(await salvageFileSystems(dump, options), ({ mended, lost, doubts }, placed) => {
      for (const message of mended) warn(message, 'mended-bit');
      const own = doubts.map(placed);
      this.results.doubts = [...(this.results.doubts ?? []), ...own];
      for (const line of foldNotes(own)) note(line);
      for (const { path, reason, message } of lost.map(placed))
        this.#losses.push(reportLoss(path, new UbiError('EUCLEAN', reason, message)));
    });
  }
}

type Placed = <T extends { readonly path: string }>(item: T) => T;

/** `placed` gives an item the path that it has in the output. */
function showing<T extends { fs: FileSystem }>(
  found: Rescuable<T>[],
  show: (result: T, placed: Placed) => void,
) {
  return found.map(({ folder, open }) => ({
    folder,
    async open() {
      const result = await open();
      const top = found.length > 1 ? folder : '';
      show(result, (item) => ({
        ...item,
        path: [top, item.path.replace(/^\//, '')].filter(Boolean).join('/'),
      }));
      return result.fs;
    },
  }));
}
