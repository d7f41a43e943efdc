import { counted, crc32, encodeEcHeader, encodeVidHeader, UbiError, warned, type Warned } from '@ubi/media';
import type { MaybePromise } from '@ubi/mtd';
import { accountSpace } from '@ubi/vmt';
import { describeDoubts } from '../read/doubts.ts';
import type { UbiImage } from '../read/image.ts';
import { describeImage, stateOf } from '../read/info.ts';
import { listBlocks } from '../read/losses.ts';
import {
  assertCurrent,
  assertFits,
  reservedLebs,
  spaceOn,
  toBlocks,
  type ImageState,
} from '../read/state.ts';
import type { CopyOptions } from '../read/volume.ts';
import { describeLosses, liveBlocks } from './live-blocks.ts';

export interface ConvertOptions {
  /** Only the blocks in use, as ubinize lays them out. */
  readonly compact?: boolean;
  /** A whole chip of this many bytes. Blocks keep their places if the image is a dump that fits. */
  readonly size?: number;
  /** With `size`: the blocks of that chip that must hold nothing, such as its bad ones. They come out erased. */
  readonly badBlocks?: readonly number[];
}

/** A conversion that has passed its checks. */
export interface Conversion extends Warned {
  readonly size: number;
  /** A chunk is good only until `write` has finished with it. Its warnings are those that only the data shows. */
  writeTo(write: (chunk: Uint8Array) => MaybePromise<unknown>, options?: CopyOptions): Promise<Warned>;
}

const END_MARKER_DROPPED = {
  reason: 'end-marker-dropped',
  message: "OpenWrt's end marker was left out: erase the whole partition before writing the result.",
};

/** Hears of a block in which a raw dump's ECC failed, with its LEB as it was read. */
type OnDamage = (block: number, data: Uint8Array) => void;

/** Fills a block that is 0xFF to begin with. */
type Maker = (into: Uint8Array, onDamage?: OnDamage) => MaybePromise<unknown>;

const ERASED: Maker = () => {};

function freeBlock({ io, survey }: ImageState, eraseCount: number): Maker {
  return (into) => encodeEcHeader({ ...io.layout, imageSequence: survey.imageSequence, eraseCount }, into);
}

function packed(state: ImageState, eraseCount: number): Maker[] {
  const { vidHeaderOffset, dataOffset } = state.io.layout;
  const header = freeBlock(state, eraseCount);
  return liveBlocks(state).map((block) => (into, onDamage) => {
    header(into);
    encodeVidHeader(block.vid, into.subarray(vidHeaderOffset));
    return block.read(into.subarray(dataOffset), onDamage);
  });
}

/** `formatAll` is for a result that has free blocks, among which an erased one would pass for bad. */
function inPlace(state: ImageState, meanCount: number, formatAll: boolean): Maker[] {
  return state.survey.blocks.flatMap((report): Maker | [] => {
    const name = stateOf(state, report);
    const cause = report.state === 'erase' ? report.cause : undefined;
    if (name === 'bad' && (!state.file || state.file.found.spare)) return ERASED;
    // Without the fastmap, a scan would bring back the LEBs that it lists as unmapped.
    const dropped = name === 'fastmap' || name === 'leftover' || cause === 'listed';
    if (dropped && state.compact) return [];
    const erased = state.file?.found.blocks[report.block] === 'erased' && name === 'erase';
    if (dropped || (erased && formatAll)) return freeBlock(state, report.ec?.eraseCount ?? meanCount);
    return async (into, onDamage) => {
      // A file has no ECC, so the copy would pass the damage off as data.
      if ((await state.io.read(report.block, 0, into)) !== 'uncorrectable' || name !== 'used') return;
      if (onDamage) return onDamage(report.block, into.subarray(state.io.layout.dataOffset));
      const message = `Block ${report.block} has more flipped bits than ECC can correct. \`salvageVolumes\` saves the rest.`;
      throw new UbiError('EBADMSG', 'uncorrectable', message);
    };
  });
}

