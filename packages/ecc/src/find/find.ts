import { UbiError } from '@ubi/media';
import { checkPageSizes } from '../check-layout.ts';
import type { PageLayout } from '../layout.ts';
import { namedLayouts } from '../named.ts';
import { derive } from './derive.ts';
import type { Evidence } from './evidence.ts';
import { bestFit } from './fit.ts';
import { withHabitsOf } from './habits.ts';

function hasPages(evidence: Evidence): boolean {
  checkPageSizes(evidence);
  const rawSize = evidence.pageSize + evidence.spareSize;
  if (evidence.pages.every((page) => page.length === rawSize)) return evidence.pages.length > 0;
  throw new UbiError('EINVAL', 'bad-data', `Each raw page must have ${rawSize} bytes.`);
}

/** The one of `candidates` that wrote these pages, if any did. By default, all named layouts are tried. */
export function findLayout(evidence: Evidence, candidates?: readonly PageLayout[]): PageLayout | undefined {
  if (!hasPages(evidence)) return undefined;
  const startsRight = ({ data }: PageLayout) => data[0]![0] === (evidence.lead ?? 0) * 8;
  const fit = bestFit((candidates ?? namedLayouts(evidence)).filter(startsRight), evidence);
  return fit && withHabitsOf(fit, evidence.pages);
}

/** Works out a BCH layout with its parity in the spare bytes or after each step. It needs steps that have no flip. */
export function deriveLayout(evidence: Evidence): PageLayout | undefined {
  const fit = hasPages(evidence) ? derive(evidence) : undefined;
  return fit && withHabitsOf(fit, evidence.pages);
}
