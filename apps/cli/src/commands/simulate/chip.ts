// The chip that a simulation starts from: a blank one, or a copy of a dump.
import type { UbiImage } from '@ubi/image';
import { programmedLength, UbiError } from '@ubi/media';
import { checkGeometry, type Geometry } from '@ubi/mtd';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { UsageError } from '../../frame/failure.ts';
import { withImage, type ImageFlags } from '../../open/image.ts';

export interface ChipFlags extends ImageFlags {
  size?: number;
}

const DUMP_FLAGS = ['image', 'offset', 'length', 'spare', 'scan'] as const;

function blocksIn(flag: string, bytes: number, blockSize: number): number {
  if (bytes > 0 && bytes % blockSize === 0) return bytes / blockSize;
  throw new UsageError(`${flag} must be a whole number of ${blockSize}-byte blocks.`);
}

function withChipSize(geometry: Geometry, { chipSize }: ChipFlags): Geometry {
  if (chipSize === undefined) return geometry;
  return { ...geometry, chipBlockCount: blocksIn('--chip-size', chipSize, geometry.blockSize) };
}

function blankChip(flags: ChipFlags): EmulatedFlash {
  const { size, pebSize: blockSize = 128 * 1024, subPageSize } = flags;
  if (size === undefined) throw new UsageError('Give a dump, or the --size of a blank chip.');
  const stray = DUMP_FLAGS.find((flag) => flags[flag] !== undefined);
  if (stray) throw new UsageError(`--${stray} is for a dump, and none was given.`);
  const pageSize = flags.minIoSize ?? (flags.flash === 'nor' ? 1 : 2048);
  const kind = flags.flash ?? (pageSize === 1 ? 'nor' : 'nand');
  const blockCount = blocksIn('--size', size, blockSize);
  const geometry = withChipSize({ kind, blockSize, blockCount, pageSize, subPageSize }, flags);
  try {
    checkGeometry(geometry);
  } catch (error) {
    throw error instanceof UbiError ? new UsageError(error.message, { cause: error }) : error;
  }
  return new EmulatedFlash(geometry);
}

async function copyDump(image: UbiImage, flags: ChipFlags): Promise<EmulatedFlash> {
  const info = image.info();
  const { flashKind: kind, pebSize: blockSize, blockCount, pageSize, subPageSize } = info;
  if (info.unreadable) throw new UbiError('EINVAL', 'unreadable', info.unreadable);
  if (info.kind === 'compact') {
    const message =
      'This image has no free blocks, so it is no whole chip. "ubi convert --size" makes one of it.';
    throw new UbiError('EINVAL', 'compact-image', message);
  }
  const flash = new EmulatedFlash(
    withChipSize({ kind, blockSize, blockCount, pageSize, subPageSize }, flags),
  );
  for (const { block, state } of image.blocks()) {
    if (state === 'bad' || state === 'blank') {
      flash.markBad?.(block);
    } else if (state !== 'leftover') {
      const bytes = await image.readBlock(block);
      flash.write(block, 0, bytes.subarray(0, programmedLength(bytes, subPageSize)));
    }
  }
  return flash;
}

export async function loadChip(file: string | undefined, flags: ChipFlags): Promise<EmulatedFlash> {
  if (file === undefined) return blankChip(flags);
  if (flags.size !== undefined) throw new UsageError('--size is for a blank chip: a dump has its own.');
  return withImage(file, flags, (image) => copyDump(image, flags));
}
