import { counted, UbiError, VOLUME_RECORD_BYTES, type EcHeader } from '@ubi/media';
import { MAX_BLOCK_COUNT, MAX_BLOCK_SIZE } from '@ubi/mtd';
import type { ByteSource } from '../source.ts';
import { isFreshTable, measureExtent } from './extent.ts';
import type { Doubt, FoundImage } from './found.ts';
import { blockPosition, sameImage, sameOffsets, strideOf, type Grid } from './grid.ts';
import { notUbi } from './not-ubi.ts';
import { partPartitions } from './partitions.ts';
import { joinPieces } from './pieces.ts';
import { placeImages, type Run } from './place.ts';
import { searchHeaders, type Sighting } from './search.ts';
import { findAfterShortBlock } from './short-block.ts';
import { candidateGrids, eliminate } from './spare.ts';
import { measureStride, type Stride } from './stride.ts';
import { Surveyor, tableIn, tooManyBlocks } from './survey.ts';

/** Each of these overrides a guess. */
export interface FindOptions {
  /** Where the image starts in the file. */
  readonly offset?: number;
  /** How many bytes of the file are the image's. */
  readonly length?: number;
  /** Without spare bytes. */
  readonly pebSize?: number;
  readonly pageSize?: number;
  /** After each page; 0 for none. */
  readonly spareSize?: number;
}

const MAX_IMAGES = 64;

const refuse = (message: string) => new UbiError('EINVAL', 'bad-geometry', message);

async function chooseGrid(
  source: ByteSource,
  first: Sighting,
  end: number,
  options: FindOptions,
  measure: () => Promise<Stride>,
): Promise<{ grid: Grid; doubts: Doubt[] }> {
  const { pebSize, pageSize, spareSize } = options;
  if (
    pebSize !== undefined &&
    (pebSize < first.header.dataOffset + VOLUME_RECORD_BYTES || pebSize > MAX_BLOCK_SIZE)
  ) {
    throw refuse(
      `Blocks with data at offset ${first.header.dataOffset} cannot be ${pebSize} bytes long: check \`pebSize\`.`,
    );
  }
  const given = pebSize && { offset: first.position, end, pebSize };
  if (given && spareSize === 0) return { grid: given, doubts: [] };
  if (given && spareSize && pageSize) {
    if (pebSize % pageSize !== 0)
      throw refuse(`A ${pebSize}-byte block is no whole number of ${pageSize}-byte pages.`);
    return { grid: { ...given, spare: { pageSize, spareSize } }, doubts: [] };
  }
  const stride = await measure();
  let grids = await eliminate(source, candidateGrids(first, end, stride.bytes, options), first.header);
  const measured = grids[0]?.pebSize;
  let contradiction: Doubt | undefined;
  if (given) {
    // The measure may be a multiple of the true size, but it still shows the spare bytes.
    const exact = grids.filter((grid) => grid.pebSize === pebSize);
    if (stride.firm && exact.length === 0)
      contradiction = {
        reason: 'bad-geometry',
        // On a wrong grid, an edit would erase most of the data.
        refusesEdits: true,
        message: `The headers and data show blocks of ${measured} bytes, not the ${pebSize} of \`pebSize\`. If that is right all the same, give \`spareSize\` too.`,
      };
    grids = exact.length ? exact : grids.slice(0, 1).map((grid) => ({ ...grid, pebSize }));
  }
  const grid = grids[0];
  if (!grid || grid.pebSize > MAX_BLOCK_SIZE || grid.pebSize % (grid.spare?.pageSize ?? 1) !== 0) {
    throw refuse(
      `Blocks lie ${stride.bytes} bytes apart, which does not suit the sizes given or is past our limit: check \`pebSize\`, \`pageSize\` and \`spareSize\`.`,
    );
  }
  const doubts = contradiction ? [contradiction] : [];
  if (stride.doubt && !given)
    doubts.push({
      reason: 'guessed-block-size',
      message: `The block size of ${grid.pebSize} is a guess: ${stride.doubt}. Set it with \`pebSize\`.`,
    });
  if (grids.length > 1)
    doubts.push({
      reason: 'guessed-spare-size',
      message:
        'No CRC shows how many spare bytes follow each page, if any. Set that with `spareSize` and `pageSize`.',
    });
  return { grid, doubts };
}

async function traceRun(
  source: ByteSource,
  first: Sighting,
  end: number,
  options: FindOptions,
  belongs: (header: EcHeader) => boolean,
): Promise<Run> {
  const { grid, doubts } = await chooseGrid(source, first, end, options, () =>
    measureStride(source, first, end, belongs),
  );
  if (options.length !== undefined && blockPosition(grid, MAX_BLOCK_COUNT) < end) throw tooManyBlocks();
  const surveyor = new Surveyor(source, grid, first.header);
  const slots = await surveyor.walk();
  const extent = measureExtent(slots, slots[0]?.ec ?? first.header);
  const hasTable = slots.slice(0, extent.count).some(tableIn);
  return { grid, doubts, surveyor, slots, hasTable, ...extent };
}

