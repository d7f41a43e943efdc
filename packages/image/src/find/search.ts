import { decodeEcHeader, HEADER_BYTES, type EcHeader } from '@ubi/media';
import type { ByteSource } from '../source.ts';

export interface Sighting {
  readonly position: number;
  readonly header: EcHeader;
}

const FIRST_CHUNK_BYTES = 16 * 1024;
const MAX_CHUNK_BYTES = 1024 * 1024;

/** One more than each byte's place in "UBI#". */
const PLACE = /* @__PURE__ */ Uint8Array.from(
  { length: 256 },
  (_, byte) => 'UBI#'.indexOf(String.fromCharCode(byte)) + 1,
);

/** A four-byte magic covers one of every fourth byte, so the other three need no look. */
function indexOfMagic(bytes: Uint8Array, from: number): number {
  for (let probe = from + 3; probe < bytes.length; probe += 4) {
    const place = PLACE[bytes[probe]!]!;
    if (place === 0) continue;
    const at = probe - place + 1;
    if (bytes[at] === 0x55 && bytes[at + 1] === 0x42 && bytes[at + 2] === 0x49 && bytes[at + 3] === 0x23)
      return at;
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
    for (let at = indexOfMagic(chunk, 0); at >= 0 && at < fresh; at = indexOfMagic(chunk, at + 4)) {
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
