import { randomUUID } from 'node:crypto';
import { close, openSync, read, unlinkSync, writeFile } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { ByteSource } from '@ubi/image';
import { UbiError } from '@ubi/media';

const append = promisify(writeFile);
const readAt = promisify(read);
const closeFile = promisify(close);

interface TemporaryFile extends ByteSource {
  append(chunks: AsyncIterable<Uint8Array>): Promise<void>;
}

/** It has no name, so not even a kill leaves it behind. */
export async function withTemporaryFile<T>(use: (file: TemporaryFile) => Promise<T>): Promise<T> {
  const path = join(tmpdir(), `ubi-upload-${randomUUID()}`);
  // Synchronous, so that the name is gone within microseconds.
  const fd = openSync(path, 'wx+', 0o600);
  try {
    unlinkSync(path);
    let size = 0;
    return await use({
      get size() {
        return size;
      },
      async append(chunks) {
        for await (const chunk of chunks) {
          await append(fd, chunk);
          size += chunk.length;
        }
      },
      async read(position, into) {
        const { bytesRead } = await readAt(fd, into, 0, into.length, position);
        if (bytesRead < into.length)
          throw new UbiError('EIO', 'file-shrank', 'The temporary file was cut short.');
      },
    });
  } finally {
    await closeFile(fd);
  }
}
