// Edits the files of a volume in an image that is at rest: a file, or a flash on which UBI is not running.
import { editImage, toSource, type ImageInput, type VolumeInfo } from '@ubi/image';
import { printableName, UbiError, warned, warningsOf, type Warning } from '@ubi/media';
import { editUbifs, type Change } from '@ubi/ubifs/write';
import { openDump } from '../dump.ts';
import { findEditRefusal } from '../edit/refusal.ts';
import type { FoundFileSystem } from '../find-file-systems.ts';
import type { DumpImage } from '../image.ts';
import { play, Recording } from './recording.ts';
import { describeStale, eraseStaleBlocks, findStaleBlocks, findStaleNeighbours } from './stale-blocks.ts';
import type { EditedFiles, FileEditOptions } from './types.ts';

export function refuseStatic({ name, type }: Pick<VolumeInfo, 'name' | 'type'>): void {
  if (type !== 'static') return;
  const message = `Volume "${printableName(name)}" is static, and can only be replaced whole. Save it with \`extractVolumes\`, edit that file, and write it back with \`updateVolume\`.`;
  throw new UbiError('EROFS', 'static-volume', message);
}

/** Linux gives an autoresize volume all the room of the flash that a compact image is written to. */
function growthOf({ image, volume }: Required<FoundFileSystem>, recording: Recording) {
  const { kind, availableLebs = Infinity } = image.ubi.info();
  if (kind !== 'compact' || !volume.autoresize || volume.content?.kind !== 'ubifs') return undefined;
  return {
    maxLebCount: Math.min(volume.content.superblock.maxLebCount, volume.reservedLebs + availableLebs),
    grow: async (lebCount: number) => Object.assign(recording, { lebCount }),
  };
}

async function refuseStale(image: DumpImage): Promise<void> {
  const refusal = await findEditRefusal(image, { rehearse: true });
  if (refusal?.code === 'ESTALE') throw refusal;
}

export async function editInImage<Result>(
  input: ImageInput,
  found: Required<FoundFileSystem>,
  change: Change<Result>,
  options: FileEditOptions,
): Promise<EditedFiles<Result>> {
  const { image, volume } = found;
  const { purge, replace, force, dryRun } = options;
  const refusal = await findEditRefusal(image);
  if (refusal && !(dryRun && refusal.reason === 'read-only')) throw refusal;
  refuseStatic(volume);
  if (volume.content?.kind === 'unreadable-ubifs') {
    const message = `Volume "${printableName(volume.name)}" holds ${volume.content.description}, and is not edited. \`repairImage\` may mend it.`;
    throw new UbiError('EUCLEAN', 'bad-superblock', message);
  }

  const { pageSize, spare } = image.ubi.info();
  const isPageKnown = 'geometry' in input || spare !== undefined || options.pageSize !== undefined;
  const recording = new Recording(image.ubi.volume(volume.id), isPageKnown ? pageSize : undefined);
  const { result, rebuilt, ...edited } = await editUbifs(recording, change, {
    ...options,
    growth: growthOf(found, recording),
    rebuild: !!(replace ?? force),
  }).catch(async (error: unknown) => {
    // What another edit has moved meanwhile looks like damage.
    if (error instanceof UbiError && error.code === 'EUCLEAN') await refuseStale(image);
    throw error;
  });
  const warnings: Warning[] = warningsOf(edited);
  if (dryRun)
    return { result, rebuilt, changed: edited.changed, unpurged: edited.unpurged, ...warned(warnings) };

  const extraLebs = recording.lebCount - volume.reservedLebs;
  let stale = purge ? await findStaleBlocks(image.ubi) : [];
  const neighbours =
    purge && !('geometry' in input) ? await findStaleNeighbours(image.ubi, toSource(input), options) : [];
  const changed = recording.steps.length > 0 || stale.some(({ state }) => ['erase', 'free'].includes(state));

  async function write(target: DumpImage, steps: Recording['steps']): Promise<void> {
    const written = await editImage(
      target.ubi,
      async (device) => {
        if (purge) await eraseStaleBlocks(device, stale);
        if (extraLebs > 0) await device.resizeVolume(volume.id, { lebs: recording.lebCount });
        await play(device, volume.id, steps);
      },
      { extraLebs },
    );
    warnings.push(...warningsOf(written));
    if (purge) stale = await findStaleBlocks((await target.reopen()).ubi);
  }
  async function writeCopy(): Promise<void> {
    // The recording fits only the image as it was opened, and a copy cannot tell that it has changed since.
    await refuseStale(image);
    await replace!(async (copy) => {
      const dump = await openDump(copy, { ...options, image: image.index });
      await write(await dump.image(), recording.shortcut());
    });
  }

  if (changed && rebuilt && replace) await writeCopy();
  else if (changed) {
    await write(image, recording.steps).catch((error: unknown) => {
      // An image among other data may have no block to spare. It was refused before any write.
      if (replace && error instanceof UbiError && error.reason === 'no-room-in-file') return writeCopy();
      throw error;
    });
  }
  if (extraLebs > 0) {
    const message = `Volume "${printableName(volume.name)}" grew from ${volume.reservedLebs} to ${recording.lebCount} LEBs. It still takes the rest of the flash at its first attach.`;
    warnings.push({ reason: 'volume-grew', message });
  }
  const unpurged = [...edited.unpurged, ...stale.map(describeStale), ...neighbours];
  return { result, changed, rebuilt, unpurged, ...warned(warnings) };
}
