import { mendFlips } from '@ubi/image';
import { UbiError } from '@ubi/media';
import type { Dump } from '../dump.ts';
import type { DumpImage } from '../image.ts';

/** Headers, then the data behind them, and once more for a block that only a mended header made part of the image. */
const MAX_ROUNDS = 4;

/** Undoes the single flipped bits under UBI's CRCs, in the file. Gives the image as it then is. */
export async function mendImage(image: DumpImage): Promise<{ image: DumpImage; mended: string[] }> {
  let mended: string[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const more = await mendFlips(image.ubi);
    if (more.length === 0) break;
    [mended, image] = [mended.concat(more), await image.reopen()];
  }
  return { image, mended };
}

/** The dump as it reads with the single flipped bits under UBI's CRCs undone. The file stays as it is. */
export async function withFlipsMended(dump: Dump): Promise<{ dump: Dump; mended: string[] }> {
  const draft = await dump.draft();
  let mended: string[] = [];
  const images = await draft.images().catch((error: unknown) => {
    // Whoever asks the result for images hears of that.
    if (!(error instanceof UbiError)) throw error;
    return [];
  });
  for (const image of images) mended = mended.concat((await mendImage(image)).mended);
  return { dump: draft, mended };
}