/** Empties the `bad` blocks of a whole chip. What they would hold goes to blocks that hold nothing. */
function avoid(
  state: ImageState,
  makers: Maker[],
  bad: ReadonlySet<number>,
  holdsData: (block: number) => boolean,
  free: Maker,
) {
  const spare = [...makers.keys()].filter((block) => !bad.has(block) && !holdsData(block));
  // Blocks that were bad on the image's own chip are good on this one.
  for (const block of spare) if (state.survey.blocks[block]?.state === 'bad') makers[block] = free;
  for (const block of bad) {
    if (holdsData(block)) {
      const place = spare.shift();
      if (place === undefined)
        throw new UbiError('ENOSPC', 'no-space', 'There is no room: the chip has too few good blocks.');
      makers[place] = makers[block]!;
    }
    makers[block] = ERASED;
  }
}

/** Refuses volumes that do not fit a chip of `blockCount` with those blocks bad. */
function assertFitsAround(state: ImageState, blockCount: number, bad: ReadonlySet<number>): void {
  if ([...bad].some((block) => !Number.isInteger(block) || block < 0 || block >= blockCount))
    throw new UbiError(
      'EINVAL',
      'out-of-range',
      `The bad blocks must lie among the ${blockCount} of \`size\`.`,
    );
  const { shortfall } = accountSpace({
    layout: state.io.layout,
    blockCount,
    chipBlockCount: Math.max(state.chipBlocks ?? 0, blockCount),
    canHaveBadBlocks: true,
    badBlocks: bad.size,
    unusableBlocks: 0,
    reservedLebs: reservedLebs(state),
  });
  // A chip in use may well have spent its reserve for bad blocks, so only what stops Linux counts.
  if (shortfall === 0) return;
  const message = `There is no room: the volumes need ${shortfall} more than the chip's ${counted(blockCount - bad.size, 'good block')}.`;
  throw new UbiError('ENOSPC', 'no-space', message);
}

/** The image alone, without spare bytes, leftovers or a fastmap. By default every block keeps its place. */
export async function convertImage(image: UbiImage, options: ConvertOptions = {}): Promise<Conversion> {
  const { state } = image;
  assertCurrent(state);
  const { pebSize, blockCount, blocksByState: blocks, eraseCounts } = describeImage(state);
  const wanted = toBlocks(options.size, pebSize);
  const repack = options.compact || (wanted !== undefined && (state.compact || wanted < blockCount));
  const bad = options.badBlocks && new Set(options.badBlocks);
  if (bad) assertFitsAround(state, wanted ?? 0, bad);
  else if (wanted !== undefined) assertFits(spaceOn(state, wanted, !repack), wanted);
  const eraseCount = repack && !state.compact ? 0 : eraseCounts.mean;
  const formatAll = !state.compact && (wanted !== undefined || blocks.leftover + blocks.fastmap > 0);
  const makers = repack ? packed(state, eraseCount) : inPlace(state, eraseCount, formatAll);
  const free = freeBlock(state, eraseCount);
  const made = makers.length;
  while (makers.length < (wanted ?? 0)) makers.push(free);
  const holdsData = (block: number) =>
    block < made && (repack || ['used', 'foreign'].includes(state.survey.blocks[block]!.state));
  if (bad) avoid(state, makers, bad, holdsData, free);

  const size = makers.length * pebSize;
  return {
    size,
    ...warned([
      ...describeDoubts(state),
      ...(repack ? await describeLosses(state) : []),
      state.file?.found.endMarkers ? END_MARKER_DROPPED : undefined,
    ]),
    async writeTo(write, { signal, onProgress } = {}) {
      const block = new Uint8Array(pebSize);
      const damaged: number[] = [];
      const onDamage: OnDamage = (number, data) => {
        const { vid } = state.survey.blocks[number]!;
        const crcHolds =
          vid?.volumeType === 'static' && crc32(data.subarray(0, vid.dataBytes)) === vid.dataCrc;
        if (!crcHolds) damaged.push(number);
      };
      for (const [index, make] of makers.entries()) {
        signal?.throwIfAborted();
        await make(block.fill(0xff), state.file && onDamage);
        await write(block);
        onProgress?.((index + 1) * pebSize, size);
      }
      const message = `${listBlocks(damaged)}: more flipped bits than ECC can correct. Those bytes were copied as they are; \`checkImage\` names the pages.`;
      return warned([damaged.length > 0 && { reason: 'uncorrectable', message }]);
    },
  };
}
