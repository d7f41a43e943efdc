// Files that a plain reader does not get: those of a damaged file system, and deleted ones.
import { extractVolumes, salvageVolumes, staleLebs, type CopyOptions, type Extraction } from '@ubi/image';
import { printableName, programmedLength, UbiError, warningsOf, type Warning } from '@ubi/media';
import type { LebSource } from '@ubi/ubifs';
import { hasTracesOfUbifs } from '@ubi/ubifs/check';
import { findDeletedFiles, salvageUbifs, type DeletedFiles, type Salvaged } from '@ubi/ubifs/rescue';
import { refuseVolumeOfBare } from '../bare.ts';
import type { Dump } from '../dump.ts';
import { warnOfLeftOut } from '../find-file-systems.ts';
import type { DumpImage } from '../image.ts';
import { bareOr } from './damaged-bare.ts';
import { withFlipsMended } from './mend.ts';
import { holdsUbifs } from './verdict.ts';

export interface RescueFilesOptions extends CopyOptions {
  /** Only volumes of this name or id. */
  readonly volume?: string | number;
  /** Hears why what is read may not be what was written. */
  readonly onWarning?: (message: string, reason: string) => void;
}

/** Like a `FoundFileSystem`. */
export interface Rescuable<T> {
  readonly folder: string;
  readonly open: () => Promise<T>;
}

interface Remains {
  readonly folder: string;
  readonly lebs: LebSource;
  readonly stale?: () => Promise<LebSource>;
  readonly warnings: () => Promise<Warning[]>;
}

/** For a volume that UBI would not let be read. All that is written of it is held in memory. */
async function collect(extraction: Extraction, lebSize: number) {
  const lebs: Uint8Array[] = [];
  let firstLength = 0;
  function keep(chunk: Uint8Array) {
    if (lebs.length === 0) firstLength = chunk.length;
    lebs.push(chunk.slice(0, programmedLength(chunk)));
  }
  const warnings = warningsOf(await extraction.copyTo(keep));
  const source: LebSource = {
    lebSize: lebs.length > 1 ? firstLength || lebSize : lebSize,
    lebCount: lebs.length,
    readLeb: (leb, { offset, length }) => Promise.resolve(lebs[leb]!.subarray(offset, offset + length)),
    isMapped: (leb) => lebs[leb]!.length > 0,
  };
  return { lebs: source, warnings: () => Promise.resolve(warnings) };
}

async function remainsIn(image: DumpImage, wanted: string | number | undefined): Promise<Remains[]> {
  const { ubi } = image;
  const { volumes, unreadable, lebSize } = await image.describe();
  const all = unreadable ? await salvageVolumes(ubi) : extractVolumes(ubi);
  const named = all.filter(({ name = '' }) => name === wanted || printableName(name) === wanted);
  const asked =
    wanted === undefined ? all : named.length > 0 ? named : all.filter(({ id }) => `${id}` === `${wanted}`);
  const found: Remains[] = [];
  for (const { id, fileName: folder } of asked) {
    const described = unreadable ? undefined : volumes.find((volume) => volume.id === id);
    // A static LEB that fails its CRC cannot be read, though most of its nodes are intact.
    if (
      described?.content &&
      (described.type === 'dynamic' ||
        !['ubifs', 'unreadable-ubifs', 'unknown'].includes(described.content.kind))
    ) {
      const volume = ubi.volume(id);
      if (!(await holdsUbifs(described, volume))) continue;
      const warnings = async () =>
        warningsOf({ warnings: await volume.warnings(), warningReasons: await volume.warningReasons() });
      found.push({ folder, lebs: volume, stale: () => staleLebs(ubi, volume), warnings });
    } else {
      const remains = await collect(
        (await salvageVolumes(ubi)).find((extraction) => extraction.id === id)!,
        lebSize,
      );
      if (await hasTracesOfUbifs(remains.lebs)) found.push({ folder, ...remains });
    }
  }
  return found;
}

/** At least one. */
async function findRemains(dump: Dump, { volume }: RescueFilesOptions): Promise<Remains[]> {
  const opened = await bareOr(dump, () => dump.images());
  if (opened.bare) {
    if (volume === undefined)
      return [{ folder: '', lebs: opened.bare.lebs, warnings: () => Promise.resolve([]) }];
    throw refuseVolumeOfBare();
  }
  const found: Remains[] = [];
  for (const image of opened.found) {
    const prefix = opened.found.length > 1 ? `${image.index}-` : '';
    const others = volume === undefined ? (await image.describe()).volumes : [];
    const leftOut = others.flatMap((volume) => warnOfLeftOut({ image, volume }, prefix !== ''));
    const doubts = [...warningsOf(image.ubi.info()), ...leftOut];
    for (const remains of await remainsIn(image, volume))
      found.push({
        ...remains,
        folder: prefix + remains.folder,
        warnings: async () => [...doubts, ...(await remains.warnings())],
      });
  }
  if (found.length > 0) return found;
  // The plain search says best what there is instead.
  await dump.fileSystems({ volume });
  throw new UbiError('EINVAL', 'not-ubifs', 'No UBIFS found, nor any trace of one.');
}

function opening<T extends Salvaged | DeletedFiles>(
  remains: Remains,
  { onWarning }: RescueFilesOptions,
  open: () => Promise<T>,
): Rescuable<T> {
  return {
    folder: remains.folder,
    async open() {
      for (const { message, reason } of await remains.warnings()) onWarning?.(message, reason);
      const opened = await open();
      const { unverified } = opened.fs;
      if (unverified) onWarning?.(unverified.message, unverified.reason);
      return opened;
    },
  };
}

/** What can be had of each file system, whatever the damage, with single flipped bits mended. Never writes. */
export async function salvageFileSystems(
  dump: Dump,
  options: RescueFilesOptions = {},
): Promise<Rescuable<Salvaged>[]> {
  const { signal, onProgress, onWarning } = options;
  const { dump: readable, mended } = await withFlipsMended(dump);
  for (const message of mended) onWarning?.(message, 'mended-bit');
  return (await findRemains(readable, options)).map((remains) =>
    opening(remains, options, () => salvageUbifs(remains.lebs, { signal, onProgress, ...dump.keys() })),
  );
}

/** The deleted files and earlier versions of each file system, from stale copies of its LEBs too. Never writes. */
export async function findDeleted(
  dump: Dump,
  options: RescueFilesOptions = {},
): Promise<Rescuable<DeletedFiles>[]> {
  const { signal, onProgress } = options;
  return (await findRemains(dump, options)).map((remains) =>
    opening(remains, options, async () =>
      findDeletedFiles(remains.lebs, {
        signal,
        onProgress,
        ...dump.keys(),
        staleLebs: await remains.stale?.(),
      }),
    ),
  );
}
