// The state of a run of pages, such as a block.
import { isErased } from '@ubi/media';
import { ZERO_BITS } from './bits.ts';
import { strengthOf } from './layout.ts';
import type { PageCodec } from './page-codec.ts';
import type { RawDump, VisitedPage } from './raw-dump.ts';

export interface DamagedPage {
  readonly page: number;
  /** The bytes of its data that lie in uncorrectable steps. */
  readonly ranges: readonly { readonly offset: number; readonly length: number }[];
  /** The parity of one of those is still erased, as after a write that was cut short. */
  readonly lacksParity: boolean;
}

export interface PageSurvey {
  /** In written and erased pages alike. */
  flips: number;
  /** The most in one page. */
  worstFlips: number;
  /** Erased pages with a flip, which a programmer would take for data. */
  erasedWithFlips: number;
  readonly damaged: DamagedPage[];
  /** The last page that is not erased. */
  lastWritten?: number;
  /** Written pages in which the code finds no flip. They are counted only with `encodeAgain`, as are the next two. */
  clean: number;
  /** Clean pages that do not come out the same. A flip in an unused spare byte does that. */
  inexact: number;
  /** Those of them whose spare bytes hold more than flips explain. */
  readonly unexplained: number[];
}

/** More cleared bits than this, in the unused bytes of a page that has no other flip, were written there. */
const MAX_STRAY_FLIPS = 3;

/** The bits in which a page differs from what its data encodes to, and how many of those the page has cleared. */
export function compareEncoded(
  codec: PageCodec,
  { raw, data }: Pick<VisitedPage, 'raw' | 'data'>,
  erased: readonly number[],
) {
  const encoded = codec.encode(data, { erased });
  let [differing, cleared] = [0, 0];
  for (let at = 0; at < raw.length; at++) {
    if (raw[at] === encoded[at]) continue;
    differing += 8 - ZERO_BITS[raw[at]! ^ encoded[at]!]!;
    cleared += 8 - ZERO_BITS[~raw[at]! & encoded[at]!]!;
  }
  return { differing, cleared };
}

function judgeEncoding(codec: PageCodec, visited: VisitedPage, survey: PageSurvey): void {
  const { erased } = visited.health;
  // A step of 0xFF may have been written or left out.
  const results = (erased.length ? [erased, []] : [erased]).map((steps) =>
    compareEncoded(codec, visited, steps),
  );
  survey.clean++;
  if (results.every(({ differing }) => differing > 0)) survey.inexact++;
  if (results.every(({ cleared }) => cleared > MAX_STRAY_FLIPS)) survey.unexplained.push(visited.page);
}

function describeDamage(codec: PageCodec, { page, raw, health }: VisitedPage): DamagedPage {
  const ranges = health.uncorrectable
    .flatMap((step) => codec.dataOfStep[step]!)
    .map(([start, bits]) => ({ offset: start >> 3, length: Math.ceil((start + bits) / 8) - (start >> 3) }));
  const lacksParity = health.uncorrectable.some(
    (step) => codec.steps[step]!.parityZeros(raw) <= strengthOf(codec.layout),
  );
  return { page, ranges, lacksParity };
}

/** With `encodeAgain`, it also tells whether writing would give pages like the dump's own. */
export async function surveyPages(
  dump: RawDump,
  first: number,
  count: number,
  { encodeAgain = false }: { readonly encodeAgain?: boolean } = {},
): Promise<PageSurvey> {
  const { codec } = dump;
  const survey: PageSurvey = {
    flips: 0,
    worstFlips: 0,
    erasedWithFlips: 0,
    damaged: [],
    clean: 0,
    inexact: 0,
    unexplained: [],
  };
  await dump.visit(first, count, (visited) => {
    const { page, raw, health } = visited;
    let { flips } = health;
    if (health.erased.length === codec.steps.length) {
      // No code covers the unused spare bytes, but a programmer sees them.
      if (!isErased(raw)) flips += raw.reduce((sum, byte) => sum + ZERO_BITS[byte]!, 0);
      if (flips > 0) survey.erasedWithFlips++;
    } else {
      survey.lastWritten = page;
      if (health.uncorrectable.length > 0) survey.damaged.push(describeDamage(codec, visited));
      else if (encodeAgain && flips === 0) judgeEncoding(codec, visited, survey);
    }
    survey.flips += flips;
    survey.worstFlips = Math.max(survey.worstFlips, flips);
  });
  return survey;
}
