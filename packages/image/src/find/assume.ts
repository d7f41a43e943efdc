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
  /** Gives the page size that a volume's content records in its first 4 KiB. It counts where the headers agree. */
  readonly pageSizeIn?: (head: Uint8Array) => number | undefined;
}

export interface Chip {
  /** With pages that are safe to write. */
  readonly layout: Layout;
  /** If that is a guess: each page size that the chip may have, the likeliest first. */
  readonly pageSizes?: readonly number[];
  readonly flashKind: 'nand' | 'nor';
  readonly assumptions: readonly string[];
}

const MIN_NAND_PAGE = 512;
const MAX_TABLES_READ = 4;
const HEAD_BYTES = 4096;
/** With the VID header here, chips with pages of this size far outnumber those with two such sub-pages. */
const COMMONEST_PAGE = 2048;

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

/** Which of `pages` the first LEB of some volume records. File systems record a page of under 8 bytes as 8. */
async function recordedPage(
  source: ByteSource,
  found: FoundImage,
  pages: number[],
  { pageSizeIn }: ChipOptions,
) {
  if (!pageSizeIn || pages.length < 2) return undefined;
  const head = new Uint8Array(HEAD_BYTES);
  const seen = new Set<number>();
  for (let block = 0; block < found.slots.length; block++) {
    const { vid } = found.slots[block]!;
    if (vid?.leb !== 0 || vid.volumeId >= MAX_VOLUMES || seen.has(vid.volumeId)) continue;
    seen.add(vid.volumeId);
    await readBlock(source, found, block, found.identity.dataOffset, head);
    const recorded = pageSizeIn(head);
    const page = pages.findLast((size) => Math.max(size, 8) === recorded);
    if (page !== undefined) return page;
  }
  return undefined;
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
  let pageSizes: number[] | undefined;
  if (pageSize === undefined && pages.length > 0) {
    const { alignments, lengths } = await pageMultiples(source, found);
    const dividing = (sizes: number[]) => pages.filter((page) => sizes.every((size) => size % page === 0));
    const fitting = [dividing([...alignments, ...lengths]), dividing(alignments), pages].find(
      ({ length }) => length,
    )!;
    const recorded = await recordedPage(source, found, fitting, options);
    pageSize = recorded ?? fitting[0]!;
    const isCommonest = vidHeaderOffset === COMMONEST_PAGE && fitting.includes(COMMONEST_PAGE);
    const likeliest = recorded ?? (isCommonest ? COMMONEST_PAGE : pageSize);
    pageSizes = [...new Set([likeliest, ...fitting])];
    const why = recorded
      ? 'as a file system in it records'
      : likeliest === pageSize
        ? 'the largest that fits'
        : `the commonest; edits take ${pageSize}, which suits either`;
    assumptions.push(`Pages are assumed to be ${likeliest} bytes, ${why}. Set that with \`pageSize\`.`);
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
    pageSizes: pageSizes?.includes(pageSize) ? pageSizes : undefined,
    flashKind,
    assumptions,
  };
}
