// Ways to read part of a file.
import type { ByteSource } from '@ubi/image';

const CHUNK_BYTES = 1 << 20;

/** Shorter than `length` where the file ends. */
export async function bytesAt(file: ByteSource, position: number, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(Math.max(Math.min(length, file.size - position), 0));
  if (bytes.length > 0) await file.read(position, bytes);
  return bytes;
}

/** Little-endian fields at a position, or undefined if the file ends before they do. */
export async function fieldsAt(file: ByteSource, position: number, length: number) {
  if (position < 0 || position + length > file.size) return undefined;
  return fieldsOf(await bytesAt(file, position, length));
}

export function fieldsOf(bytes: Uint8Array) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    bytes,
    u16: (at: number) => view.getUint16(at, true),
    u32: (at: number) => view.getUint32(at, true),
    u64: (at: number) => Number(view.getBigUint64(at, true)),
  };
}

/** The rest of the file, in pieces that share one buffer. */
export async function* chunksOf(file: ByteSource, from = 0, chunkBytes = CHUNK_BYTES) {
  const buffer = new Uint8Array(Math.max(Math.min(chunkBytes, file.size - from), 0));
  for (let position = from; position < file.size; position += chunkBytes) {
    const bytes = buffer.subarray(0, file.size - position);
    await file.read(position, bytes);
    yield { position, bytes };
  }
}

/** As `chunksOf`, without the positions. */
export async function* bytesOf(file: ByteSource): AsyncGenerator<Uint8Array> {
  for await (const { bytes } of chunksOf(file)) yield bytes;
}

export const sliceOf = (file: ByteSource, start: number, end: number): ByteSource => ({
  size: end - start,
  read: (position, into) => file.read(start + position, into),
});
