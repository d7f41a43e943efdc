import {
  checkLayout,
  deriveLayout,
  findLayout,
  namedLayout,
  namedLayouts,
  RawDump,
  type Evidence,
  type PageLayout,
  type PageSizes,
} from '@ubi/ecc';
import type { ByteSource, FindOptions } from '@ubi/image';
import { UbiError } from '@ubi/media';
import { gatherEvidence } from './sample.ts';
import type { RawGrid } from './sight.ts';

/** In bytes. */
const leadOf = ({ data }: PageLayout) => Math.floor(data[0]![0] / 8);

/** `page` is where any one page starts. */
function through(file: ByteSource, layout: PageLayout, page: number): RawDump {
  const rawSize = layout.pageSize + layout.spareSize;
  return new RawDump(file, layout, { offset: Math.min(((page % rawSize) + rawSize) % rawSize, file.size) });
}

/** Each way in which the file's pages may lie, the likeliest first. */
async function* readings(file: ByteSource, grids: readonly RawGrid[]) {
  for (const grid of grids) {
    const named = namedLayouts(grid);
    // Most files start with a page. Some have a programmer's header first.
    const inFile = grid.position % (grid.pageSize + grid.spareSize);
    const leads = new Set([...(inFile < grid.spareSize ? [inFile] : []), ...named.map(leadOf)]);
    for (const lead of [...leads].filter((bytes) => bytes <= grid.position)) {
      const evidence = await gatherEvidence(file, grid, lead);
      yield { named, evidence, start: grid.position - lead, mayDerive: lead === 0 || lead === inFile };
      // Data that is whole as it lies leaves no other reading.
      if (lead === 0 && evidence.judge((raw) => raw.subarray(0, grid.pageSize)).proven) return;
    }
  }
}

/** Named layouts are tried on all readings before the slower search for one that has no name. */
async function detect(file: ByteSource, grids: readonly RawGrid[]): Promise<RawDump | undefined> {
  const seen: { evidence: Evidence; start: number }[] = [];
  for await (const { named, evidence, start, mayDerive } of readings(file, grids)) {
    const layout = findLayout(evidence, named);
    if (layout) return through(file, layout, start);
    if (mayDerive) seen.push({ evidence, start });
  }
  for (const { evidence, start } of seen) {
    const layout = deriveLayout(evidence);
    if (layout) return through(file, layout, start);
  }
  return undefined;
}

/** A name leaves the sizes open, and how unused spare bytes are filled. The dump settles both if it can. */
async function applyName(file: ByteSource, grids: readonly RawGrid[], name: string, hints: FindOptions) {
  let refusal = new UbiError(
    'EINVAL',
    'bad-geometry',
    'The file shows no spare bytes for `ecc` to apply to. If it has some, give `pageSize` and `spareSize`.',
  );
  let fallback: RawDump | undefined;
  for (const grid of grids) {
    try {
      const layout = namedLayout(name, grid);
      const start = grid.position - leadOf(layout);
      const fitted = start >= 0 && findLayout(await gatherEvidence(file, grid, leadOf(layout)), [layout]);
      if (fitted) return through(file, fitted, start);
      fallback ??= through(file, layout, start);
    } catch (error) {
      if (!(error instanceof UbiError && error.reason === 'bad-layout')) throw error;
      refusal = error;
    }
  }
  const { pageSize, spareSize, offset = 0 } = hints;
  if (!fallback && pageSize && spareSize)
    return through(file, namedLayout(name, { pageSize, spareSize }), offset);
  if (!fallback) throw refusal;
  return fallback;
}

export function checkSizesAgree(layout: PageLayout, hints: Partial<PageSizes>): void {
  const { pageSize, spareSize } = layout;
  if ((hints.pageSize ?? pageSize) !== pageSize || (hints.spareSize ?? spareSize) !== spareSize) {
    const message = `The layout is for pages of ${pageSize} bytes with ${spareSize} spare ones, which \`pageSize\` or \`spareSize\` contradicts.`;
    throw new UbiError('EINVAL', 'bad-geometry', message);
  }
}

/** The file through its code: the one in `ecc`, or else the one that it shows. */
export async function findCode(
  file: ByteSource,
  grids: readonly RawGrid[],
  { ecc, ...hints }: FindOptions & { readonly ecc?: string | PageLayout },
): Promise<RawDump | undefined> {
  if (ecc === undefined) return detect(file, grids);
  if (typeof ecc === 'string') return applyName(file, grids, ecc, hints);
  const layout = checkLayout(ecc);
  checkSizesAgree(layout, hints);
  return through(file, layout, grids[0] ? grids[0].position - leadOf(layout) : (hints.offset ?? 0));
}
