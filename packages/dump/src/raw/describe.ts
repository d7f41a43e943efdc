import { strengthOf, type PageLayout } from '@ubi/ecc';
import { counted } from '@ubi/media';

/** The code that a raw dump is read through. */
export interface EccInfo {
  /** Unknown if the layout was worked out from the dump. */
  readonly name?: string;
  /** How many flipped bits it corrects in each step. */
  readonly strength: number;
  readonly stepsPerPage: number;
  /** For people. */
  readonly description: string;
  /** What the option `ecc` takes. */
  readonly layout: PageLayout;
}

export function describeEcc(layout: PageLayout): EccInfo {
  const { name, code, steps, pageSize } = layout;
  const strength = strengthOf(layout);
  const kind = code.kind === 'bch' ? `BCH with polynomial 0x${code.polynomial.toString(16)}` : 'Hamming';
  const power = `${counted(strength, 'bit')} in ${Math.round(pageSize / steps.length)} bytes`;
  const description = `${name ?? 'a layout with no name'}: ${kind}, corrects ${power}`;
  return { name, strength, stepsPerPage: steps.length, description, layout };
}
