import {
  alignmentFault,
  decodeName,
  encodeName,
  MAX_NAME_BYTES,
  printableName,
  UbiError,
  type Layout,
  type VolumeRecord,
  type VolumeType,
} from '@ubi/media';

/** A volume's name, or its id. */
export type VolumeRef = string | number;

/** One of the two. Bytes are rounded up to whole LEBs. */
export interface VolumeSize {
  readonly lebs?: number;
  readonly bytes?: number;
}

export interface NewVolume extends VolumeSize {
  readonly name: string;
  /** Dynamic by default. */
  readonly type?: VolumeType;
  /** By default, the lowest that is free. */
  readonly id?: number;
  /** The volume's LEB size becomes a multiple of this. */
  readonly alignment?: number;
  /** Linux grows the volume to take all free space when it next attaches. */
  readonly autoresize?: boolean;
  /** Reads of this static volume do not check its CRCs. */
  readonly skipCheck?: boolean;
}

export interface Rename {
  readonly from: VolumeRef;
  readonly to: string;
}

export const invalid = (reason: string, message: string) => new UbiError('EINVAL', reason, message);
export const quote = (name: string) => `"${printableName(name)}"`;

/** Returns the name as it will read back from flash. */
export function checkName(name: string): string {
  if (typeof name !== 'string' || name === '' || name.includes('\0')) {
    throw invalid('bad-name', "A volume's name must be a string that is not empty and holds no NUL.");
  }
  const bytes = encodeName(name);
  if (bytes.length > MAX_NAME_BYTES) {
    const message = `A volume's name holds at most ${MAX_NAME_BYTES} bytes, and this one has ${bytes.length}.`;
    throw new UbiError('ENAMETOOLONG', 'name-too-long', message);
  }
  return decodeName(bytes);
}

export function checkId(id: number, layout: Layout): void {
  if (!Number.isInteger(id) || id < 0 || id >= layout.tableSlots) {
    throw invalid('bad-volume-id', `A volume id must be from 0 to ${layout.tableSlots - 1}, not ${id}.`);
  }
}

/** Returns the amount, in whichever unit it was given. */
export function checkSize({ lebs, bytes }: VolumeSize): number {
  const amount = lebs ?? bytes;
  if (amount === undefined || (lebs !== undefined && bytes !== undefined)) {
    throw invalid('bad-size', "Give a volume's size as either lebs or bytes.");
  }
  if (!Number.isSafeInteger(amount) || amount < 1) {
    throw invalid('bad-size', `A volume's size must be a whole number from 1 up, not ${amount}.`);
  }
  return amount;
}

export function countLebs(size: VolumeSize, lebSize: number): number {
  const amount = checkSize(size);
  return size.lebs ?? Math.ceil(amount / lebSize);
}

/** The record that a request asks for, judged without regard to other volumes. */
export function recordFor(request: NewVolume, layout: Layout): VolumeRecord {
  const { type = 'dynamic', alignment = 1, autoresize = false, skipCheck = false } = request;
  if (request.id !== undefined) checkId(request.id, layout);
  if (type !== 'dynamic' && type !== 'static') {
    throw invalid('bad-type', `A volume is dynamic or static, not ${String(type)}.`);
  }
  if (skipCheck && type !== 'static') throw invalid('bad-type', 'Only a static volume has CRCs to skip.');
  const fault = alignmentFault(alignment, layout);
  if (fault) throw invalid('bad-alignment', `The volume cannot be made: ${fault}.`);
  const dataPad = layout.lebSize % alignment;
  const reservedLebs = countLebs(request, layout.lebSize - dataPad);
  return {
    name: checkName(request.name),
    type,
    reservedLebs,
    alignment,
    dataPad,
    updateMarker: false,
    autoresize,
    skipCheck,
  };
}
