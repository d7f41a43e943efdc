import { surveyPages, type DamagedPage } from '@ubi/ecc';
import type { CopyOptions } from '@ubi/image';
import type { Opened } from './open.ts';

/** What ECC finds in one block. Pages are counted from the block's first. */
export interface BlockFlips {
  readonly block: number;
  /** How many bits were corrected. */
  readonly flips: number;
  /** The most in one page. */
  readonly worstFlips: number;
  /** Erased pages with a flip, which a programmer would take for data. */
  readonly erasedWithFlips: number;
  readonly uncorrectable: readonly DamagedPage[];
  /** The last page that is not erased. */
  readonly lastWritten?: number;
}

/** Reads every page of the image. Without a code there is nothing to count, and the list is empty. */
export async function countFlips({ ubi, raw }: Opened, options: CopyOptions = {}): Promise<BlockFlips[]> {
  if (!raw) return [];
  const { pebSize, blockCount } = ubi.info();
  const all: BlockFlips[] = [];
  for (const { block, position } of ubi.blocks()) {
    options.signal?.throwIfAborted();
    const first = (position - raw.offset) / raw.codec.rawSize;
    const { flips, worstFlips, erasedWithFlips, damaged, lastWritten } = await surveyPages(
      raw,
      first,
      pebSize / raw.codec.layout.pageSize,
    );
    const uncorrectable = damaged.map((page) => ({ ...page, page: page.page - first }));
    all.push({
      block,
      flips,
      worstFlips,
      erasedWithFlips,
      uncorrectable,
      lastWritten: lastWritten === undefined ? undefined : lastWritten - first,
    });
    options.onProgress?.((block + 1) * pebSize, blockCount * pebSize);
  }
  return all;
}
