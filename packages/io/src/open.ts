import { computeLayout, decodeEcHeader, HEADER_BYTES, UbiError, type Layout } from '@ubi/media';
import { checkGeometry, isBadBlockError, isReadOnly, type Mtd } from '@ubi/mtd';
import { BlockIo } from './block-io.ts';
import { BlockReader } from './block-reader.ts';

export interface IoOptions {
  readonly readOnly?: boolean;
  /** For blank flash. Formatted flash tells its own, which this must then match. */
  readonly vidHeaderOffset?: number;
}

async function firstEcHeader(mtd: Mtd) {
  const bytes = new Uint8Array(HEADER_BYTES);
  for (let block = 0; block < mtd.geometry.blockCount; block++) {
    if (await mtd.isBad?.(block)) continue;
    try {
      await mtd.read(block, 0, bytes);
    } catch (error) {
      if (isBadBlockError(error)) continue;
      throw error;
    }
    const decoded = decodeEcHeader(bytes);
    if (decoded.state === 'valid') return decoded.header;
  }
  return undefined;
}

/** Learns the layout from the flash's first EC header, or chooses Linux's for flash with none. */
async function findLayout(mtd: Mtd, options: IoOptions): Promise<Layout> {
  if (!mtd?.geometry || typeof mtd.read !== 'function') {
    throw new UbiError(
      'EINVAL',
      'bad-backend',
      'A backend must be an object with a geometry, read, write and erase.',
    );
  }
  checkGeometry(mtd.geometry);
  if (!mtd.isBad !== !mtd.markBad && !isReadOnly(mtd)) {
    throw new UbiError('EINVAL', 'bad-backend', 'A backend must have both isBad and markBad, or neither.');
  }
  const { blockSize: pebSize, pageSize, subPageSize } = mtd.geometry;
  const found = await firstEcHeader(mtd);
  const vidHeaderOffset = options.vidHeaderOffset || found?.vidHeaderOffset;
  if (found && found.vidHeaderOffset !== vidHeaderOffset) {
    const message = `The flash has its VID headers at offset ${found.vidHeaderOffset}, not ${vidHeaderOffset}.`;
    throw new UbiError('EINVAL', 'wrong-vid-offset', message);
  }
  const layout = computeLayout({ pebSize, pageSize, subPageSize, vidHeaderOffset });
  if (found && found.dataOffset !== layout.dataOffset) {
    const message =
      `The flash has its data at offset ${found.dataOffset}, but ${pageSize}-byte pages put it at ` +
      `${layout.dataOffset}: it was made for another page size.`;
    throw new UbiError('EINVAL', 'wrong-page-size', message);
  }
  return layout;
}

/** For reading alone: it brings no code that writes into a bundle. */
export async function openBlockReader(mtd: Mtd): Promise<BlockReader> {
  return new BlockReader(mtd, await findLayout(mtd, {}));
}

export async function openBlockIo(mtd: Mtd, options: IoOptions = {}): Promise<BlockIo> {
  const io = new BlockIo(mtd, await findLayout(mtd, options));
  if (isReadOnly(options)) io.guard.forbid('it was attached so');
  return io;
}
