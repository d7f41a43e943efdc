// The chip that a simulation starts from: a blank one, or a copy of a dump.
import { emulateChip } from '@ubi/dump';
import { UbiError } from '@ubi/media';
import { checkGeometry } from '@ubi/mtd';
import { EmulatedFlash } from '@ubi/mtd-emu';
import type { ImageFlags } from '../../flags/image-flags.ts';
import { UsageError } from '../../frame/failure.ts';
import { withImage } from '../../open/dump.ts';

export interface ChipFlags extends ImageFlags {
  size?: number;
}

const DUMP_FLAGS = ['image', 'offset', 'length', 'spare', 'scan'] as const;

function blocksIn(flag: string, bytes: number, blockSize: number): number {
  if (bytes > 0 && bytes % blockSize === 0) return bytes / blockSize;
  throw new UsageError(`${flag} must be a whole number of ${blockSize}-byte blocks.`);
}

const chipBlocks = ({ chipSize }: ChipFlags, blockSize: number) =>
  chipSize === undefined ? undefined : blocksIn('--chip-size', chipSize, blockSize);

function blankChip(flags: ChipFlags): EmulatedFlash {
  const { size, pebSize: blockSize = 128 * 1024, subPageSize } = flags;
  if (size === undefined) throw new UsageError('Give a dump, or the --size of a blank chip.');
  const stray = DUMP_FLAGS.find((flag) => flags[flag] !== undefined);
  if (stray) throw new UsageError(`--${stray} is for a dump, and none was given.`);
  const pageSize = flags.minIoSize ?? (flags.flash === 'nor' ? 1 : 2048);
  const kind = flags.flash ?? (pageSize === 1 ? 'nor' : 'nand');
  const blockCount = blocksIn('--size', size, blockSize);
  const geometry = {
    kind,
    blockSize,
    blockCount,
    pageSize,
    subPageSize,
    chipBlockCount: chipBlocks(flags, blockSize),
  };
  try {
    checkGeometry(geometry);
  } catch (error) {
    throw error instanceof UbiError ? new UsageError(error.message, { cause: error }) : error;
  }
  return new EmulatedFlash(geometry);
}

export async function loadChip(file: string | undefined, flags: ChipFlags): Promise<EmulatedFlash> {
  if (file === undefined) return blankChip(flags);
  if (flags.size !== undefined) throw new UsageError('--size is for a blank chip: a dump has its own.');
  return withImage(file, flags, (image) =>
    emulateChip(image, { chipBlockCount: chipBlocks(flags, image.ubi.info().pebSize) }),
  );
}
