import type { ByteSource } from '@ubi/image';

/** Large enough to spare system calls, and small enough for every connection to have one. */
export const CHUNK_BYTES = 256 * 1024;

/** Each lasts until the next. */
export async function* chunksOf(source: ByteSource): AsyncGenerator<{ offset: number; bytes: Uint8Array }> {
  const buffer = new Uint8Array(Math.min(CHUNK_BYTES, source.size));
  for (let offset = 0; offset < source.size; offset += CHUNK_BYTES) {
    const bytes = buffer.subarray(0, source.size - offset);
    await source.read(offset, bytes);
    yield { offset, bytes };
  }
}
