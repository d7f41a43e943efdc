// The flash that an edit of an image works on.
import {
  encodeEcHeader,
  fastmapBlockCount,
  LAYOUT_VOLUME_ID,
  UbiError,
  decodeEcHeader,
  HEADER_BYTES,
} from '@ubi/media';
import { MAX_BLOCK_COUNT, type Mtd } from '@ubi/mtd';
import { fileFlash, geometryOf, isStore } from '../file-flash.ts';
import { blockPosition } from '../find/grid.ts';
import { missingBytes } from '../read/losses.ts';
import { assertReadable, reservedLebs, type ImageState, type Placement } from '../read/state.ts';
import type { ByteStore } from '../source.ts';
import { PackedFlash } from './packed-flash.ts';

export interface Target {
  readonly mtd: Mtd;
  /** Set for a compact image. */
  readonly packed?: PackedFlash;
}

/** Whether the image is all that its file holds. */
export function fillsFile({ source, found }: Placement): boolean {
  return found.offset === 0 && blockPosition(found, found.blocks.length + found.endMarkers) >= source.size;
}

/** A file with free blocks is somebody's partition, however small, and keeps its size. */
export const isResizable = (file: Placement) => fillsFile(file) && !file.found.blocks.includes('free');

/** Refuses an image that no edit may touch. */
export function assertEditable(state: ImageState, { repairing = false } = {}): void {
  const { file, mtd, survey } = state;
  if (file?.found.spare) {
    const message =
      'The dump has spare bytes, whose ECC an edit would leave stale. Strip them with "ubi convert", and edit the result.';
    throw new UbiError('EROFS', 'has-spare-bytes', message);
  }
  if (file?.found.contradiction) throw new UbiError('EINVAL', 'bad-geometry', file.found.contradiction);
  assertReadable(state);
  if (mtd.readOnly) throw new UbiError('EROFS', 'read-only', 'The image is open for reading only.');
  const refusal = survey.refusals[0];
  if (refusal)
    throw new UbiError(
      'EINVAL',
      refusal.reason,
      `Linux would refuse this image, so it is not edited. ${refusal.message}`,
    );
  if (file?.found.blocks.includes('leftover') && !repairing) {
    const message =
      'The image has blocks left from an older one, so Linux would refuse it. "ubi repair" erases them; if they are another partition, set --length.';
    throw new UbiError('EINVAL', 'leftovers', message);
  }
  if (file && missingBytes(state) > 0 && file.found.end < file.source.size) {
    const message =
      'The image\'s last block is incomplete, and other data follows it. Cut the image out with "ubi convert", and edit that.';
    throw new UbiError('EINVAL', 'short-block', message);
  }
}

/** `extraLebs` is how much the volumes of a compact image may grow. */
export function targetOf(state: ImageState, extraLebs: number): Target {
  const { file, io, survey } = state;
  if (!file || !isStore(file.source)) return { mtd: state.mtd };
  const { found, chip } = file;
  const store: ByteStore = file.source;
  const bad = file.bad.filter((kind) => kind !== 'leftover');
  if (!state.compact)
    return { mtd: fileFlash(store, found, chip, { bad, chipBlockCount: state.chipBlocks }) };
  const lebs = Math.min(found.blocks.length + reservedLebs(state) + extraLebs, MAX_BLOCK_COUNT);
  const blockCount = Math.min(lebs + 8 + 2 * fastmapBlockCount(io.layout, 2 * lebs + 1024), MAX_BLOCK_COUNT);
  const tables = survey.volumes.get(LAYOUT_VOLUME_ID)?.lebs;
  const packed = new PackedFlash(store, found, {
    layout: io.layout,
    geometry: geometryOf(chip, blockCount),
    resizable: isResizable(file),
    bad,
    tableSlots: [0, 1].map((copy) => tables?.get(copy)?.block),
    maxSequence: survey.maxSequence,
  });
  return { mtd: packed, packed };
}

/** What UBI cannot do for itself in a file: it refuses leftovers, and a compact image has no block to spare. */
export async function prepare(state: ImageState, mtd: Mtd): Promise<void> {
  const { file, survey, compact } = state;
  if (!file) return;
  const { identity, blocks } = file.found;
  const bytes = new Uint8Array(HEADER_BYTES);
  for (const { block, state: blockState, ec, eraseCount } of survey.blocks) {
    if (compact && blockState === 'erase') {
      // Now, not later: the attach may need the slot, and an old table must be gone before a new one replaces its successor.
      await mtd.erase(block);
    } else if (compact && blockState === 'used' && !ec) {
      await mtd.write(block, 0, encodeEcHeader({ ...identity, eraseCount }));
    } else if (!compact && blocks[block] === 'leftover') {
      await mtd.read(block, 0, bytes);
      const old = decodeEcHeader(bytes);
      await mtd.erase(block);
      await mtd.write(
        block,
        0,
        encodeEcHeader({ ...identity, eraseCount: old.state === 'valid' ? old.header.eraseCount : 0 }),
      );
    }
  }
}
