// What a volume holds, and the reader for that.
import type { VolumeInfo } from '@ubi/image';
import { UbiError, warned, type Warned, type Warning } from '@ubi/media';
import { identify, type Content, type KeyOptions, type LebSource } from '@ubi/ubifs';
import { isSquashfs, isUbifs } from './content-kinds.ts';
import type { FileSystem } from './file-system.ts';
import { warnOfContent, withSuitingFlags, type ChipFacts, type VolumeFacts } from './fit.ts';
import type { VolumeDescription } from './volume-description.ts';

/** A volume of an image is one, and so is an open volume of `@ubi/device`. */
export interface VolumeSource extends LebSource {
  info(): VolumeFacts & Pick<VolumeInfo, 'damage'>;
  /** Why what is read may not be what was written. */
  warnings?(): Promise<readonly string[]>;
  warningReasons?(): Promise<readonly string[]>;
}

/** Undefined if the volume cannot be read, which must not hide it from a list. */
export async function contentOf(volume: VolumeSource): Promise<Content | undefined> {
  if (volume.info().damage) return undefined;
  try {
    return await identify(volume);
  } catch (error) {
    if (error instanceof UbiError && ['EBADF', 'EBADMSG'].includes(error.code)) return undefined;
    throw error;
  }
}

/** A volume's info, with what it holds if there is a `source` to read that from. */
export async function describeVolume(
  info: VolumeInfo,
  source?: VolumeSource,
  chip?: ChipFacts,
): Promise<VolumeDescription> {
  const content = source && withSuitingFlags(info, await contentOf(source), chip);
  return { ...info, content, hasFiles: isUbifs(content) || isSquashfs(content) };
}

/** What whoever reads files from this volume must be told. */
export async function warningsOfReading(volume: VolumeSource): Promise<Warning[]> {
  const [messages = [], reasons = []] = [await volume.warnings?.(), await volume.warningReasons?.()];
  return [
    ...messages.map((message, index) => ({ message, reason: reasons[index]! })),
    ...warnOfContent(volume.info(), await contentOf(volume)),
  ];
}

export async function readerOf(
  source: LebSource,
  keys?: KeyOptions,
  warn?: (warning: Warning) => void,
): Promise<FileSystem> {
  const { openSquashfs, openUbifs } = await import('./readers.ts');
  if ((await identify(source)).kind === 'squashfs') return openSquashfs(source);
  const fs = await openUbifs(source, keys);
  if (fs.unverified) warn?.(fs.unverified);
  return fs;
}

/** The file system in one volume, and the warnings to pass on with whatever is read from it. */
export async function openFileSystem(
  volume: VolumeSource,
  keys?: KeyOptions,
): Promise<Warned & { readonly fs: FileSystem }> {
  const fs = await readerOf(volume, keys);
  return { fs, ...warned([...(await warningsOfReading(volume)), fs.unverified]) };
}
