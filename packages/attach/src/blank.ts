import type { BlockReader } from '@ubi/io';
import { HEADER_BYTES, isErased } from '@ubi/media';
import type { Survey } from './types.ts';

/** A cut tears one block, and a cut in the recovery perhaps another. More are someone's data. */
const MAX_TORN_BLOCKS = 2;
const MAGIC = [0x55, 0x42, 0x49, 0x23];

function isTorn(bytes: Uint8Array, vidHeaderOffset: number, formatting: boolean): boolean {
  const start = bytes.subarray(0, MAGIC.length);
  // Judged by the byte: a cut erase may have zeroed the start of what a cut write left.
  const tornMagic = start.every(
    (byte, at) => (byte & MAGIC[at]!) === MAGIC[at] || (byte & ~MAGIC[at]!) === 0,
  );
  const beingZeroed = start.every((byte, at) => (byte & ~MAGIC[at]!) === 0 || byte === 0xff);
  // The one block that had an EC header may have been cut in its erase, with a torn VID header in it.
  const onlyHeaders =
    bytes.subarray(HEADER_BYTES, vidHeaderOffset).every((byte) => byte === 0 || byte === 0xff) &&
    isErased(bytes.subarray(vidHeaderOffset + HEADER_BYTES));
  if (tornMagic && onlyHeaders) return true;
  const testPattern = [0xa5, 0x5a].some((pattern) => start.every((byte) => (byte & pattern) === pattern));
  return formatting && (beingZeroed || testPattern);
}

/**
 * Finds a block that holds something other than UBI, on flash that has no volume table. Erased blocks,
 * EC headers and what a power cut leaves of them do not count. Flash with no EC header is read whole.
 */
export async function findAlienBlock(
  io: BlockReader,
  survey: Survey,
  signal?: AbortSignal,
): Promise<number | undefined> {
  const formatting = survey.blocks.some(({ ec }) => ec);
  const bytes = new Uint8Array(io.layout.pebSize);
  let torn = 0;
  for (const report of survey.blocks) {
    if (signal) await io.heed(signal);
    if (report.state === 'corrupt' || report.state === 'foreign') return report.block;
    if (report.state !== 'erase' || report.ec || report.vid) continue;
    if (formatting && report.cause === 'unformatted') continue;
    const unreadable = (await io.read(report.block, 0, bytes)) === 'uncorrectable';
    if (isErased(bytes) && !unreadable) continue;
    if (!(unreadable || isTorn(bytes, io.layout.vidHeaderOffset, formatting)) || ++torn > MAX_TORN_BLOCKS)
      return report.block;
  }
  return undefined;
}
