import type { RawDump } from '@ubi/ecc';
import { type CheckReport, type ImageInfo, type UbiImage } from '@ubi/image';
import { warned, warningsOf } from '@ubi/media';
import type { KeyOptions } from '@ubi/ubifs';
import { describeVolume } from './contents.ts';
import type { VolumeDescription } from './volume-description.ts';
import { warnOfContent } from './fit.ts';
import { checkWithEcc } from './raw/check.ts';
import type { EccInfo } from './raw/describe.ts';
import { infoWithEcc, type Opened } from './raw/open.ts';
import type { CheckOptions, FileSystemReport } from './rescue/verdict.ts';

export interface ImageDescription extends ImageInfo {
  readonly volumes: readonly VolumeDescription[];
  /** For a raw dump whose code is known. */
  readonly ecc?: EccInfo;
  /** The halves of each page lie in two neighbouring blocks. The sizes here are those of the pair. */
  readonly pairedBlocks?: true;
}

export interface ImageReport extends CheckReport {
  /** What they say is among `findings` too. */
  readonly fileSystems: readonly FileSystemReport[];
}

/** One UBI image of a dump, as it was when opened. */
export interface DumpImage {
  /** What the option `image` takes to pick it. */
  readonly index: number;
  /** Its blocks and the bytes of its volumes, for all that `@ubi/image` does. */
  readonly ubi: UbiImage;
  /** The pages that it is read through, if the file is a raw dump whose code is known. */
  readonly raw?: RawDump;
  /** As the dump's. */
  readonly hasPairedBlocks?: boolean;
  /** Its layout and volumes, and what each volume holds. */
  describe(): Promise<ImageDescription>;
  /** Damage to UBI and to each file system, and whether Linux would attach and mount them. */
  check(options?: CheckOptions): Promise<ImageReport>;
  /** The image as it is now, after an edit. */
  reopen(): Promise<DumpImage>;
}

async function describe(opened: Opened): Promise<ImageDescription> {
  const { ubi } = opened;
  const info = infoWithEcc(opened);
  const volumes: VolumeDescription[] = [];
  for (const volume of info.volumes)
    volumes.push(await describeVolume(volume, info.unreadable ? undefined : ubi.volume(volume.id), info));
  const misfits = volumes.flatMap((volume) => warnOfContent(volume, volume.content, info));
  return {
    ...info,
    ...(opened.hasPairedBlocks && { pairedBlocks: true }),
    volumes,
    ...warned([...warningsOf(info), ...misfits]),
  };
}

async function check(opened: Opened, keys: KeyOptions, options?: CheckOptions): Promise<ImageReport> {
  const { ubi } = opened;
  const report = await checkWithEcc(opened, options);
  const { checkFileSystems } = await import('./readers.ts');
  const { fileSystems, findings } = await checkFileSystems(ubi, await describe(opened), {
    ...options,
    ...keys,
  });
  const healthy = report.healthy && fileSystems.every(({ healthy }) => healthy);
  return { ...report, healthy, findings: [...report.findings, ...findings], fileSystems };
}

export function dumpImage(
  opened: Opened,
  index: number,
  rescan: () => Promise<Opened>,
  keys: KeyOptions,
): DumpImage {
  return {
    index,
    ubi: opened.ubi,
    raw: opened.raw,
    hasPairedBlocks: opened.hasPairedBlocks,
    describe: () => describe(opened),
    check: (options) => check(opened, keys, options),
    reopen: async () => dumpImage(await rescan(), index, rescan, keys),
  };
}
