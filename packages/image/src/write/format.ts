import { attach } from '@ubi/device';
import { BlockIo } from '@ubi/io';
import {
  alignmentFault,
  computeLayout,
  counted,
  MAX_ERASE_COUNT,
  UbiError,
  warned,
  type Layout,
  type Warned,
  type Warning,
} from '@ubi/media';
import { checkGeometry, type Mtd } from '@ubi/mtd';
import { accountSpace, type Space } from '@ubi/vmt';
import { assertFastmapPossible } from '../edit/repair.ts';
import { describeDoubts } from '../read/doubts.ts';
import { openImages, type ImageInput, type UbiImage } from '../read/image.ts';
import { listBlocks } from '../read/losses.ts';
import { reservedLebs, type ImageState } from '../read/state.ts';
import { quote } from '../read/volume.ts';
import { writeCountOf } from '../write-count.ts';
import { Content } from './format-content.ts';
import { inEraseOrder, isIndex, surveyOld } from './format-survey.ts';
import { FormatWriter } from './format-writer.ts';
import { describeLosses, liveBlocks, tableBlocks, type LiveBlock } from './live-blocks.ts';

export interface FormatOptions {
  /** What to flash. Only its tables and mapped LEBs are taken, so a dump will do too. */
  readonly image?: UbiImage;
  /** By default the image's, or else the first sub-page after the EC header. */
  readonly vidHeaderOffset?: number;
  /** For every block. By default each keeps its own, plus one. */
  readonly eraseCount?: number;
  /** By default the image's, or 0. Pass a random 32-bit number to tell this image from older ones. */
  readonly imageSequence?: number;
  readonly fastmap?: boolean;
  readonly signal?: AbortSignal;
  readonly onProgress?: (doneSteps: number, totalSteps: number) => void;
}

export interface FormatResult extends Warned {
  /** The names of the volumes that were there, as far as their table could be read. */
  readonly erasedVolumes: readonly string[];
}

/** What is being formatted, as it is now. */
export interface Predecessor {
  readonly images: readonly UbiImage[];
  /** The image to flash may be one of these, in blocks that do not line up with the new ones. */
  readonly mayHoldImage?: boolean;
  /** Called when all checks have passed, before the first erase. */
  readonly abandon: () => Promise<void> | void;
}

/** Every image in `input`. Having none is no fault. */
export function imagesIn(input: ImageInput, signal?: AbortSignal): Promise<UbiImage[]> {
  return openImages(input, { forceScan: true, signal }).catch((error: unknown) => {
    if (error instanceof UbiError && error.code !== 'EIO') return [];
    throw error;
  });
}

export function refuseOwnImage(target: object, image: UbiImage | undefined): void {
  if (target !== image?.state.mtd && target !== image?.state.file?.source) return;
  const message =
    'The image lies on the flash that is to be formatted. Save it elsewhere first: `convertImage` does.';
  throw new UbiError('EINVAL', 'same-flash', message);
}

function checkImageSuits({ io, records }: ImageState, layout: Layout): void {
  const describe = (of: Layout) =>
    `${of.pebSize}-byte blocks, the VID header at ${of.vidHeaderOffset} and data at ${of.dataOffset}`;
  const refuse = (message: string) =>
    new UbiError('EINVAL', 'wrong-geometry', `The image was built for another flash: ${message}.`);
  if (describe(io.layout) !== describe(layout))
    throw refuse(`it has ${describe(io.layout)}, and this has ${describe(layout)}`);
  for (const { name, alignment } of records.values()) {
    const fault = alignmentFault(alignment, layout);
    if (fault) throw refuse(`in volume ${quote(name)}, ${fault}`);
  }
}

function openTarget(mtd: Mtd, options: FormatOptions): BlockIo {
  const state = options.image?.state;
  const { geometry } = mtd;
  const { eraseCount = 0, imageSequence = state?.survey.imageSequence ?? 0 } = options;
  checkGeometry(geometry);
  for (const [what, value, most] of [
    ['erase count', eraseCount, MAX_ERASE_COUNT],
    ['image sequence', imageSequence, 0xffffffff],
  ] as const) {
    if (!Number.isInteger(value) || value < 0 || value > most)
      throw new UbiError('EINVAL', 'bad-setting', `The ${what} must be from 0 to ${most}, not ${value}.`);
  }
  const vidHeaderOffset = options.vidHeaderOffset ?? state?.io.layout.vidHeaderOffset;
  const layout = computeLayout({ ...geometry, pebSize: geometry.blockSize, vidHeaderOffset });
  if (state) checkImageSuits(state, layout);
  if (options.fastmap) assertFastmapPossible(geometry.blockCount);
  const io = new BlockIo(mtd, layout);
  io.guard.assertWritable();
  io.imageSequence = imageSequence;
  return io;
}

