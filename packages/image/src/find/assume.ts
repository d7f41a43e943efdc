// Headers record neither the page size nor the kind of flash.
import {
  alignUp,
  computeLayout,
  decodeVolumeRecord,
  HEADER_BYTES,
  MAX_VOLUMES,
  UbiError,
  VOLUME_RECORD_BYTES,
  type Layout,
} from '@ubi/media';
import type { ByteSource } from '../source.ts';
import { tablesOf, type FoundImage } from './found.ts';
import { readBlock } from './grid.ts';

export interface ChipOptions {
  readonly pageSize?: number;
  readonly subPageSize?: number;
  /** NAND keeps a reserve for bad blocks, and NOR none. */
  readonly flashKind?: 'nand' | 'nor';
}

export interface Chip {
  readonly layout: Layout;
  readonly flashKind: 'nand' | 'nor';
  readonly assumptions: readonly string[];
}

const MIN_NAND_PAGE = 512;
const MAX_TABLES_READ = 4;

/** Sizes in the tables that are whole pages: each volume's alignment, and the length that Linux wrote. */
async function pageMultiples(source: ByteSource, found: FoundImage) {
  const { dataOffset } = found.identity;
  const lebSize = found.pebSize - dataOffset;
  const bytes = new Uint8Array(dataOffset + Math.min(lebSize, MAX_VOLUMES * VOLUME_RECORD_BYTES));
  const alignments: number[] = [];
  const lengths: number[] = [];
  for (const { block, vid } of tablesOf(found).slice(0, MAX_TABLES_READ)) {
    await readBlock(source, found, block, 0, bytes);
    lengths.push(vid.dataBytes);
    for (let at = dataOffset; at < bytes.length; at += VOLUME_RECORD_BYTES) {
      // The last two bytes of the alignment, as a cheap way past the many records that have none.
      if (bytes[at + 6] === 0 && bytes[at + 7]! <= 1 && bytes[at + 5] === 0) continue;
      const decoded = decodeVolumeRecord(bytes.subarray(at), { lebSize, pageSize: 1 });
      if (decoded.state === 'valid' && decoded.record.alignment > 1)
        alignments.push(decoded.record.alignment);
    }
  }
  return { alignments, lengths };
}

/** The largest sub-page in which the VID header lies whole, and apart from the EC header. */
export function subPageFor(vidHeaderOffset: number, pageSize: number): number {
  let size = pageSize;
  while (
    size > 1 &&
    (size > vidHeaderOffset || (vidHeaderOffset % size) + HEADER_BYTES > Math.max(size, HEADER_BYTES))
  )
    size /= 2;
  return size;
}

/** What is right for a large page is right for every smaller one, so the largest is the safe guess. */
export async function assumeChip(source: ByteSource, found: FoundImage, options: ChipOptions): Promise<Chip> {
  const { pebSize, spare } = found;
  const { vidHeaderOffset, dataOffset } = found.identity;
  const pages: number[] = [];
  for (let size = dataOffset & -dataOffset; size >= 1; size /= 2) {
    if (pebSize % size === 0 && alignUp(vidHeaderOffset + HEADER_BYTES, size) === dataOffset)
      pages.push(size);
  }
  const assumptions: string[] = [];
  let pageSize = options.pageSize ?? pages.find((size) => size === spare?.pageSize);
  if (pageSize === undefined) {
    const { alignments, lengths } = await pageMultiples(source, found);
    const largest = (sizes: number[]) => pages.find((page) => sizes.every((size) => size % page === 0));
    pageSize = largest([...alignments, ...lengths]) ?? largest(alignments) ?? pages[0];
    assumptions.push(
      `Pages are assumed to be ${pageSize} bytes, the largest that fits. Set that with \`pageSize\`.`,
    );
  }
  // Some controllers put spare bytes after each part of a page, and `pageSize` then gives the part.
  if (pageSize === spare?.pageSize && !pages.includes(pageSize!)) pageSize = pages[0];
  if (pageSize === undefined || !pages.includes(pageSize)) {
    const fitting = pages.length
      ? `Those that fit are ${pages.join(', ')}: check \`pageSize\`.`
      : 'None does: check `pebSize`.';
    const message = `${pebSize}-byte blocks with the VID header at ${vidHeaderOffset} and data at ${dataOffset} do not suit this page size. ${fitting}`;
    throw new UbiError('EINVAL', 'bad-geometry', message);
  }
  const flashKind = options.flashKind ?? (pageSize >= MIN_NAND_PAGE || spare ? 'nand' : 'nor');
  if (!options.flashKind && !spare) {
    assumptions.push(`The flash is assumed to be ${flashKind.toUpperCase()}. Set that with \`flashKind\`.`);
  }
  const subPageSize = options.subPageSize ?? subPageFor(vidHeaderOffset, pageSize);
  if (subPageSize > vidHeaderOffset) {
    throw new UbiError(
      'EINVAL',
      'bad-geometry',
      `A VID header at ${vidHeaderOffset} rules out ${subPageSize}-byte sub-pages: check \`subPageSize\`.`,
    );
  }
  return {
    layout: computeLayout({ pebSize, pageSize, subPageSize, vidHeaderOffset }),
    flashKind,
    assumptions,
  };
}
