// The one place where a FILE argument is opened for reading. `edit.ts` builds on it.
import { openImage, openImages, type ByteStore, type OpenOptions, type UbiImage } from '@ubi/image';
import type { Mtd } from '@ubi/mtd';
import { openFile } from '@ubi/mtd-file';
import { isMtdDevice } from '@ubi/mtd-linux';
import { warn } from '../frame/print.ts';
import { startProgress } from '../frame/progress.ts';
import { refuseRawFlash } from '../frame/raw-flash.ts';
import { openDevice } from './device.ts';

/** What `imageFlags` in `flags/image-flags.ts` adds. */
export interface ImageFlags {
  image?: number;
  offset?: number;
  length?: number;
  pebSize?: number;
  minIoSize?: number;
  subPageSize?: number;
  spare?: number;
  flash?: 'nand' | 'nor';
  chipSize?: number;
  flashSize?: number;
  scan?: boolean;
}

export type Input = (ByteStore | Mtd) & { close(): Promise<void> };

export function openOptions(flags: ImageFlags): OpenOptions & { image?: number } {
  const { image, offset, length, pebSize, subPageSize, chipSize, flashSize } = flags;
  return {
    ...{ image, offset, length, pebSize, subPageSize, chipSize, flashSize },
    pageSize: flags.minIoSize,
    spareSize: flags.spare,
    flashKind: flags.flash,
    forceScan: flags.scan,
    onProgress: startProgress('Scanning').update,
  };
}

/** Opens FILE as bytes or as flash, locked if it is for writing, and closes it after `use`. */
export async function withInput<T>(
  path: string,
  flags: ImageFlags & { write?: boolean },
  use: (input: Input) => Promise<T>,
): Promise<T> {
  const { write = false } = flags;
  const isDevice = isMtdDevice(path);
  if (write && !isDevice) refuseRawFlash(path);
  const input: Input = await (isDevice ? openDevice(path, write, flags) : openFile(path, { write }));
  try {
    return await use(input);
  } finally {
    await input.close();
  }
}

/** Opens FILE's only image, or the one that --image picks, and passes on what is ambiguous about it. */
export function withImage<T>(
  path: string,
  flags: ImageFlags,
  use: (image: UbiImage) => Promise<T>,
): Promise<T> {
  return withInput(path, flags, async (input) => {
    const image = await openImage(input, openOptions(flags));
    image.info().warnings.forEach(warnOnce);
    return use(image);
  });
}

export interface Numbered {
  readonly image: UbiImage;
  /** What --image takes. */
  readonly index: number;
}

/** Opens all of FILE's images, or the one that --image picks. Warnings are left to the caller. */
export function withImages<T>(
  path: string,
  flags: ImageFlags,
  use: (images: Numbered[]) => Promise<T>,
): Promise<T> {
  return withInput(path, flags, async (input) => {
    const options = openOptions(flags);
    const images =
      flags.image === undefined ? await openImages(input, options) : [await openImage(input, options)];
    return use(images.map((image, index) => ({ image, index: flags.image ?? index })));
  });
}

const warned = new Set<string>();

export function warnOnce(message: string): void {
  if (!warned.has(message)) warn(message);
  warned.add(message);
}
