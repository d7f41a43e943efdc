import type { RawDump } from '@ubi/ecc';
import { type CheckReport, type CopyOptions, type Finding, type ImageInfo, type UbiImage } from '@ubi/image';
import { describeVolume, findMisfit, type VolumeDescription } from './contents.ts';
import { checkWithEcc } from './raw/check.ts';
import type { EccInfo } from './raw/describe.ts';
import { infoWithEcc, type Opened } from './raw/open.ts';

export interface ImageDescription extends ImageInfo {
  readonly volumes: readonly VolumeDescription[];
  /** For a raw dump whose code is known. */
  readonly ecc?: EccInfo;
}

/** One UBI image of a dump, as it was when opened. */
export interface DumpImage {
  /** What the option `image` takes to pick it. */
  readonly index: number;
  /** Its blocks and the bytes of its volumes, for all that `@ubi/image` does. */
  readonly ubi: UbiImage;
  /** The pages that it is read through, if the file is a raw dump whose code is known. */
  readonly raw?: RawDump;
  /** Its layout and volumes, and what each volume holds. */
  describe(): Promise<ImageDescription>;
  /** Damage to UBI, and file systems that do not suit their volumes. */
  check(options?: CopyOptions): Promise<CheckReport>;
  /** The image as it is now, after an edit. */
  reopen(): Promise<DumpImage>;
}

async function describe(opened: Opened): Promise<ImageDescription> {
  const { ubi } = opened;
  const info = infoWithEcc(opened);
  const volumes: VolumeDescription[] = [];
  for (const volume of info.volumes)
    volumes.push(await describeVolume(volume, info.unreadable ? undefined : ubi.volume(volume.id)));
  return { ...info, volumes };
}

async function check(opened: Opened, options?: CopyOptions): Promise<CheckReport> {
  const { ubi } = opened;
  const report = await checkWithEcc(opened, options);
  const misfits = (await describe(opened)).volumes.flatMap(({ id, content }): Finding[] => {
    const misfit = content && findMisfit(ubi.volume(id), content);
    return misfit ? [{ severity: 'warning', ...misfit, volumeId: id }] : [];
  });
  return { ...report, findings: [...report.findings, ...misfits] };
}

export function dumpImage(opened: Opened, index: number, rescan: () => Promise<Opened>): DumpImage {
  return {
    index,
    ubi: opened.ubi,
    raw: opened.raw,
    describe: () => describe(opened),
    check: (options) => check(opened, options),
    reopen: async () => dumpImage(await rescan(), index, rescan),
  };
}
