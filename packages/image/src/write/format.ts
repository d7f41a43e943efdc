import { attach } from '@ubi/device';
import { BlockIo } from '@ubi/io';
import {
  alignmentFault,
  computeLayout,
  decodeEcHeader,
  HEADER_BYTES,
  MAX_ERASE_COUNT,
  programmedLength,
  UbiError,
  type Layout,
} from '@ubi/media';
import { checkGeometry, isBadBlockError, type Mtd } from '@ubi/mtd';
import { accountSpace } from '@ubi/vmt';
import { assertFastmapPossible } from '../edit/repair.ts';
import type { EditResult } from '../edit/edit.ts';
import type { UbiImage } from '../read/image.ts';
import { reservedLebs, type ImageState } from '../read/state.ts';
import { quote } from '../read/volume.ts';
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

/** For each good block, the erase count that it will have. */
async function nextEraseCounts(io: BlockIo, fixed: number | undefined): Promise<Map<number, number>> {
  const bytes = new Uint8Array(HEADER_BYTES);
  const known = new Map<number, number | undefined>();
  let [sum, counted] = [0, 0];
  for (let block = 0; block < io.geometry.blockCount; block++) {
    if (await io.isBad(block)) continue;
    await io.read(block, 0, bytes);
    const decoded = decodeEcHeader(bytes);
    const count = decoded.state === 'valid' ? decoded.header.eraseCount : undefined;
    known.set(block, count === undefined ? undefined : Math.min(count + 1, MAX_ERASE_COUNT));
    sum += count ?? 0;
    if (count !== undefined) counted++;
  }
  const mean = Math.floor(sum / (counted || 1));
  return new Map([...known].map(([block, count]) => [block, fixed ?? count ?? mean]));
}

/** Whether `work` went well. If the block failed, it is marked bad. */
async function survives(io: BlockIo, block: number, work: () => Promise<unknown>): Promise<boolean> {
  try {
    await work();
    return true;
  } catch (error) {
    if (!isBadBlockError(error) || !io.canMarkBad) throw error;
    await io.markBad(block);
    return false;
  }
}

async function flash(
  io: BlockIo,
  counts: Map<number, number>,
  content: LiveBlock[],
  options: FormatOptions,
): Promise<void> {
  let done = 0;
  const step = () => {
    options.onProgress?.(++done, counts.size + content.length);
    options.signal?.throwIfAborted();
  };
  const free: number[] = [];
  for (const [block, count] of counts) {
    if (await survives(io, block, async () => (await io.erase(block), io.writeEcHeader(block, count))))
      free.push(block);
    step();
  }
  const data = new Uint8Array(io.layout.lebSize);
  let spare = content.length;
  async function put(index: number): Promise<void> {
    const live = content[index]!;
    await live.read(data);
    // UBIFS appends to a LEB, and NAND takes only one write a page, even one of 0xFF.
    const length = Math.min(
      Math.max(
        programmedLength(data, io.layout.pageSize),
        Math.ceil(live.vid.dataBytes / io.layout.pageSize) * io.layout.pageSize,
      ),
      data.length,
    );
    for (let block = free[index]; block !== undefined; block = free[spare++]) {
      const target = block;
      const write = async () => {
        await io.writeVidHeader(target, live.vid);
        if (length > 0) await io.writeData(target, 0, data.subarray(0, length));
      };
      if (await survives(io, target, write)) return step();
    }
    throw new UbiError('ENOSPC', 'no-space', 'So many blocks went bad that the image no longer fits.');
  }
  for (let index = 2; index < content.length; index++) await put(index);
  // The tables go last: a cut before them leaves flash that Linux refuses, not volumes with holes.
  await io.sync();
  await put(0);
  await put(1);
  await io.sync();
}

/** Erases every good block and writes an image or an empty table, as ubiformat does. All checks come first. */
export async function formatFlash(mtd: Mtd, options: FormatOptions = {}): Promise<EditResult> {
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
  const content = state ? liveBlocks(state) : tableBlocks(layout);

  const io = new BlockIo(mtd, layout);
  io.guard.assertWritable();
  io.imageSequence = imageSequence;
  const counts = await nextEraseCounts(io, options.eraseCount);
  const space = accountSpace({
    ...geometry,
    layout,
    canHaveBadBlocks: io.canMarkBad,
    badBlocks: geometry.blockCount - counts.size,
    unusableBlocks: content.filter(({ vid }, index) => index > 1 && vid.compat !== 0).length,
    reservedLebs: state ? reservedLebs(state) : 0,
  });
  if (space.shortfall > 0) {
    const message = `There is no room: the volumes and UBI itself need ${space.shortfall} more than the flash's ${counts.size} good blocks.`;
    throw new UbiError('ENOSPC', 'no-space', message);
  }
  const warnings = state ? await describeLosses(state) : [];
  if (space.badBlockReserve < space.badBlockReserveWanted) {
    warnings.push(
      `Only ${space.badBlockReserve} blocks are left to replace bad ones, and Linux wants ${space.badBlockReserveWanted}.`,
    );
  }

  await flash(io, counts, content, options);
  if (options.fastmap) {
    const device = await attach(mtd, { fastmap: true, background: false, wearThreshold: 2 ** 31 });
    const { fastmap, fastmapObstacle } = device.info();
    await device.detach();
    if (!fastmap) warnings.push(`The flash is formatted, but has no fastmap: ${fastmapObstacle}.`);
  }
  await mtd.sync?.();
  return { warnings };
}
