// The one place where a FILE argument is opened for reading. `edit.ts` builds on it.
import { openDump, type Dump, type DumpImage, type DumpOptions, type FileSystem } from '@ubi/dump';
import { temporaryFile } from '@ubi/dump/node';
import type { ByteStore } from '@ubi/image';
import { UbiError } from '@ubi/media';
import type { Mtd } from '@ubi/mtd';
import { openFile } from '@ubi/mtd-file';
import { isMtdDevice } from '@ubi/mtd-linux';
import type { ImageFlags, VolumeFlags } from '../flags/image-flags.ts';
import { asUsageError } from '../frame/failure.ts';
import { warn } from '../frame/print.ts';
import { startProgress } from '../frame/progress.ts';
import { refuseRawFlash } from '../frame/raw-flash.ts';
import { reportLoss } from '../show/losses.ts';
import { openDevice } from './device.ts';
import { eccOption } from './ecc.ts';
import { keyOptions } from './keys.ts';
import { isPipe, openPipe } from './pipe.ts';

export type Input = (ByteStore | Mtd) & { close(): Promise<void> };

export function unwrapOptions({ member, maxUnpacked }: ImageFlags) {
  // The temporary file is made only if it is needed, and goes with the process.
  return { member, maxUnpackedSize: maxUnpacked, scratch: temporaryFile() };
}

export function dumpOptions(flags: ImageFlags): DumpOptions {
  const { image, offset, length, pebSize, subPageSize, chipSize, flashSize } = flags;
  return {
    ...{ image, offset, length, pebSize, subPageSize, chipSize, flashSize },
    pageSize: flags.minIoSize,
    spareSize: flags.spare,
    ecc: eccOption(flags.ecc),
    flashKind: flags.flash,
    forceScan: flags.scan,
    ...keyOptions(flags),
    ...unwrapOptions(flags),
    onProgress: startProgress('Scanning').update,
    onWarning: warn,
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
  if (write && isPipe(path))
    throw new UbiError(
      'ESPIPE',
      'not-a-file',
      'A pipe cannot be changed in place. An edit of one needs -o FILE.',
    );
  const input = (await (isDevice
    ? openDevice(path, write, flags)
    : isPipe(path)
      ? openPipe(path, flags)
      : openFile(path, { write }))) as Input;
  try {
    return await use(input);
  } finally {
    await input.close();
  }
}

/** What the library refuses because of a flag that is missing or out of place. */
export const WRONG_CALLS = [
  'several-file-systems',
  'several-members',
  'bare-file-system',
  'unknown-layout',
  'no-layout',
];

export function withDump<T>(
  path: string,
  flags: ImageFlags & { write?: boolean },
  use: (dump: Dump) => Promise<T>,
): Promise<T> {
  return withInput(path, flags, async (input) => use(await openDump(input, dumpOptions(flags)))).catch(
    (error: unknown) => {
      throw asUsageError(error, WRONG_CALLS);
    },
  );
}

/** Opens FILE's only image, or the one that --image picks, and passes on what is in doubt about it. */
export function withImage<T>(
  path: string,
  flags: ImageFlags,
  use: (image: DumpImage) => Promise<T>,
): Promise<T> {
  return withDump(path, flags, async (dump) => use(await dump.image()));
}

/** Opens all of FILE's images, or the one that --image picks. Warnings are left to the caller. */
export function withImages<T>(
  path: string,
  flags: ImageFlags,
  use: (images: DumpImage[]) => Promise<T>,
): Promise<T> {
  return withDump(path, flags, async (dump) => use(await dump.images()));
}

/** Opens FILE's only file system, or the one that --volume picks. */
export function withFileSystem<T>(
  path: string,
  flags: VolumeFlags,
  use: (fs: FileSystem) => Promise<T>,
): Promise<T> {
  return withDump(path, flags, async (dump) => {
    const fs = await dump.fileSystem(flags);
    for (const error of fs.damage) reportLoss('', error);
    return use(fs);
  });
}
