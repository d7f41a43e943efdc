// A raw dump whose ECC is known. Its headers are found in the file as in any dump with spare bytes, so that every
// position is one in the file. Its blocks are then read and written through the code, which lies outside this package.
import type { Warning } from '@ubi/media';
import type { ByteSource } from './byte-source.ts';
import type { FoundImage } from './find/found.ts';
import type { Spare } from './find/grid.ts';

/** Positions here count data bytes alone, from the first page. */
export interface Correction extends Spare {
  /** The file itself. */
  readonly file: ByteSource;
  /** Where the first page starts in it. */
  readonly offset: number;
  /** The corrected data. If it is a `ByteStore`, what is written to it gets its parity. */
  readonly data: ByteSource;
  /** Whether ECC failed in this range when it was last read. */
  isDamaged(position: number, length: number): boolean;
  /**
   * Looks over the blocks that an edit may write, and throws if they cannot be written as the controller would.
   * `damaged` lists the positions of the uncorrectable pages, but for a block's last, which a kill may have torn.
   */
  review(blocks: readonly number[], pebSize: number): Promise<{ warnings: Warning[]; damaged: number[] }>;
}

/** Reads as the file would, if each page were its corrected data and then its spare bytes. */
export interface CorrectedSource extends ByteSource {
  readonly correction: Correction;
}

export const correctionOf = (source: object | undefined) =>
  (source as Partial<CorrectedSource> | undefined)?.correction;

/** Where to read and write an image's blocks. */
export interface BlockSource {
  readonly source: ByteSource;
  readonly found: FoundImage;
  readonly isDamaged?: (position: number, length: number) => boolean;
}

/** In a corrected dump that is its data, which has no spare bytes. */
export function blockSourceOf(source: ByteSource, found: FoundImage): BlockSource {
  const correction = correctionOf(source);
  if (!correction) return { source, found };
  const { pageSize, spareSize, data } = correction;
  const inData = (bytes: number) => Math.ceil(bytes / (pageSize + spareSize)) * pageSize;
  return {
    source: data,
    found: {
      ...found,
      spare: undefined,
      offset: inData(found.offset - correction.offset),
      end: inData(found.end - correction.offset),
      shifts: found.shifts?.map(({ block, bytes }) => ({ block, bytes: inData(bytes) })),
    },
    isDamaged: (position, length) => correction.isDamaged(position, length),
  };
}
