import type { CopyOptions, Finding } from '@ubi/image';
import type { Dump } from '../dump.ts';
import type { ImageReport } from '../image.ts';
import { bareOr } from './damaged-bare.ts';
import { checkBare, findingsOf, type FileSystemReport } from './verdict.ts';

export interface DumpReport {
  /** No finding is `damage`. */
  readonly healthy: boolean;
  readonly images: readonly (ImageReport & { readonly image: number })[];
  /** For a file system with no UBI around it, in place of images. */
  readonly bare?: { readonly findings: readonly Finding[]; readonly fileSystem: FileSystemReport };
}

/** Checks each image and each file system in it. Never writes. */
export async function checkDump(dump: Dump, options?: CopyOptions): Promise<DumpReport> {
  const opened = await bareOr(dump, () => dump.images());
  if (opened.bare) {
    const fileSystem = await checkBare(opened.bare.lebs, { ...options, ...dump.keys() });
    return {
      healthy: fileSystem.healthy,
      images: [],
      bare: { findings: findingsOf(fileSystem), fileSystem },
    };
  }
  const images = [];
  for (const image of opened.found) images.push({ image: image.index, ...(await image.check(options)) });
  return { healthy: images.every(({ healthy }) => healthy), images };
}
