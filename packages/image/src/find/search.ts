import { decodeEcHeader, HEADER_BYTES, type EcHeader } from '@ubi/media';
import type { ByteSource } from '../source.ts';
import { isBlank } from './grid.ts';

export interface Sighting {
  readonly position: number;
  readonly header: EcHeader;
}

const FIRST_CHUNK_BYTES = 16 * 1024;
const MAX_CHUNK_BYTES = 1024 * 1024;

/** By the last byte of "UBI#", and with indexOf, which is fast before the compiler has warmed up. */
function indexOfMagic(bytes: Uint8Array, from: number): number {
  for (let last = from - 1; (last = bytes.indexOf(0x23, last + 4)) >= 0;) {
    if (bytes[last - 1] === 0x49 && bytes[last - 2] === 0x42 && bytes[last - 3] === 0x55) return last - 3;
  }
  return -1;
}

/** Whether a header's offsets could be those of any flash. */
export function isPlausible({ vidHeaderOffset, dataOffset }: EcHeader): boolean {
  return (
    vidHeaderOffset >= HEADER_BYTES && dataOffset >= vidHeaderOffset + HEADER_BYTES && dataOffset <= 2 ** 20
  );
}

/** Every EC header with a right CRC, at any byte from `from` up to `end`. */
export async function* searchHeaders(
  source: ByteSource,
  from: number,
  end: number,
): AsyncGenerator<Sighting> {
  let buffer = new Uint8Array(FIRST_CHUNK_BYTES);
  for (let start = from; start + HEADER_BYTES <= end;) {
    const chunk = buffer.subarray(0, Math.min(buffer.length, end - start));
    await source.read(start, chunk);
    const fresh = chunk.length - HEADER_BYTES + 1;
    // To see that bytes are blank is several times as fast as to search them.
    const first = isBlank(chunk) ? -1 : indexOfMagic(chunk, 0);
    for (let at = first; at >= 0 && at < fresh; at = indexOfMagic(chunk, at + 4)) {
      const decoded = decodeEcHeader(chunk.subarray(at, at + HEADER_BYTES));
      if (decoded.state === 'valid' && isPlausible(decoded.header))
        yield { position: start + at, header: decoded.header };
    }
    start += fresh;
    // Fresh memory is slow to touch, so only a long search gets a large buffer.
    if (buffer.length < MAX_CHUNK_BYTES && start - from > 12 * buffer.length)
      buffer = new Uint8Array(buffer.length * 4);
  }
}
