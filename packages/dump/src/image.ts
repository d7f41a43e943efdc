import {
  checkImage,
  type CheckReport,
  type CopyOptions,
  type Finding,
  type ImageInfo,
  type UbiImage,
} from '@ubi/image';
import { describeVolume, findMisfit, type VolumeDescription } from './contents.ts';

export interface ImageDescription extends ImageInfo {
  readonly volumes: readonly VolumeDescription[];
}

/** One UBI image of a dump, as it was when opened. */
export interface DumpImage {
  /** What the option `image` takes to pick it. */
  readonly index: number;
  /** Its blocks and the bytes of its volumes, for all that `@ubi/image` does. */
  readonly ubi: UbiImage;
  /** Its layout and volumes, and what each volume holds. */
  describe(): Promise<ImageDescription>;
  /** Damage to UBI, and file systems that do not suit their volumes. */
  check(options?: CopyOptions): Promise<CheckReport>;
  /** The image as it is now, after an edit. */
  reopen(): Promise<DumpImage>;
}

async function describe(ubi: UbiImage): Promise<ImageDescription> {
  const info = ubi.info();
  const volumes: VolumeDescription[] = [];
  for (const volume of info.volumes)
    volumes.push(await describeVolume(volume, info.unreadable ? undefined : ubi.volume(volume.id)));
  return { ...info, volumes };
}

async function check(ubi: UbiImage, options?: CopyOptions): Promise<CheckReport> {
  const report = await checkImage(ubi, options);
  const misfits = (await describe(ubi)).volumes.flatMap(({ id, content }): Finding[] => {
    const misfit = content && findMisfit(ubi.volume(id), content);
    return misfit ? [{ severity: 'warning', ...misfit, volumeId: id }] : [];
  });
  return { ...report, findings: [...report.findings, ...misfits] };
}

export function dumpImage(ubi: UbiImage, index: number, rescan: () => Promise<UbiImage>): DumpImage {
  return {
    index,
    ubi,
    describe: () => describe(ubi),
    check: (options) => check(ubi, options),
    reopen: async () => dumpImage(await rescan(), index, rescan),
  };
}
