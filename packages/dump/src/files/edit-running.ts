// Edits the files of a volume on a device on which UBI is running. The volume must not be mounted.
import type { Device } from '@ubi/device';
import { printableName, UbiError, warned, warningsOf } from '@ubi/media';
import { editUbifs, type Change } from '@ubi/ubifs/write';
import { isSquashfs, isUbifs } from '../content-kinds.ts';
import { contentOf, describeVolume } from '../contents.ts';
import { refuseStatic } from './edit-image.ts';
import { refuseSquashfs } from './refuse-squashfs.ts';
import { describeStale } from './stale-blocks.ts';
import type { EditedFiles, FileEditOptions } from './types.ts';

async function theOnlyVolume(device: Device): Promise<number> {
  const volumes = [];
  for (const info of device.info().volumes) {
    const handle = await device.openVolume(info.id, 'readOnly');
    volumes.push(await describeVolume(info, handle).finally(() => handle.close()));
  }
  const found = volumes.filter(({ content }) => isUbifs(content));
  if (found.length === 1) return found[0]!.id;
  if (found.length === 0) throw new UbiError('EINVAL', 'not-ubifs', 'No volume of the device holds a UBIFS.');
  const names = found.map(({ name }) => `"${printableName(name)}"`).join(', ');
  const message = `Several volumes hold a UBIFS: ${names}. Pick one with \`volume\`.`;
  throw new UbiError('EINVAL', 'several-file-systems', message);
}

export async function editRunning<Result>(
  device: Device,
  change: Change<Result>,
  options: FileEditOptions,
): Promise<EditedFiles<Result>> {
  const { purge, force, dryRun } = options;
  const volume = await device.openVolume(options.volume ?? (await theOnlyVolume(device)), 'exclusive');
  try {
    if (isSquashfs(await contentOf(volume))) await refuseSquashfs(volume, volume.info());
    refuseStatic(volume.info());
    const edited = await editUbifs(volume, change, { ...options, rebuild: force });
    const { result, changed, rebuilt } = edited;
    if (purge && !dryRun) await device.flush();
    // UBI neither reads nor erases these.
    const kept = (purge ? device.info().blocks : []).flatMap(({ state }, block) =>
      state === 'bad' || state === 'corrupt' ? describeStale({ block, state, isUnread: true }) : [],
    );
    return {
      result,
      changed,
      rebuilt,
      unpurged: [...edited.unpurged, ...kept],
      ...warned(warningsOf(edited)),
    };
  } finally {
    await volume.close();
  }
}
