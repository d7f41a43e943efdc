import { programmedLength, UbiError } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';
import type { DumpImage } from './image.ts';

/** A copy of a whole flash in memory, to run UBI on. `chipBlockCount` is for one that is a partition. */
export async function emulateChip(
  { ubi }: DumpImage,
  { chipBlockCount }: { readonly chipBlockCount?: number } = {},
): Promise<EmulatedFlash> {
  const info = ubi.info();
  const { flashKind: kind, pebSize: blockSize, blockCount, editPageSize: pageSize, subPageSize } = info;
  if (info.unreadable) throw new UbiError('EINVAL', 'unreadable', info.unreadable);
  if (info.kind === 'compact') {
    const message =
      'This image has no free blocks, so it is no whole chip. `convertImage` with `size` makes one of it.';
    throw new UbiError('EINVAL', 'compact-image', message);
  }
  const flash = new EmulatedFlash({ kind, blockSize, blockCount, pageSize, subPageSize, chipBlockCount });
  for (const { block, state } of ubi.blocks()) {
    if (state === 'bad' || state === 'blank') {
      flash.markBad?.(block);
    } else if (state !== 'leftover') {
      const bytes = await ubi.readBlock(block);
      flash.write(block, 0, bytes.subarray(0, programmedLength(bytes, subPageSize)));
    }
  }
  return flash;
}