function assertRoom(
  io: BlockIo,
  goodBlocks: number,
  blocks: LiveBlock[],
  state: ImageState | undefined,
): Space {
  const space = accountSpace({
    ...io.geometry,
    layout: io.layout,
    canHaveBadBlocks: io.canMarkBad,
    badBlocks: io.geometry.blockCount - goodBlocks,
    unusableBlocks: blocks.filter(({ vid }, index) => index > 1 && vid.compat !== 0).length,
    reservedLebs: state ? reservedLebs(state) : 0,
  });
  if (space.shortfall === 0) return space;
  const message = `There is no room: the volumes and UBI itself need ${space.shortfall} more than the flash's ${counted(goodBlocks, 'good block')}.`;
  throw new UbiError('ENOSPC', 'no-space', message);
}

/** Returns how to write the LEB at an index: to the free block at that index, or else to a spare one. */
function placer(writer: FormatWriter, blocks: LiveBlock[], content: Content) {
  const { free } = writer;
  let spare = blocks.length;
  return async (index: number): Promise<void> => {
    const live = blocks[index]!;
    const data = await content.dataOf(live);
    for (let block = free[index]; block !== undefined; block = free[spare++])
      if (await writer.write(block, live.vid, data)) return;
    throw new UbiError('ENOSPC', 'no-space', 'So many blocks went bad that the image no longer fits.');
  };
}

async function addFastmap(mtd: Mtd): Promise<Warning | false> {
  const device = await attach(mtd, { fastmap: true, background: false, wearThreshold: 2 ** 31 });
  const { fastmap, fastmapObstacle } = device.info();
  await device.detach();
  const message = `The flash is formatted, but has no fastmap: ${fastmapObstacle}.`;
  return !fastmap && { reason: 'no-fastmap', message };
}

export async function formatOver(old: Predecessor, mtd: Mtd, options: FormatOptions): Promise<FormatResult> {
  const { image, signal, onProgress } = options;
  const state = image?.state;
  const io = openTarget(mtd, options);
  const heed = () => signal && io.heed(signal);
  const blocks = state ? liveBlocks(state) : tableBlocks(io.layout);
  const good = await surveyOld(io);
  assertRoom(io, good.length, blocks, state);
  const carried = state ? [...describeDoubts(state), ...(await describeLosses(state))] : [];
  const content = await Content.read(blocks, io.layout.lebSize, { keepAll: old.mayHoldImage, onBlock: heed });
  const erasedVolumes = old.images.flatMap(({ state }) =>
    [...state.records.values()].map(({ name }) => name),
  );
  let done = 0;
  const step = () => (onProgress?.(++done, good.length + blocks.length), heed());

  await old.abandon();
  const writer = new FormatWriter(io);
  for (const oldBlock of inEraseOrder(good)) {
    const { block, vid, nextEraseCount } = oldBlock;
    await content.guard(vid, () => writer.erase(block, options.eraseCount ?? nextEraseCount));
    // A cut leaves the old volumes whole while they have a table, and after that, flash that Linux refuses.
    if (isIndex(oldBlock)) await io.sync();
    await step();
  }
  await writer.markFailed();
  const put = placer(writer, blocks, content);
  for (let index = 2; index < blocks.length; index++) {
    await put(index);
    await step();
  }
  assertRoom(io, good.length - writer.marked.length, blocks, state);
  // The tables go last: a cut before them leaves flash that Linux refuses, not volumes with holes.
  await io.sync();
  for (const index of [0, 1]) {
    await put(index);
    await io.sync();
    await step();
  }

  const { marked } = writer;
  const { badBlockReserve, badBlockReserveWanted } = assertRoom(
    io,
    good.length - marked.length,
    blocks,
    state,
  );
  const warnings = warned([
    ...carried,
    marked.length && { reason: 'marked-bad', message: `${listBlocks(marked)}: failed, and now marked bad.` },
    badBlockReserve < badBlockReserveWanted && {
      reason: 'low-reserve',
      message: `Only ${counted(badBlockReserve, 'block is', 'blocks are')} left to replace bad ones, and Linux wants ${badBlockReserveWanted}.`,
    },
    options.fastmap && (await addFastmap(mtd)),
  ]);
  await mtd.sync?.();
  return { ...warnings, erasedVolumes };
}

/** Erases every good block and writes an image or an empty table, as ubiformat does. All checks come first. */
export async function formatFlash(mtd: Mtd, options: FormatOptions = {}): Promise<FormatResult> {
  refuseOwnImage(mtd, options.image);
  const images = await imagesIn(mtd, options.signal);
  return formatOver({ images, abandon: () => void writeCountOf(mtd).count++ }, mtd, options);
}
