import { UbiError } from '@ubi/media';
import type { Geometry } from './mtd.ts';

/** Far above real chips, and low enough that one block and the per-block tables fit in memory. */
export const MAX_BLOCK_SIZE = 64 * 2 ** 20;
export const MAX_BLOCK_COUNT = 2 ** 20;

/** Refuses a geometry that no flash has, or that is past our limits. */
export function checkGeometry(geometry: Geometry): void {
  const {
    kind,
    blockSize,
    blockCount,
    pageSize,
    subPageSize = pageSize,
    chipBlockCount = blockCount,
  } = geometry;
  const demand = (holds: boolean, message: string) => {
    if (!holds) throw new UbiError('EINVAL', 'bad-geometry', message);
  };
  const within = (name: string, value: number, least: number, most: number) =>
    demand(
      Number.isInteger(value) && value >= least && value <= most,
      `The ${name} must be a whole number from ${least} to ${most}, not ${value}.`,
    );
  demand(['nand', 'nor', 'ram'].includes(kind), `The kind of flash must be nand, nor or ram, not ${kind}.`);
  within('block size', blockSize, 1, MAX_BLOCK_SIZE);
  within('block count', blockCount, 1, MAX_BLOCK_COUNT);
  within('page size', pageSize, 1, blockSize);
  within('sub-page size', subPageSize, 1, pageSize);
  within("chip's block count", chipBlockCount, blockCount, 2 ** 31);
  demand(
    blockSize % pageSize === 0,
    `A ${blockSize}-byte block is no whole number of ${pageSize}-byte pages.`,
  );
  demand(
    pageSize % subPageSize === 0,
    `A ${pageSize}-byte page is no whole number of ${subPageSize}-byte sub-pages.`,
  );
}

/** For backends: refuses a block that the chip lacks, or a range that leaves its block. */
export function checkRange(geometry: Geometry, block: number, offset = 0, length = 0): void {
  if (!Number.isInteger(block) || block < 0 || block >= geometry.blockCount) {
    throw new UbiError('EINVAL', 'out-of-range', `There is no block ${block} among ${geometry.blockCount}.`);
  }
  if (!Number.isInteger(offset) || offset < 0 || offset + length > geometry.blockSize) {
    const message = `${length} bytes at offset ${offset} do not lie in a ${geometry.blockSize}-byte block.`;
    throw new UbiError('EINVAL', 'out-of-range', message);
  }
}
