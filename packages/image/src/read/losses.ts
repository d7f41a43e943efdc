// Data that may be gone with no trace in its volume: Linux reads a lost dynamic LEB as 0xFF, and says nothing.
import type { BlockReport, LebAddress } from '@ubi/attach';
import { counted, decodeVidHeader, HEADER_BYTES, isErased, type Warning } from '@ubi/media';
import { blockPosition } from '../find/grid.ts';
import { isWorn } from './census.ts';
import { flipInSealed } from './flips.ts';
import type { ImageState } from './state.ts';

export interface LostBlock {
  readonly block: number;
  /** Known if its VID header is whole, or one flipped bit from it. */
  readonly owner?: LebAddress;
}

function nearestHeader(bytes: Uint8Array): LebAddress | undefined {
  const mended = bytes.slice();
  const flip = flipInSealed(bytes);
  if (flip) mended[flip.offset]! ^= flip.mask;
  const decoded = decodeVidHeader(mended);
  return decoded.state === 'valid' ? decoded.header : undefined;
}

function mayHideData(report: BlockReport, { file }: ImageState): boolean {
  if (report.state === 'corrupt') return true;
  if (report.state === 'foreign') return !report.vid || !report.ec;
  if (report.state !== 'erase' || !['damaged', 'unformatted'].includes(report.cause)) return false;
  return file ? file.found.blocks[report.block] === 'written' : report.cause === 'damaged';
}

/** Blocks that hold data, but whose headers give it to no volume. */
export async function findLostBlocks(state: ImageState): Promise<LostBlock[]> {
  const { io, survey } = state;
  const lost: LostBlock[] = [];
  let bytes: Uint8Array | undefined;
  for (const report of survey.blocks) {
    if (!mayHideData(report, state)) continue;
    const { block } = report;
    await io.read(block, 0, (bytes ??= new Uint8Array(io.layout.pebSize)));
    if (isErased(bytes.subarray(io.layout.dataOffset))) continue;
    const vid = bytes.subarray(io.layout.vidHeaderOffset, io.layout.vidHeaderOffset + HEADER_BYTES);
    lost.push({ block, owner: nearestHeader(vid) });
  }
  return lost;
}

/** How many bytes the file's last block lacks. */
export function missingBytes({ file }: ImageState): number {
  return file ? blockPosition(file.found, file.found.blocks.length) - file.found.end : 0;
}

/** Why the file may be less than all there was. */
export function describeShortness(state: ImageState): string | undefined {
  const missing = missingBytes(state);
  if (missing > 0) {
    return `The last block lacks ${counted(missing, 'byte')}. If they were trailing 0xFF, nothing is lost; if the file was cut short, what is missing reads as 0xFF.`;
  }
  if (state.compact && isWorn(state.census)) {
    return 'This looks like a dump, but its volumes are larger than it is. If it was cut short, what is missing reads as 0xFF.';
  }
  return undefined;
}

export function warnOfShortness(state: ImageState): Warning | undefined {
  const message = describeShortness(state);
  return message === undefined ? undefined : { reason: 'short-file', message };
}

export function listBlocks(blocks: readonly number[]): string {
  const shown = blocks.slice(0, 8).join(', ');
  return blocks.length === 1
    ? `Block ${shown}`
    : `Blocks ${shown}${blocks.length > 8 ? ` and ${blocks.length - 8} more` : ''}`;
}

/** Runs of numbers, as "0-3, 7". `numbers` is sorted. */
export function listRanges(numbers: readonly number[]): string {
  const ranges: string[] = [];
  for (let from = 0, to = 0; from < numbers.length; from = ++to) {
    while (numbers[to + 1] === numbers[to]! + 1) to++;
    ranges.push(from === to ? `${numbers[from]}` : `${numbers[from]}-${numbers[to]}`);
  }
  return ranges.slice(0, 20).join(', ') + (ranges.length > 20 ? ' and more' : '');
}
