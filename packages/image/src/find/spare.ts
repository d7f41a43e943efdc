// Whether spare bytes follow each page, and how many. Every split that divides the block is a
// candidate, and CRCs over bytes that span pages rule out all but one.
import {
  crc32,
  decodeVidHeader,
  HEADER_BYTES,
  LAYOUT_VOLUME_ID,
  MAX_VOLUMES,
  VOLUME_RECORD_BYTES,
  type VidHeader,
} from '@ubi/media';
import type { ByteSource } from '../source.ts';
import { blockPosition, readBlock, wordAt, type Grid, type HeaderOffsets } from './grid.ts';
import type { Sighting } from './search.ts';

const MIN_PAGE_BYTES = 256;
/** Bounds the data read where CRCs fail under every candidate. */
const MAX_WITNESSES = 64;

export interface SpareHints {
  readonly pageSize?: number;
  readonly spareSize?: number;
}

/** The ways to read blocks that lie `stride` apart, the likeliest first. */
export function candidateGrids(first: Sighting, end: number, stride: number, hints: SpareHints): Grid[] {
  const place = { offset: first.position, end };
  const { dataOffset } = first.header;
  const grids: Grid[] = hints.spareSize ? [] : [{ ...place, pebSize: stride }];
  for (let pageSize = dataOffset & -dataOffset; pageSize >= MIN_PAGE_BYTES; pageSize /= 2) {
    if (hints.spareSize && pageSize !== (hints.pageSize ?? pageSize)) continue;
    for (let spareSize = 1; spareSize < pageSize; spareSize++) {
      if (stride % (pageSize + spareSize) !== 0 || spareSize !== (hints.spareSize ?? spareSize)) continue;
      const pebSize = (stride / (pageSize + spareSize)) * pageSize;
      if (pebSize > dataOffset) grids.push({ ...place, pebSize, spare: { pageSize, spareSize } });
    }
  }
  const unusual = ({ pebSize, spare }: Grid) =>
    Number((pebSize & (pebSize - 1)) !== 0 || (spare !== undefined && spare.spareSize * 4 > spare.pageSize));
  return grids.sort((a, b) => unusual(a) - unusual(b));
}

async function readVid(source: ByteSource, grid: Grid, block: number, offsets: HeaderOffsets) {
  const bytes = new Uint8Array(HEADER_BYTES);
  await readBlock(source, grid, block, offsets.vidHeaderOffset, bytes);
  const decoded = decodeVidHeader(bytes);
  return decoded.state === 'valid' ? decoded.header : undefined;
}

/** How many CRCs hold in a block's data. */
async function countProofs(
  source: ByteSource,
  grid: Grid,
  block: number,
  dataOffset: number,
  vid: VidHeader,
) {
  const isTable = vid.volumeId === LAYOUT_VOLUME_ID;
  const wanted = isTable ? MAX_VOLUMES * VOLUME_RECORD_BYTES : vid.dataBytes;
  const data = new Uint8Array(Math.min(wanted, Math.max(grid.pebSize - dataOffset, 0)));
  await readBlock(source, grid, block, dataOffset, data);
  if (!isTable) return Number(wanted > 0 && crc32(data) === vid.dataCrc);
  let proofs = 0;
  for (let end = VOLUME_RECORD_BYTES; end <= data.length; end += VOLUME_RECORD_BYTES) {
    if (crc32(data.subarray(end - VOLUME_RECORD_BYTES, end - 4)) === wordAt(data, end - 4)) proofs++;
  }
  return proofs;
}

/** Those of `grids` under which the most CRCs hold. More than one is left only if nothing tells them apart. */
export async function eliminate(source: ByteSource, grids: Grid[], offsets: HeaderOffsets): Promise<Grid[]> {
  for (let block = 0, witnesses = 0; grids.length > 1 && witnesses < MAX_WITNESSES; block++) {
    if (blockPosition(grids[0]!, block) >= grids[0]!.end) break;
    const points: number[] = [];
    let informative = false;
    for (const grid of grids) {
      const vid = await readVid(source, grid, block, offsets);
      informative ||= vid !== undefined && (vid.dataBytes > 0 || vid.volumeId === LAYOUT_VOLUME_ID);
      points.push(vid ? 1 + (await countProofs(source, grid, block, offsets.dataOffset, vid)) : 0);
    }
    const most = Math.max(...points);
    grids = grids.filter((_, index) => points[index] === most);
    if (informative) witnesses++;
  }
  return grids;
}
