import type { ByteSource, FindOptions } from '@ubi/image';
import { UbiError } from '@ubi/media';
import { bareImage, type LebSource } from '@ubi/ubifs';

/** The file as a file system with no UBI around it, if that is how it starts. */
export async function findBare(file: ByteSource, options: FindOptions): Promise<LebSource | undefined> {
  const { offset = 0, length = Infinity } = options;
  // The search for UBI says what is wrong with such a range.
  if (!Number.isSafeInteger(offset) || offset < 0 || !(length > 0)) return undefined;
  const size = Math.max(Math.min(file.size - offset, length), 0);
  try {
    return await bareImage({ size, read: (position, into) => file.read(offset + position, into) });
  } catch (error) {
    if (error instanceof UbiError && error.reason === 'not-ubifs') return undefined;
    throw error;
  }
}
