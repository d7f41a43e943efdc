import { HEADER_BYTES, MAX_VOLUMES, VOLUME_RECORD_BYTES } from './constants.ts';
import { UbiError } from './error.ts';

/** Where things lie in a block. All in bytes, but `tableSlots`. */
export interface Layout {
  readonly pebSize: number;
  readonly pageSize: number;
  readonly subPageSize: number;
  readonly vidHeaderOffset: number;
  readonly dataOffset: number;
  readonly lebSize: number;
  /** How many volumes the table has room for. */
  readonly tableSlots: number;
  /** Of one copy of the table, in whole pages. */
  readonly tableBytes: number;
}

export interface LayoutOptions {
  readonly pebSize: number;
  readonly pageSize: number;
  readonly subPageSize?: number;
  /** By default, the first sub-page after the EC header. */
  readonly vidHeaderOffset?: number;
}

/** Rounds up to a multiple of `unit`. */
export function alignUp(value: number, unit: number): number {
  const over = value % unit;
  return over ? value + unit - over : value;
}

const isPowerOfTwo = (value: number) => Number.isInteger(value) && value > 0 && (value & (value - 1)) === 0;

/** The layout that Linux uses on such a chip. Refuses those that Linux refuses. */
export function computeLayout(options: LayoutOptions): Layout {
  const { pebSize, pageSize, subPageSize = pageSize } = options;
  const refuse = (message: string) => new UbiError('EINVAL', 'bad-geometry', message);
  if (!isPowerOfTwo(pageSize)) throw refuse(`The page size must be a power of two, not ${pageSize}.`);
  if (!isPowerOfTwo(subPageSize) || subPageSize > pageSize) {
    throw refuse(`The sub-page size must be a power of two up to ${pageSize}, not ${subPageSize}.`);
  }
  if (!(pebSize > 0) || pebSize % pageSize !== 0) {
    throw refuse(`The block size must be a multiple of the ${pageSize}-byte page, not ${pebSize}.`);
  }
  const headerSpan = alignUp(HEADER_BYTES, subPageSize);
  const vidHeaderOffset = options.vidHeaderOffset || headerSpan;
  const shift = vidHeaderOffset % subPageSize;
  if (!Number.isInteger(vidHeaderOffset) || vidHeaderOffset < HEADER_BYTES || shift % 4 !== 0) {
    throw refuse(
      `The VID header offset must be a multiple of 4 from ${HEADER_BYTES} up, not ${vidHeaderOffset}.`,
    );
  }
  if (shift + HEADER_BYTES > headerSpan) {
    throw refuse(
      `A VID header at offset ${vidHeaderOffset} would straddle two ${subPageSize}-byte sub-pages.`,
    );
  }
  const dataOffset = alignUp(vidHeaderOffset + HEADER_BYTES, pageSize);
  const lebSize = pebSize - dataOffset;
  if (lebSize < VOLUME_RECORD_BYTES) {
    throw refuse(
      `A ${pebSize}-byte block with its data at offset ${dataOffset} has no room for a volume table.`,
    );
  }
  const tableSlots = Math.min(Math.floor(lebSize / VOLUME_RECORD_BYTES), MAX_VOLUMES);
  const tableBytes = alignUp(tableSlots * VOLUME_RECORD_BYTES, pageSize);
  return { pebSize, pageSize, subPageSize, vidHeaderOffset, dataOffset, lebSize, tableSlots, tableBytes };
}

/** How many blocks one fastmap takes on a chip of `blockCount`. */
export function fastmapBlockCount(layout: Pick<Layout, 'lebSize'>, blockCount: number): number {
  const fixedBytes = 312 + 32 + 2 * 1048;
  const volumeBytes = (32 + 8) * (MAX_VOLUMES + 1);
  return Math.ceil((fixedBytes + volumeBytes + (8 + 4) * blockCount) / layout.lebSize);
}
