// One set of edits for an image in a file and for a device on which UBI is running.
import type { Device, NewVolume, OpenMode, Rename, Volume } from '@ubi/device';
import {
  createVolume,
  removeVolume,
  renameVolumes,
  resizeVolume,
  toSource,
  updateVolume,
  type ByteSource,
  type CopyOptions,
  type SizeRequest,
  type UbiImage,
} from '@ubi/image';
import { printableName, UbiError, warned, warningsOf, type Warned } from '@ubi/media';
import { warnOfData } from '../fit.ts';
import type { DumpImage } from '../image.ts';
import { refuseShrinkBelowContent } from './shrink.ts';

/** `volume` is a name or an id. Without `force`, an edit that would lose other data than it names is refused. */
export type VolumeEdit =
  | ({ readonly kind: 'create' } & NewVolume & SizeRequest)
  | {
      readonly kind: 'update';
      readonly volume: string | number;
      readonly data: ByteSource | Uint8Array | Blob;
    }
  | ({ readonly kind: 'resize'; readonly volume: string | number; readonly force?: boolean } & SizeRequest)
  | { readonly kind: 'rename'; readonly renames: readonly Rename[]; readonly force?: boolean }
  | { readonly kind: 'remove'; readonly volume: string | number };

async function editResting(image: UbiImage, edit: VolumeEdit, options: CopyOptions): Promise<Warned> {
  switch (edit.kind) {
    case 'create':
      return createVolume(image, edit);
    case 'update':
      return updateVolume(image, edit.volume, edit.data, options);
    case 'resize':
      if (!edit.force) await refuseShrinkBelowContent(image.volume(edit.volume), edit);
      return resizeVolume(image, edit.volume, edit);
    case 'rename':
      return renameVolumes(image, edit.renames, edit);
    case 'remove':
      return removeVolume(image, edit.volume);
  }
}

async function withVolume<T>(
  device: Device,
  volume: string | number,
  mode: OpenMode,
  use: (handle: Volume) => Promise<T>,
): Promise<T> {
  const handle = await device.openVolume(volume, mode);
  return use(handle).finally(() => handle.close());
}

async function* chunksOf(data: ByteSource, chunkBytes: number): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(chunkBytes);
  for (let done = 0; done < data.size; done += chunkBytes) {
    const chunk = buffer.subarray(0, data.size - done);
    await data.read(done, chunk);
    yield chunk;
  }
}

async function updateRunning(handle: Volume, data: ByteSource, options: CopyOptions): Promise<Warned> {
  await handle.update(chunksOf(data, handle.lebSize), { ...options, bytes: data.size });
  const message = `The data has no bytes, so volume "${printableName(handle.info().name)}" is now empty.`;
  return warned([data.size === 0 && { reason: 'volume-emptied', message }]);
}

async function editRunning(device: Device, edit: VolumeEdit, options: CopyOptions): Promise<Warned> {
  const room = () => device.info().availableLebs;
  switch (edit.kind) {
    case 'create':
      await device.createVolume(edit.max ? { ...edit, lebs: Math.max(room(), 1) } : edit);
      break;
    case 'update':
      return withVolume(device, edit.volume, 'exclusive', (handle) =>
        updateRunning(handle, toSource(edit.data), options),
      );
    case 'resize': {
      const lebs = await withVolume(device, edit.volume, 'readOnly', async (handle) => {
        if (!edit.force) await refuseShrinkBelowContent(handle, edit);
        return edit.max ? handle.lebCount + room() : edit.lebs;
      });
      await device.resizeVolume(edit.volume, { ...edit, lebs });
      break;
    }
    case 'rename':
      await device.renameVolumes(edit.renames, edit);
      break;
    case 'remove':
      await device.removeVolume(edit.volume);
  }
  return warned([]);
}

/** Gives a way to tell why data does not suit a volume, as that is before an update. */
async function misfitsOf(target: DumpImage | Device, volume: string | number) {
  type Data = Parameters<typeof warnOfData>[1];
  if (!('ubi' in target)) {
    const facts = await withVolume(target, volume, 'readOnly', (handle) =>
      Promise.resolve({ info: handle.info(), pageSizes: [handle.pageSize] }),
    );
    return (data: Data) => warnOfData(facts.info, data, facts);
  }
  const [info, chip] = [target.ubi.volume(volume).info(), target.ubi.info()];
  return (data: Data) => warnOfData(info, data, chip);
}

const KINDS: readonly VolumeEdit['kind'][] = ['create', 'update', 'resize', 'rename', 'remove'];

/** A refusal changes nothing. After an edit of an image, `reopen` it. */
export async function editVolumes(
  target: DumpImage | Device,
  edit: VolumeEdit,
  options: CopyOptions = {},
): Promise<Warned> {
  if (!KINDS.includes(edit.kind))
    throw new UbiError('EINVAL', 'bad-edit', `The kind of an edit is one of: ${KINDS.join(', ')}.`);
  const misfits = edit.kind === 'update' ? await misfitsOf(target, edit.volume) : undefined;
  const result = await ('ubi' in target
    ? editResting(target.ubi, edit, options)
    : editRunning(target, edit, options));
  // Only now, so that the data is not read before an edit that is refused.
  return edit.kind === 'update' ? warned([...warningsOf(result), ...(await misfits!(edit.data))]) : result;
}
