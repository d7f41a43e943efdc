import type { DumpImage } from '@ubi/dump';
import type { SizeRequest, VolumeInfo } from '@ubi/image';
import { counted, printableName } from '@ubi/media';
import { UsageError } from '../frame/failure.ts';
import { formatSize } from '../frame/numbers.ts';
import type { EditFlags } from './image-flags.ts';

export interface SizeFlags extends EditFlags {
  size?: number;
  lebs?: number;
  max?: boolean;
}

const ONE_SIZE = "Give the volume's size with one of --size, --lebs and --max.";

/** Beside --lebs or --max, --size can only mean the flash, as it does in the other edits. */
export function readSize(flags: SizeFlags) {
  const { size, lebs, max } = flags;
  const inLebs = lebs !== undefined || max;
  if (!inLebs && size === undefined && flags.subPageSize !== undefined) {
    const meant = formatSize(flags.subPageSize).replace(/ (bytes?)?/, '');
    const exact = meant.includes('.') ? flags.subPageSize : meant;
    throw new UsageError(`-s is the size of a sub-page here. For the volume's size, give --size ${exact}.`);
  }
  if ((lebs !== undefined && max) || (!inLebs && size === undefined)) throw new UsageError(ONE_SIZE);
  if ((inLebs ? lebs : size) === 0) throw new UsageError("A volume's size cannot be 0.");
  const ofFlash = inLebs && size !== undefined;
  return {
    editFlags: ofFlash ? { ...flags, flashSize: flags.flashSize ?? size } : flags,
    request: (image: DumpImage): SizeRequest => {
      if (ofFlash && image.ubi.info().kind !== 'compact') throw new UsageError(ONE_SIZE);
      return inLebs ? { lebs, max } : { bytes: size };
    },
  };
}

export function describeSize({ id, name, type, reservedLebs, lebSize }: VolumeInfo): string {
  return `volume ${id} "${printableName(name)}": ${type}, ${counted(reservedLebs, 'LEB')} (${formatSize(reservedLebs * lebSize)})`;
}
