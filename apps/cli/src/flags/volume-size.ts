import type { DumpImage } from '@ubi/dump';
import type { SizeRequest, VolumeInfo } from '@ubi/image';
import { printableName } from '@ubi/media';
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
  const counted = lebs !== undefined || max;
  if ((lebs !== undefined && max) || (!counted && size === undefined)) throw new UsageError(ONE_SIZE);
  if ((counted ? lebs : size) === 0) throw new UsageError("A volume's size cannot be 0.");
  const ofFlash = counted && size !== undefined;
  return {
    editFlags: ofFlash ? { ...flags, flashSize: flags.flashSize ?? size } : flags,
    request: (image: DumpImage): SizeRequest => {
      if (ofFlash && image.ubi.info().kind !== 'compact') throw new UsageError(ONE_SIZE);
      return counted ? { lebs, max } : { bytes: size };
    },
  };
}

export function describeSize({ id, name, type, reservedLebs, lebSize }: VolumeInfo): string {
  return `volume ${id} "${printableName(name)}": ${type}, ${reservedLebs} LEBs (${formatSize(reservedLebs * lebSize)})`;
}
