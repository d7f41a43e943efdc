import {
  alignmentFault,
  alignUp,
  computeLayout,
  counted,
  encodeName,
  HEADER_BYTES,
  MAX_ERASE_COUNT,
  MAX_NAME_BYTES,
  printableName,
  UbiError,
  type Layout,
  type LayoutOptions,
  type VolumeRecord,
  type VolumeType,
} from '@ubi/media';
import { MAX_BLOCK_COUNT, MAX_BLOCK_SIZE } from '@ubi/mtd';
import { dataSize, type VolumeData } from './volume-data.ts';

/** The chip that an image is for, and what its headers say. */
export interface BuildSettings extends LayoutOptions {
  /** 0 by default. */
  readonly eraseCount?: number;
  /** 0 by default, which matches any. Pass a random 32-bit number to tell this image from older ones. */
  readonly imageSequence?: number;
  /** Linux knows only 1, the default. */
  readonly ubiVersion?: number;
}

export interface VolumeToBuild {
  readonly name: string;
  /** By default, the lowest that no other volume has. */
  readonly id?: number;
  /** Dynamic by default. */
  readonly type?: VolumeType;
  /** The room to reserve, as `lebs` or as `bytes`. By default, just enough for the data. */
  readonly lebs?: number;
  readonly bytes?: number;
  readonly alignment?: number;
  readonly autoresize?: boolean;
  readonly skipCheck?: boolean;
  readonly data?: VolumeData;
}

export interface BuiltVolume extends VolumeRecord {
  readonly id: number;
  readonly dataBytes: number;
  /** How many LEBs the data fills: only these are in the image. */
  readonly usedLebs: number;
}

/** Makes the error for a volume's field, saying where that came from. `fault` is a bare clause. */
export type Refuse = (field: keyof VolumeToBuild, reason: string, fault: string) => UbiError;

const MAX_RESERVED_LEBS = 0x7fffffff;

const isWithin = (value: number, least: number, most: number) =>
  Number.isInteger(value) && value >= least && value <= most;

/** Checks the settings, and lays the block out. */
export function planLayout(settings: BuildSettings): Layout {
  const { pebSize, pageSize, subPageSize = pageSize } = settings;
  for (const [name, value = 0, most] of [
    ['block size', pebSize, MAX_BLOCK_SIZE],
    ['erase count', settings.eraseCount, MAX_ERASE_COUNT],
    ['image sequence number', settings.imageSequence, 0xffffffff],
    ['UBI version', settings.ubiVersion, 0xff],
  ] as const) {
    if (isWithin(value, 0, most)) continue;
    throw new UbiError(
      'EINVAL',
      'bad-setting',
      `The ${name} must be a whole number up to ${most}, not ${value}.`,
    );
  }
  // An image does not record its sub-page size, so an offset that whole pages allow suits some chip.
  computeLayout({ pebSize, pageSize, subPageSize });
  const vidHeaderOffset = settings.vidHeaderOffset || alignUp(HEADER_BYTES, subPageSize);
  return { ...computeLayout({ pebSize, pageSize, vidHeaderOffset }), subPageSize };
}

function checkIdentity(
  id: number,
  name: string,
  earlier: readonly BuiltVolume[],
  layout: Layout,
  refuse: Refuse,
) {
  if (!isWithin(id, 0, layout.tableSlots - 1)) {
    throw refuse(
      'id',
      'bad-id',
      `the id must be from 0 to ${layout.tableSlots - 1} with this LEB size, not ${id}`,
    );
  }
  const twin = earlier.find((other) => other.id === id);
  if (twin) throw refuse('id', 'id-taken', `volume "${printableName(twin.name)}" has id ${id} already`);
  const nameBytes = encodeName(name).length;
  if (!isWithin(nameBytes, 1, MAX_NAME_BYTES)) {
    throw refuse('name', 'bad-name', `a name takes 1 to ${MAX_NAME_BYTES} bytes, not ${nameBytes}`);
  }
  if (name.includes('\0')) throw refuse('name', 'bad-name', 'a name cannot hold a zero byte');
  const namesake = earlier.find((other) => other.name === name);
  if (namesake) throw refuse('name', 'name-taken', `volume ${namesake.id} has this name already`);
}

/** Fills in a volume's defaults, and refuses whatever would make Linux refuse the image. */
export function planVolume(
  volume: VolumeToBuild & { readonly id: number },
  earlier: readonly BuiltVolume[],
  layout: Layout,
  refuse: Refuse,
): BuiltVolume {
  const { id, name, type = 'dynamic', alignment = 1, autoresize = false, skipCheck = false, bytes } = volume;
  checkIdentity(id, name, earlier, layout, refuse);
  if (type !== 'dynamic' && type !== 'static') {
    throw refuse('type', 'bad-type', 'the type must be "static" or "dynamic"');
  }
  if (skipCheck && type !== 'static')
    throw refuse('skipCheck', 'bad-flags', 'only a static volume has a check to skip');
  const growing = autoresize && earlier.find((other) => other.autoresize);
  if (growing) {
    throw refuse(
      'autoresize',
      'bad-flags',
      `only one volume can autoresize, and "${printableName(growing.name)}" does`,
    );
  }
  const misaligned = alignmentFault(alignment, layout);
  if (misaligned) throw refuse('alignment', 'bad-alignment', misaligned);

  const dataPad = layout.lebSize % alignment;
  const lebBytes = layout.lebSize - dataPad;
  const dataBytes = volume.data ? dataSize(volume.data) : 0;
  if (!isWithin(dataBytes, 0, Infinity)) {
    throw refuse('data', 'bad-data', 'the data must be bytes, a Blob, { size, stream } or { size, read }');
  }
  const usedLebs = Math.ceil(dataBytes / lebBytes);
  if (earlier.reduce((sum, other) => sum + other.usedLebs, usedLebs + 2) > MAX_BLOCK_COUNT) {
    throw refuse('data', 'too-large', `the image would pass the limit of ${MAX_BLOCK_COUNT} blocks`);
  }
  if (volume.lebs !== undefined && bytes !== undefined)
    throw refuse('lebs', 'bad-size', 'give `lebs` or `bytes`, not both');
  const sizeField = bytes === undefined ? 'lebs' : 'bytes';
  const reservedLebs = volume.lebs ?? Math.ceil((bytes ?? dataBytes) / lebBytes);
  if (!isWithin(reservedLebs, 1, MAX_RESERVED_LEBS)) {
    throw refuse(sizeField, 'bad-size', `a volume takes 1 to ${MAX_RESERVED_LEBS} LEBs, not ${reservedLebs}`);
  }
  if (usedLebs > reservedLebs) {
    const need = `the data fills ${counted(usedLebs, 'LEB')} of ${lebBytes} bytes`;
    throw refuse(sizeField, 'data-too-large', `${need}, and the volume has only ${reservedLebs}`);
  }
  const flags = { updateMarker: false, autoresize, skipCheck };
  return { id, name, type, reservedLebs, alignment, dataPad, ...flags, dataBytes, usedLebs };
}
