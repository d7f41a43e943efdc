import { encodeEcHeader, encodeVidHeader, UbiError, warned, type Warned } from '@ubi/media';
import type { MaybePromise } from '@ubi/mtd';
import { describeDoubts } from '../read/doubts.ts';
import type { UbiImage } from '../read/image.ts';
import { describeImage, stateOf } from '../read/info.ts';
import { assertCurrent, assertFits, spaceOn, toBlocks, type ImageState } from '../read/state.ts';
import type { CopyOptions } from '../read/volume.ts';
import { describeLosses, liveBlocks } from './live-blocks.ts';

export interface ConvertOptions {
  /** Only the blocks in use, as ubinize lays them out. */
  readonly compact?: boolean;
  /** A whole chip of this many bytes. Blocks keep their places if the image is a dump that fits. */
  readonly size?: number;
}

/** A conversion that has passed its checks. */
export interface Conversion extends Warned {
  readonly size: number;
  /** A chunk is good only until `write` has finished with it. */
  writeTo(write: (chunk: Uint8Array) => MaybePromise<unknown>, options?: CopyOptions): Promise<void>;
}

const END_MARKER_DROPPED = {
  reason: 'end-marker-dropped',
  message: "OpenWrt's end marker was left out: erase the whole partition before writing the result.",
};

/** Fills a block that is 0xFF to begin with. */
type Maker = (into: Uint8Array) => MaybePromise<unknown>;

function freeBlock({ io, survey }: ImageState, eraseCount: number): Maker {
  return (into) => encodeEcHeader({ ...io.layout, imageSequence: survey.imageSequence, eraseCount }, into);
}

function packed(state: ImageState, eraseCount: number): Maker[] {
  const { vidHeaderOffset, dataOffset } = state.io.layout;
  const header = freeBlock(state, eraseCount);
  return liveBlocks(state).map((block) => (into) => {
    header(into);
    encodeVidHeader(block.vid, into.subarray(vidHeaderOffset));
    return block.read(into.subarray(dataOffset));
  });
}

/** `formatAll` is for a result that has free blocks, among which an erased one would pass for bad. */
function inPlace(state: ImageState, meanCount: number, formatAll: boolean): Maker[] {
  return state.survey.blocks.flatMap((report): Maker | [] => {
    const name = stateOf(state, report);
    const cause = report.state === 'erase' ? report.cause : undefined;
    if (name === 'bad' && (!state.file || state.file.found.spare)) return () => {};
    // Without the fastmap, a scan would bring back the LEBs that it lists as unmapped.
    const dropped = name === 'fastmap' || name === 'leftover' || cause === 'listed';
    if (dropped && state.compact) return [];
    const erased = state.file?.found.blocks[report.block] === 'erased' && name === 'erase';
    if (dropped || (erased && formatAll)) return freeBlock(state, report.ec?.eraseCount ?? meanCount);
    return async (into) => {
      // A file has no ECC, so the copy would pass the damage off as data.
      if ((await state.io.read(report.block, 0, into)) !== 'uncorrectable' || name !== 'used') return;
      const message = `Block ${report.block} has more flipped bits than ECC can correct. \`salvageVolumes\` saves the rest.`;
      throw new UbiError('EBADMSG', 'uncorrectable', message);
    };
  });
}

/** The image alone, without spare bytes, leftovers or a fastmap. By default every block keeps its place. */
export async function convertImage(image: UbiImage, options: ConvertOptions = {}): Promise<Conversion> {
  const { state } = image;
  assertCurrent(state);
  const { pebSize, blockCount, blocksByState: blocks, eraseCounts } = describeImage(state);
  const wanted = toBlocks(options.size, pebSize);
  const repack = options.compact || (wanted !== undefined && (state.compact || wanted < blockCount));
  if (wanted !== undefined) assertFits(spaceOn(state, wanted, !repack), wanted);
  const eraseCount = repack && !state.compact ? 0 : eraseCounts.mean;
  const formatAll = !state.compact && (wanted !== undefined || blocks.leftover + blocks.fastmap > 0);
  const makers = repack ? packed(state, eraseCount) : inPlace(state, eraseCount, formatAll);
  const free = freeBlock(state, eraseCount);
  while (makers.length < (wanted ?? 0)) makers.push(free);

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
      for (const [index, make] of makers.entries()) {
        signal?.throwIfAborted();
        await make(block.fill(0xff));
        await write(block);
        onProgress?.((index + 1) * pebSize, size);
      }
    },
  };
}
