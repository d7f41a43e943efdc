import type { Device } from '@ubi/device';
import { asBytes, UbiError, warned, warningsOf } from '@ubi/media';
import type { NewVolume, Rename, UpdateSource, VolumeRef, VolumeSize } from '@ubi/vmt';
import { dataSize, readData, type VolumeData } from '../build/volume-data.ts';
import type { UbiImage } from '../read/image.ts';
import { spaceOn, type ImageState } from '../read/state.ts';
import { quote, type CopyOptions } from '../read/volume.ts';
import { perform, type EditResult } from './edit.ts';
import { assertEditable } from './editable.ts';

/** `max` is all the room that is left. */
export type SizeRequest = VolumeSize & { readonly max?: boolean };

/** The room on the flash that a compact image is meant for. Any other image has its own, which its device tells. */
function roomOfCompact(state: ImageState): number | undefined {
  if (!state.compact) return undefined;
  if (state.flashBlocks !== undefined) return spaceOn(state, state.flashBlocks).availableLebs;
  const message = 'A compact image does not tell how much room there is: give `flashSize`.';
  throw new UbiError('EINVAL', 'unknown-flash-size', message);
}

/** An edit that sizes a volume. With `max`, it gets all the room and the `ownLebs` that it has already. */
function withSize(
  state: ImageState,
  { max, ...size }: SizeRequest,
  ownLebs: number,
  change: (device: Device, size: VolumeSize) => Promise<unknown>,
): Promise<EditResult> {
  const room = max ? roomOfCompact(state) : undefined;
  const largest = (device: Device) => Math.max(ownLebs + (room ?? device.info().availableLebs), 1);
  return perform(state, {
    extraLebs: room ?? boundLebs(state, size),
    change: (device) => change(device, max ? { ...size, lebs: largest(device) } : size),
  });
}

/** At least as many LEBs as `size` takes, whatever the alignment. */
function boundLebs({ io }: ImageState, { lebs, bytes = 0 }: VolumeSize): number {
  const bound = lebs ?? Math.ceil((2 * bytes) / io.layout.lebSize);
  return Number.isSafeInteger(bound) && bound > 0 ? bound : 0;
}

function pick(image: UbiImage, volume: VolumeRef) {
  assertEditable(image.state);
  return image.volume(volume).info();
}

export async function createVolume(image: UbiImage, request: NewVolume & SizeRequest): Promise<EditResult> {
  const { state } = image;
  assertEditable(state);
  const { alignment = 1 } = request;
  const { pageSize } = state.io.layout;
  if (state.file && !state.file.found.spare && alignment > 1 && alignment % pageSize !== 0) {
    const message = `An alignment of ${alignment} is no multiple of the ${pageSize}-byte page. If the flash has smaller pages, say so with \`pageSize\`.`;
    throw new UbiError('EINVAL', 'bad-alignment', message);
  }
  return withSize(state, request, 0, (device, size) => device.createVolume({ ...request, ...size }));
}

/** Without `force`, a shrink that would drop mapped LEBs is refused. */
export async function resizeVolume(
  image: UbiImage,
  volume: VolumeRef,
  request: SizeRequest & { readonly force?: boolean },
): Promise<EditResult> {
  const { id, reservedLebs } = pick(image, volume);
  return withSize(image.state, request, reservedLebs, (device, size) =>
    device.resizeVolume(id, { ...request, ...size }),
  );
}

/** All at once. Without `force`, a rename that would delete a volume is refused. */
export async function renameVolumes(
  image: UbiImage,
  renames: readonly Rename[],
  options: { readonly force?: boolean } = {},
): Promise<EditResult> {
  const byId = renames.map(({ from, to }) => ({ from: pick(image, from).id, to }));
  return perform(image.state, { change: (device) => device.renameVolumes(byId, options) });
}

export async function removeVolume(image: UbiImage, volume: VolumeRef): Promise<EditResult> {
  const { id } = pick(image, volume);
  return perform(image.state, { change: (device) => device.removeVolume(id) });
}

async function* chunksOf(data: VolumeData, label: string, chunkBytes: number) {
  const size = dataSize(data);
  const reader = readData(data, label);
  const buffer = new Uint8Array(Math.min(chunkBytes, size));
  try {
    for (let done = 0; done < size; done += buffer.length) {
      const chunk = buffer.subarray(0, size - done);
      await reader.next(chunk);
      yield chunk;
    }
    await reader.finish?.();
  } finally {
    await reader.close?.();
  }
}

/** Refuses what can be seen to be wrong before it is read, while the volume is still whole. */
function measure(data: VolumeData): number {
  if (ArrayBuffer.isView(data)) return asBytes(data).length;
  if (typeof data !== 'object' || data === null || !Number.isSafeInteger(data.size) || data.size < 0) {
    const message = 'The data must be a Uint8Array, a Blob, or a size with a stream or a read function.';
    throw new UbiError('EINVAL', 'bad-data', message);
  }
  const { stream } = data as { stream?: unknown };
  if (Array.isArray(stream)) {
    const total = (stream as Uint8Array[]).reduce((sum, chunk) => sum + asBytes(chunk).length, 0);
    if (total !== data.size)
      throw new UbiError(
        'EINVAL',
        'wrong-size',
        `The data has ${total} bytes, not the ${data.size} that were announced.`,
      );
  }
  return data.size;
}

/**
 * Takes as many blocks as any data of its length can, and next to no memory in a draft. The data itself may
 * be a stream that can be read only once.
 */
function* standIn(bytes: number, lebSize: number) {
  const leb = new Uint8Array(Math.min(lebSize, bytes)).fill(0xff, 1);
  for (let done = 0; done < bytes; done += lebSize) yield leb.subarray(0, bytes - done);
}

/** Replaces a volume's content, streaming. If that is cut short, the volume is marked until an update finishes. */
export async function updateVolume(
  image: UbiImage,
  volume: VolumeRef,
  data: VolumeData,
  options: CopyOptions = {},
): Promise<EditResult> {
  const { id, name, lebSize, reservedLebs } = pick(image, volume);
  const bytes = measure(data);
  if (bytes > reservedLebs * lebSize) {
    const message = `There is no room: ${bytes} bytes do not fit volume ${quote(name)}, which holds ${reservedLebs * lebSize}. \`resizeVolume\` enlarges it.`;
    throw new UbiError('EINVAL', 'too-large', message);
  }
  const update = (source: UpdateSource, hooks: CopyOptions) => async (device: Device) => {
    const handle = await device.openVolume(id, 'exclusive');
    await handle.update(source, { ...hooks, bytes });
    await handle.close();
  };
  const result = await perform(image.state, {
    rehearsal: update(standIn(bytes, lebSize), { signal: options.signal }),
    change: update(chunksOf(data, `volume ${quote(name)}`, lebSize), options),
  });
  const message = `The data has no bytes, so volume ${quote(name)} is now empty.`;
  return warned([...warningsOf(result), bytes === 0 && { reason: 'volume-emptied', message }]);
}
