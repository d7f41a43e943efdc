// What a raw dump's ECC says of its health.
import type { DamagedPage } from '@ubi/ecc';
import {
  checkImage,
  type BlockInfo,
  type CheckReport,
  type CopyOptions,
  type Finding,
  type UbiImage,
} from '@ubi/image';
import { counted, LAYOUT_VOLUME_ID, printableName } from '@ubi/media';
import { countFlips, type BlockFlips } from './flips.ts';
import { findLostFiles, type LostFile } from './lost-files.ts';
import { infoWithEcc, NOT_CORRECTED, type Opened } from './open.ts';

/** Past this, the code is more likely wrong than the pages. */
const MAX_PAGES_NAMED = 1000;
const MAX_FILES_NAMED = 8;
const CUT_CAUSES: readonly BlockInfo['cause'][] = ['damaged', 'torn-copy', 'unformatted'];

const sum = (blocks: readonly BlockFlips[], of: (block: BlockFlips) => number) =>
  blocks.reduce((total, block) => total + of(block), 0);

function describeFlips(blocks: readonly BlockFlips[]): Finding {
  const flips = sum(blocks, (block) => block.flips);
  const worst = blocks.reduce((most, block) => Math.max(most, block.worstFlips), 0);
  const erased = sum(blocks, (block) => block.erasedWithFlips);
  const details = flips
    ? `, at most ${worst} in a page. ${counted(erased, 'erased page has', 'erased pages have')} one`
    : '';
  return {
    severity: 'note',
    reason: 'corrected-flips',
    message: `ECC corrected ${counted(flips, 'flipped bit')}${details}.`,
  };
}

class PageNamer {
  readonly #ubi: UbiImage;
  readonly #info: ReturnType<UbiImage['info']>;
  readonly #lost = new Map<number, Promise<LostFile[]>>();

  constructor(ubi: UbiImage) {
    this.#ubi = ubi;
    this.#info = ubi.info();
  }

  /** What lies in a page, and the paths of the files that it costs. */
  async contentOf(
    { state, vid }: BlockInfo,
    { page, ranges }: DamagedPage,
  ): Promise<{ what: string; paths: string[] }> {
    const { pageSize, dataOffset, volumes, unreadable } = this.#info;
    const start = page * pageSize - dataOffset;
    if (state === 'corrupt') return { what: 'a block whose header is lost', paths: [] };
    if (state !== 'used') return { what: 'no data of a volume', paths: [] };
    const volume = volumes.find(({ id }) => id === vid!.volumeId);
    const other = vid!.volumeId === LAYOUT_VOLUME_ID ? 'the volume table' : `volume ${vid!.volumeId}`;
    const owner = `LEB ${vid!.leb} of ${volume ? `volume "${printableName(volume.name)}"` : other}`;
    if (start < 0) return { what: `the headers of ${owner}`, paths: [] };
    const what = `${owner}, at offset ${start + (ranges[0]?.offset ?? 0)}`;
    if (!volume || unreadable) return { what, paths: [] };
    if (!this.#lost.has(volume.id)) this.#lost.set(volume.id, findLostFiles(this.#ubi.volume(volume.id)));
    const hit = (await this.#lost.get(volume.id)!).filter(
      ({ place }) =>
        place.leb === vid!.leb &&
        ranges.some(
          ({ offset, length }) =>
            start + offset < place.offset + place.length && place.offset < start + offset + length,
        ),
    );
    return { what, paths: [...new Set(hit.map(({ path }) => path))] };
  }
}

async function describePage(
  namer: PageNamer,
  block: BlockInfo,
  flips: BlockFlips,
  page: DamagedPage,
): Promise<Finding> {
  const { what, paths } = await namer.contentOf(block, page);
  const named = paths.slice(0, MAX_FILES_NAMED).map((path) => printableName(`/${path}`));
  const files = paths.length
    ? `, and costs ${named.join(', ')}${paths.length > named.length ? ' and more' : ''}`
    : '';
  // A cut tears the last page that was written, or any in a block that was being erased.
  const wasCut = CUT_CAUSES.includes(block.cause);
  const isLast = page.page === flips.lastWritten;
  const isTorn = paths.length === 0 && (isLast ? wasCut || page.lacksParity : wasCut && !block.ec);
  const volumeId =
    block.state === 'used' && block.vid!.volumeId < LAYOUT_VOLUME_ID ? block.vid!.volumeId : undefined;
  const message = `Page ${page.page} of block ${block.block} is uncorrectable${isTorn ? ', as a power cut leaves it' : ': it has more flipped bits than ECC corrects'}. It holds ${what}${files}.`;
  const kind = isTorn
    ? ({ severity: 'note', reason: 'torn-page' } as const)
    : ({ severity: 'damage', reason: 'uncorrectable' } as const);
  return { ...kind, message, blocks: [block.block], volumeId };
}

export const straysIn = ({ findings }: CheckReport) =>
  findings.flatMap(({ reason, blocks = [] }) => (reason === 'other-data' ? blocks : []));

/** Bad blocks, and those that hold other data than UBI's, are passed over. */
async function checkPages(
  ubi: UbiImage,
  all: readonly BlockFlips[],
  report: CheckReport,
): Promise<Finding[]> {
  const [blocks, isStray] = [ubi.blocks(), new Set(straysIn(report))];
  const own = all.filter(
    ({ block }) => !['bad', 'blank'].includes(blocks[block]!.state) && !isStray.has(block),
  );
  const findings = [describeFlips(own)];
  const namer = new PageNamer(ubi);
  const pages = own.flatMap((flips) => flips.uncorrectable.map((page) => ({ flips, page })));
  for (const { flips, page } of pages.slice(0, MAX_PAGES_NAMED))
    findings.push(await describePage(namer, blocks[flips.block]!, flips, page));
  if (pages.length > MAX_PAGES_NAMED) {
    const message = `${counted(pages.length - MAX_PAGES_NAMED, 'more page is', 'more pages are')} uncorrectable. The code may be the wrong one: see \`ecc\`.`;
    findings.push({ severity: 'damage', reason: 'uncorrectable', message });
  }
  return findings;
}

/** UBI's own report, and with it what a raw dump's pages show. */
export async function checkWithEcc(opened: Opened, options?: CopyOptions): Promise<CheckReport> {
  const { ubi, raw } = opened;
  const report = await checkImage(ubi, options);
  const findings = raw ? await checkPages(ubi, await countFlips(opened, options), report) : [];
  if (infoWithEcc(opened).warningReasons.includes(NOT_CORRECTED.reason))
    findings.push({ severity: 'warning', ...NOT_CORRECTED });
  const damage = findings.filter(({ severity }) => severity === 'damage');
  return {
    ...report,
    healthy: report.healthy && damage.length === 0,
    findings: [...damage, ...report.findings, ...findings.filter(({ severity }) => severity !== 'damage')],
  };
}
