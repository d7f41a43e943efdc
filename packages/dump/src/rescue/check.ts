import type { CopyOptions, Finding } from '@ubi/image';
import { refuseVolumeOfBare } from '../bare.ts';
import type { Dump } from '../dump.ts';
import { findVolumes } from '../find-file-systems.ts';
import type { ImageReport } from '../image.ts';
import { checkSquashfs } from './check-squashfs.ts';
import { bareOr, bareSquashfs } from './damaged-bare.ts';
import { checkBare, findingsOf, findingsOfSquashfs, type FileSystemReport } from './verdict.ts';

export interface DumpReport {
  /** No finding is `damage`. */
  readonly healthy: boolean;
  readonly images: readonly (ImageReport & { readonly image: number })[];
  /** For a file system with no UBI around it, in place of images. */
  readonly bare?: { readonly findings: readonly Finding[]; readonly fileSystem: FileSystemReport };
}

const asBare = (fileSystem: FileSystemReport, findings: Finding[]): DumpReport => ({
  healthy: fileSystem.healthy,
  images: [],
  bare: { findings, fileSystem },
});

/** Checks each image and each file system in it, or only those in volumes of this name or id. Never writes. */
export async function checkDump(
  dump: Dump,
  { volume, ...options }: CopyOptions & { readonly volume?: string | number } = {},
): Promise<DumpReport> {
  if (volume !== undefined && (await dump.isBare())) throw refuseVolumeOfBare();
  const squashfs = await bareSquashfs(dump);
  if (squashfs) {
    const fileSystem = await checkSquashfs(squashfs, 'this SquashFS', options);
    return asBare(fileSystem, findingsOfSquashfs(fileSystem));
  }
  const opened = await bareOr(dump, () => dump.images());
  if (opened.bare) {
    const fileSystem = await checkBare(opened.bare.lebs, { ...options, ...dump.keys() });
    return asBare(fileSystem, findingsOf(fileSystem));
  }
  const picked = volume === undefined ? undefined : await findVolumes(opened.found, volume);
  const images = [];
  for (const image of opened.found) {
    const volumeIds = picked?.filter((one) => one.image === image).map(({ volume }) => volume.id);
    images.push({ image: image.index, ...(await image.check({ ...options, volumeIds })) });
  }
  return { healthy: images.every(({ healthy }) => healthy), images };
}
