import type { Geometry } from '@ubi/mtd';

/** Tiny, so that an attach takes a fraction of a millisecond. A fastmap takes three of their blocks. */
const SHAPES = {
  'NAND with sub-pages': { kind: 'nand', blockSize: 4096, pageSize: 256, subPageSize: 64 },
  'NAND without sub-pages': { kind: 'nand', blockSize: 4096, pageSize: 256 },
  NOR: { kind: 'nor', blockSize: 4096, pageSize: 1 },
} as const;

export type ChipName = keyof typeof SHAPES;
export const CHIP_NAMES = Object.keys(SHAPES) as ChipName[];

/** An attach by fastmap reads the first 64 blocks anyway, so it is only tested by those past them. */
export function geometryOf(name: ChipName, fastmap: boolean): Geometry {
  // As a partition of a larger chip, it has a reserve of five blocks.
  return { ...SHAPES[name], blockCount: fastmap ? 88 : 24, chipBlockCount: 256 };
}
