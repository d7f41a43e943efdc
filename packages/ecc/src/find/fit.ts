// Whether a layout is the one that wrote some pages.
import { toHex } from '../bits.ts';
import { bitOrderOf, parityBitsOf, type PageLayout } from '../layout.ts';
import { PageCodec, stepCodecsOf } from '../page-codec.ts';
import type { StepCodec } from '../step-codec.ts';
import { judgeUncorrected, type Evidence, type Verdict } from './evidence.ts';

interface Fit extends Verdict {
  readonly layout: PageLayout;
  /** How many different codewords had no flip. */
  readonly exact: number;
}

/** Steps to try at each place in the page. */
const ENOUGH_STEPS = 32;
/** A wrong layout is given up once this many more steps have failed than decoded. */
const MAX_DEFICIT = 6;
/** Chance makes a word exact once in 2 to the number of parity bits. All exact words must have this many together. */
const CONVINCING_BITS = 150;

/** The parity of the exact words at one place. Undefined unless most words there decode. */
function tryStep(step: StepCodec, layout: PageLayout, pages: readonly Uint8Array[]): string[] | undefined {
  const raw = new Uint8Array(pages[0]!.length);
  const exact: string[] = [];
  let [decoded, failed] = [0, 0];
  for (const page of pages) {
    raw.set(page);
    const { state, flips } = step.correct(raw);
    // All zeros or all ones is a codeword of many codes, and such parity is no parity at all.
    const isTrivial = [0, parityBitsOf(layout.code)].includes(step.parityZeros(page));
    if (state === 'erased' || (isTrivial && state === 'written')) continue;
    if (state === 'written') decoded++;
    else if (++failed > decoded + MAX_DEFICIT) return undefined;
    if (state === 'written' && flips === 0) exact.push(toHex(step.storedParity(page)));
    if (decoded === ENOUGH_STEPS) break;
  }
  return decoded >= failed ? exact : undefined;
}

function tryLayout(layout: PageLayout, evidence: Evidence): Fit | undefined {
  // Most layouts fail at once, so the other steps are set up only after the first.
  const first = tryStep(stepCodecsOf(layout, layout.steps.slice(0, 1))[0]!, layout, evidence.pages);
  if (!first) return undefined;
  const codec = new PageCodec(layout);
  const words = new Set(first);
  for (const step of codec.steps.slice(1)) {
    const exact = tryStep(step, layout, evidence.pages);
    if (!exact) return undefined;
    for (const word of exact) words.add(word);
  }
  const [raw, data] = [new Uint8Array(codec.rawSize), new Uint8Array(layout.pageSize)];
  const verdict = evidence.judge((page) => (raw.set(page), codec.decode(raw, data), data));
  const isExact = words.size * parityBitsOf(layout.code) >= CONVINCING_BITS;
  // Data that lies in one piece is read the same with or without the layout, so it needs no proof.
  const isInPlace = verdict.proven || (layout.name !== undefined && layout.data.length === 1);
  // A worn chip may have no exact word. Then it must be the corrections that make CRCs hold.
  const mends = () =>
    verdict.proven && verdict.held > judgeUncorrected(evidence, layout.data, bitOrderOf(layout)).held;
  return (isExact ? isInPlace : mends()) ? { layout, exact: words.size, ...verdict } : undefined;
}

/** A word of a strong code is also one of the weaker codes in its field, so the strongest that fits is the true one. */
export function bestFit(layouts: readonly PageLayout[], evidence: Evidence): PageLayout | undefined {
  const fits: Fit[] = [];
  for (const layout of [...layouts].sort((a, b) => parityBitsOf(b.code) - parityBitsOf(a.code))) {
    if (fits[0] && parityBitsOf(layout.code) < parityBitsOf(fits[0].layout.code)) break;
    const fit = tryLayout(layout, evidence);
    if (fit) fits.push(fit);
  }
  return fits.sort((a, b) => b.held - a.held || b.exact - a.exact)[0]?.layout;
}
