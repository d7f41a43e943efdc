import type { ByteSource, ByteStore, FindOptions } from '@ubi/image';
import { UbiError } from '@ubi/media';
import { bareImage, type LebSource } from '@ubi/ubifs';

/** The part of the file that the options pick, writable if the file is. */
export function windowOf(file: ByteSource, options: FindOptions): ByteSource | undefined {
  const { offset = 0, length = Infinity } = options;
  // The search for UBI says what is wrong with such a range.
  if (!Number.isSafeInteger(offset) || offset < 0 || !(length > 0)) return undefined;
  const size = Math.max(Math.min(file.size - offset, length), 0);
  const store = 'write' in file ? (file as ByteStore) : undefined;
  function write(position: number, data: Uint8Array) {
    if (position + data.length <= length) return store!.write(offset + position, data);
    throw new UbiError('ENOSPC', 'no-room-in-file', 'There is no room: the result would run past `length`.');
  }
  return {
    size,
    read: (position, into) => file.read(offset + position, into),
    ...(store && { write, sync: () => store.sync?.() }),
  };
}

/** The file as a file system with no UBI around it, if that is how it starts. */
export async function findBare(file: ByteSource, options: FindOptions): Promise<LebSource | undefined> {
  const bytes = windowOf(file, options);
  try {
    return bytes && (await bareImage(bytes));
  } catch (error) {
    if (error instanceof UbiError && error.reason === 'not-ubifs') return undefined;
    throw error;
  }
}
