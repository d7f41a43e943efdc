import { UbiError } from '@ubi/media';
import { isReadOnly } from '@ubi/mtd';
import { correctionOf } from '../correction.ts';
import { blockPosition } from '../find/grid.ts';
import type { UbiImage } from '../read/image.ts';
import { missingBytes } from '../read/losses.ts';
import { assertReadable, type ImageState, type Placement } from '../read/state.ts';

/** Whether the image is all that its file holds. */
export function fillsFile({ source, found }: Placement): boolean {
  return found.offset === 0 && blockPosition(found, found.blocks.length + found.endMarkers) >= source.size;
}

/** Refuses an image that no edit may touch. */
export function assertEditable(state: ImageState, { repairing = false } = {}): void {
  const { file, mtd, survey, refusesEdits } = state;
  const whyReadOnly = file && (correctionOf(file.source)?.file ?? file.source).whyReadOnly;
  if (whyReadOnly) throw whyReadOnly;
  if (file?.found.spare && !correctionOf(file.source)) {
    const message =
      'The dump has spare bytes, whose ECC an edit would leave stale. Strip them with `convertImage`, and edit the result.';
    throw new UbiError('EROFS', 'has-spare-bytes', message);
  }
  if (refusesEdits) throw new UbiError('EINVAL', refusesEdits.reason, refusesEdits.message);
  assertReadable(state);
  if (isReadOnly(mtd)) throw new UbiError('EROFS', 'read-only', 'The image is open for reading only.');
  const refusal = survey.refusals[0];
  if (refusal) {
    const message = `Linux would refuse this image, so it is not edited. ${refusal.message}`;
    throw new UbiError('EINVAL', refusal.reason, message);
  }
  if (file?.found.blocks.includes('leftover') && !repairing) {
    const message =
      'The image has blocks left from an older one, so Linux would refuse it. `repairImage` erases them; if they are another partition, set `length`.';
    throw new UbiError('EINVAL', 'leftovers', message);
  }
  if (file && missingBytes(state) > 0 && file.found.end < file.source.size) {
    const message =
      "The image's last block is incomplete, and other data follows it. Cut the image out with `convertImage`, and edit that.";
    throw new UbiError('EINVAL', 'short-block', message);
  }
}

/** Why the image would refuse any edit, if it would. Nothing is read or written. */
export function findEditRefusal(image: UbiImage): UbiError | undefined {
  try {
    assertEditable(image.state);
    return undefined;
  } catch (error) {
    if (error instanceof UbiError) return error;
    throw error;
  }
}
