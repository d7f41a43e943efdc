// Whether a file may be a raw dump, and with what pages. Any header may have flipped bits, so no CRC is asked for.
import type { PageSizes } from '@ubi/ecc';
import type { ByteSource, FindOptions } from '@ubi/image';
import { alignUp, HEADER_BYTES } from '@ubi/media';
import { fillOf } from '../wrap/padding.ts';

/** One way to read the file as raw pages. */
export interface RawGrid extends PageSizes {
  /** Of the first header that was seen. */
  readonly position: number;
  readonly end: number;
  /** From one block to the next, with the spare bytes. It may be a multiple of the true one. */
  readonly stride: number;
  readonly dataOffset: number;
}

interface Sighting {
  readonly position: number;
  /** The offsets of the VID header and the data, and the image sequence. */
  readonly fields: Uint8Array;
}

/** How every erase-counter header starts: "UBI#", version 1, and a count that fits 32 bits. */
const HEADER_START = Uint8Array.of(0x55, 0x42, 0x49, 0x23, 1, 0, 0, 0, 0, 0, 0, 0);
const MAX_FLIPS = 4;
const ENOUGH_SIGHTINGS = 16;
const MAX_CHUNK_BYTES = 2 ** 20;
/** The next header is looked for this far. */
const HORIZON_BYTES = 64 * 2 ** 20;
const PAGE_SIZES = [16384, 8192, 4096, 2048, 1024, 512];
/** The usual block sizes first. */
const PLAIN_STRIDES = [17, 18, 14, 16, 19, 20, 15, 21, 22, 13, 12].map((power) => 2 ** power);

function resembles(bytes: Uint8Array, at: number, pattern: Uint8Array): boolean {
  let flips = 0;
  for (let index = 0; index < pattern.length && flips <= MAX_FLIPS; index++)
    for (let rest = bytes[at + index]! ^ pattern[index]!; rest; rest &= rest - 1) flips++;
  return flips <= MAX_FLIPS;
}

/** A VID header can be as little as two bits away: it starts "UBI!", and has its volume's type in byte 5. */
export const startsLikeHeader = (bytes: Uint8Array, at: number) =>
  resembles(bytes, at, HEADER_START) && ((bytes[at + 3]! & 2) !== 0 || (bytes[at + 5]! & 3) === 0);

async function* sight(file: ByteSource, from: number, end: number): AsyncGenerator<Sighting> {
  let buffer = new Uint8Array(1024);
  for (let start = from, horizon = end; start + HEADER_BYTES <= Math.min(horizon, end);) {
    const chunk = buffer.subarray(0, end - start);
    await file.read(start, chunk);
    const fresh = chunk.length - HEADER_BYTES + 1;
    const places = new Set<number>();
    // Either of two bytes will do, since the other may be the one with a flip.
    for (const index of fillOf(chunk) === undefined ? [0, 3] : []) {
      for (
        let at = -1;
        (at = chunk.indexOf(HEADER_START[index]!, at + index + 1) - index) >= 0 && at < fresh;
      )
        if (startsLikeHeader(chunk, at)) places.add(at);
    }
    for (const at of [...places].sort((a, b) => a - b)) {
      horizon = start + at + HORIZON_BYTES;
      yield { position: start + at, fields: chunk.slice(at + 16, at + 28) };
    }
    start += fresh;
    if (buffer.length < MAX_CHUNK_BYTES) buffer = new Uint8Array(buffer.length * 4);
  }
}

/** Spare bytes would keep two headers from lying a power of two apart. */
async function isPlain(file: ByteSource, position: number, end: number): Promise<boolean> {
  const bytes = new Uint8Array(HEADER_START.length);
  for (const stride of PLAIN_STRIDES.filter((size) => position + size + HEADER_BYTES <= end)) {
    await file.read(position + stride, bytes);
    if (startsLikeHeader(bytes, 0)) return true;
  }
  return false;
}

/** Each bit of a big-endian word as most headers have it. */
function vote(sightings: readonly Sighting[], at: number): number {
  const words = sightings.map(({ fields }) => new DataView(fields.buffer).getUint32(at));
  let word = 0;
  for (let bit = 0; bit < 31; bit++)
    if (words.filter((one) => (one >>> bit) & 1).length * 2 > words.length) word |= 1 << bit;
  return word;
}

function usualGap(sightings: readonly Sighting[], least: number): number | undefined {
  const gaps = sightings.slice(1).map(({ position }, index) => position - sightings[index]!.position);
  const countOf = (gap: number) => gaps.filter((other) => other % gap === 0).length;
  return gaps.filter((gap) => gap > least).sort((a, b) => countOf(b) - countOf(a) || a - b)[0];
}

/** Blocks have a power of two of pages, or three times one. */
function spareSizes(stride: number, pageSize: number): number[] {
  const counts = [1, 3].flatMap((odd) => Array.from({ length: 16 }, (_, power) => odd << power));
  return counts
    .map((count) => stride / count - pageSize)
    .filter((size) => Number.isInteger(size) && size > 0 && size * 4 <= pageSize);
}

function gridsOf(sightings: readonly Sighting[], end: number, hints: FindOptions): RawGrid[] {
  const [vidHeaderOffset, dataOffset] = [vote(sightings, 0), vote(sightings, 4)];
  const stride = usualGap(sightings, dataOffset * 2);
  if (stride === undefined) return [];
  const { position } = sightings.find((one) =>
    sightings.some((next) => next.position - one.position === stride),
  )!;
  return PAGE_SIZES.filter(
    (size) =>
      alignUp(vidHeaderOffset + HEADER_BYTES, size) === dataOffset && size === (hints.pageSize ?? size),
  )
    .reverse()
    .flatMap((pageSize) =>
      (hints.spareSize ? [hints.spareSize] : spareSizes(stride, pageSize))
        .filter((spareSize) => stride % (pageSize + spareSize) === 0)
        .map((spareSize) => ({ position, end, stride, dataOffset, pageSize, spareSize })),
    );
}

/** The likeliest first. A dump without spare bytes has none, and costs two small reads. */
export async function findRawGrids(file: ByteSource, hints: FindOptions): Promise<RawGrid[]> {
  const { offset = 0, length = Infinity } = hints;
  // The search for UBI says what is wrong with such a range.
  if (!Number.isSafeInteger(offset) || offset < 0 || !(length > 0)) return [];
  const end = Math.min(file.size, offset + Math.floor(length));
  const sightings: Sighting[] = [];
  for await (const sighting of sight(file, offset, end)) {
    if (sightings.length === 0 && (await isPlain(file, sighting.position, end))) return [];
    if (sightings.push(sighting) === ENOUGH_SIGHTINGS) break;
  }
  // A boot loader may hold a header, and so may a volume.
  const families = sightings.map(({ fields }) =>
    sightings.filter((other) => resembles(other.fields, 0, fields)),
  );
  const family = families.find(({ length }) => length > 1);
  return family ? gridsOf(family, end, hints) : [];
}
