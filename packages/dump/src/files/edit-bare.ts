// Edits a UBIFS that has no UBI around it. Nothing there makes the change of a LEB atomic, so a copy is edited.
import type { ByteSource, ByteStore } from '@ubi/image';
import { isErased, UbiError, warned, warningsOf } from '@ubi/media';
import { identify, bareImage } from '@ubi/ubifs';
import { editBareUbifs, type Change } from '@ubi/ubifs/write';
import { refuseReadOnly, windowOf } from '../bare.ts';
import { chunksOf } from '../slices.ts';
import type { EditedFiles, FileEditOptions } from './types.ts';

/** The part of the file that is the file system's: its own LEBs, and what follows if that is all erased. */
async function ownPart(file: ByteSource, options: FileEditOptions): Promise<ByteSource> {
  const whole = windowOf(file, options)!;
  const content = await identify(await bareImage(whole));
  if (content.kind !== 'ubifs' || options.length !== undefined) return whole;
  const end = content.superblock.lebCount * content.superblock.lebSize;
  for await (const { bytes } of chunksOf(whole, end))
    if (!isErased(bytes)) return windowOf(whole, { length: end })!;
  return whole;
}

export async function editBare<Result>(
  file: ByteSource,
  change: Change<Result>,
  options: FileEditOptions,
): Promise<EditedFiles<Result>> {
  const { offset = 0, replace, force, dryRun } = options;
  if (!dryRun && !replace && !('write' in file)) throw refuseReadOnly(file);
  if (!dryRun && !replace && !force) {
    const message = 'A cut would ruin a bare UBIFS that is edited in place. Edit a copy, or set `force`.';
    throw new UbiError('EINVAL', 'needs-force', message);
  }
  const part = await ownPart(file, options);
  const { image, result, changed, rebuilt, unpurged, ...edited } = await editBareUbifs(part, change, options);
  if (image.size > part.size && offset + part.size < file.size) {
    const message = `There is no room: the UBIFS would grow by ${image.size - part.size} bytes, and other data follows it. If that is room of its own, set \`length\`.`;
    throw new UbiError('ENOSPC', 'no-room-in-file', message);
  }
  async function write(store: ByteStore): Promise<void> {
    for await (const { position, bytes } of chunksOf(image, 0)) await store.write(offset + position, bytes);
    await store.sync?.();
  }
  if (changed && !dryRun) await (replace ? replace(write) : write(file as ByteStore));
  const amongOtherData = changed &&
    part.size < file.size && {
      reason: 'among-other-data',
      message: 'The other data in the file was left as it is. A checksum over the whole may need renewing.',
    };
  return { result, changed, rebuilt, unpurged, ...warned([...warningsOf(edited), amongOtherData]) };
}
