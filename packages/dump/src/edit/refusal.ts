import { editImage, findEditRefusal as findPlainRefusal } from '@ubi/image';
import { UbiError } from '@ubi/media';
import type { DumpImage } from '../image.ts';

/**
 * Why no edit would be let through. `rehearse` also finds what only an attach shows, such as a flash that is too
 * small for its volumes, at the cost of another scan. Nothing is written.
 */
export async function findEditRefusal(
  { ubi }: DumpImage,
  { rehearse = false }: { readonly rehearse?: boolean } = {},
): Promise<UbiError | undefined> {
  if (!rehearse) return findPlainRefusal(ubi);
  const enough = new Error('The rehearsal has begun.');
  try {
    await editImage(ubi, () => Promise.reject(enough));
  } catch (error) {
    if (error instanceof UbiError) return error;
    if (error !== enough) throw error;
  }
  return undefined;
}