/** The blocks of the image whose header `first` is. */
async function findRun(source: ByteSource, first: Sighting, end: number, options: FindOptions): Promise<Run> {
  const run = await traceRun(source, first, end, options, (header) => sameImage(header, first.header));
  if (run.hasTable) return run;
  // A few stray blocks of an older image say little about the block size. Their neighbours say more.
  const wider = await traceRun(source, first, end, options, (header) => sameOffsets(header, first.header));
  return strideOf(wider.grid) < strideOf(run.grid) && wider.slots.some(tableIn) ? wider : run;
}

/** Blocks that go on just off the grid of their image may be too few to show their size. It is the image's. */
async function findNextRun(
  source: ByteSource,
  first: Sighting,
  end: number,
  options: FindOptions,
  before?: Run,
): Promise<Run> {
  const run = await findRun(source, first, end, options);
  if (!before || run.hasTable || !sameImage(first.header, before.identity)) return run;
  const { grid, count } = before;
  const isNear = first.position < blockPosition(grid, count + 1);
  if (strideOf(run.grid) === strideOf(grid) || !(isNear || run.count <= 2)) return run;
  return findRun(source, first, end, { ...options, pebSize: grid.pebSize, spareSize: 0, ...grid.spare });
}

/** Where the search for the next image starts. */
async function resumeAt({ grid, slots, count, markerAt, surveyor }: Run): Promise<number> {
  if (markerAt !== undefined) {
    // After OpenWrt's marker, only a partition that starts anew counts: the blocks between are void.
    const fresh = slots.findIndex((slot, at) => at > markerAt && isFreshTable(slot, 0));
    return blockPosition(grid, fresh >= 0 ? fresh : slots.findLastIndex(({ ec }) => ec) + 1);
  }
  // Blank blocks are read anyway, to tell where the image ends, and they hold no header.
  let block = Math.max(count, 1);
  while (slots[block]?.state === 'blank' && (await surveyor.fillOf(block)) !== 'written') block++;
  return blockPosition(grid, block);
}

async function findRuns(
  source: ByteSource,
  offset: number,
  end: number,
  options: FindOptions,
): Promise<Run[]> {
  const search = async (from: number) => {
    const next = await searchHeaders(source, from, end).next();
    return next.done ? undefined : next.value;
  };
  const runs: Run[] = [];
  for (let next = await search(offset); next;) {
    if (runs.length === MAX_IMAGES) {
      const message = `The file holds more than ${MAX_IMAGES} pieces of UBI. Give \`pebSize\`, or pick one with \`offset\` and \`length\`.`;
      throw new UbiError('EFBIG', 'too-many-images', message);
    }
    const run = await findNextRun(source, next, end, options, runs.at(-1));
    runs.push(run);
    next = (await findAfterShortBlock(source, run)) ?? (await search(await resumeAt(run)));
  }
  return runs.filter(({ count }) => count > 0);
}

/** Every UBI image in the bytes, in order. With none, it throws and says what they are instead. */
export async function findImages(source: ByteSource, options: FindOptions = {}): Promise<FoundImage[]> {
  const { offset = 0, length = Infinity, pebSize, spareSize } = options;
  for (const name of ['offset', 'length', 'pebSize', 'pageSize', 'spareSize'] as const) {
    const value = options[name];
    const least = name === 'offset' || name === 'spareSize' ? 0 : 1;
    if (value !== undefined && !(Number.isSafeInteger(value) && value >= least))
      throw refuse(`The value of \`${name}\` cannot be ${value}.`);
  }
  if (offset > 0 && offset >= source.size)
    throw refuse(`Offset ${offset} lies past the file's ${counted(source.size, 'byte')}.`);
  const end = Math.min(source.size, offset + length);
  const exact = length !== Infinity;
  if (exact && pebSize && !spareSize && end - offset > pebSize * MAX_BLOCK_COUNT)
    throw tooManyBlocks(spareSize === 0 ? '' : ' If spare bytes follow each page, give `spareSize`.');

  const pieces = await placeImages(await findRuns(source, offset, end, options), { offset, end, exact });
  if (pieces.length === 0) throw await notUbi(source, offset);
  const parted: FoundImage[] = [];
  for (const piece of pieces) parted.push(...(await partPartitions(source, piece, exact)));
  return joinPieces(source, parted);
}
