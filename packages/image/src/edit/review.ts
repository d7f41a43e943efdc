import { UbiError, type Warning } from '@ubi/media';
import { blockSourceOf, correctionOf } from '../correction.ts';
import { blockPosition } from '../find/grid.ts';
import type { ImageState } from '../read/state.ts';
import type { Terms } from './terms.ts';

/** Refuses a raw dump that cannot be written safely, and tells what an edit leaves in one that can. */
export async function reviewRawDump({ file, survey, compact }: ImageState, terms: Terms): Promise<Warning[]> {
  const correction = correctionOf(file?.source);
  if (!file || !correction) return [];
  const { found } = blockSourceOf(file.source, file.found);
  const strays = new Set(terms.strays);
  const own = found.blocks.flatMap((kind, block) =>
    terms.bad.includes(kind) || kind === 'leftover' || strays.has(block) ? [] : blockPosition(found, block),
  );
  const { warnings, damaged } = await correction.review(own, found.pebSize);
  const isInData = (offset: number) =>
    offset % found.pebSize >= found.identity.dataOffset &&
    survey.blocks[Math.floor(offset / found.pebSize)]!.state === 'used';
  // Packing moves blocks, and the new parity would pass the damage off as data.
  if (compact && damaged.some((position) => isInData(position - found.offset))) {
    const message =
      'The image has data that ECC cannot correct: see `checkImage`. Strip the spare bytes with `convertImage`, and edit the result.';
    throw new UbiError('EBADMSG', 'uncorrectable', message);
  }
  return warnings;
}
