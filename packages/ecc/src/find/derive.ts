// A BCH layout that has no name, from the pages alone.
import { UbiError } from '@ubi/media';
import { withSwappedMark } from '../arrange.ts';
import { gather, REORDER, toHex, type Extent } from '../bits.ts';
import { checkLayout } from '../check-layout.ts';
import type { BchCode, PageLayout } from '../layout.ts';
import { isFull, type Evidence } from './evidence.ts';
import { bestFit } from './fit.ts';
import { findGenerator, type Word } from './generator.ts';
import { placeParity } from './place-parity.ts';
import { shapesOf, type Shape } from './shapes.ts';

const WORDS_IN_A_SET = 4;
/** Sets of words to try for a shape whose steps are 512 bytes. Longer steps get fewer, since each takes longer. */
const SETS = 48;
const LEAST_SETS = 20;

function polynomialOf(page: Uint8Array, extent: Extent, order: Uint8Array): bigint {
  const bytes = new Uint8Array(Math.ceil(extent[1] / 8));
  gather(page, [extent], bytes, order);
  return BigInt(`0x${toHex(bytes.map((byte) => order[byte]!))}`);
}

/** Different sets of different pages, spread over all of them, and the same on every run. */
function pickSet(count: number, round: number): number[] {
  const picked = new Set<number>();
  for (let state = Math.imul(round + 1, 0x9e3779b9); picked.size < WORDS_IN_A_SET;) {
    state = Math.imul(state, 1664525) + 1013904223;
    picked.add((state >>> 8) % count);
  }
  return [...picked];
}

/** Tries one set of a shape's words at each call. */
function searchOf(pages: readonly Uint8Array[], { bitOrder, data, firstParity }: Shape) {
  const [order, dataBits] = [REORDER[bitOrder], data[0]![0] + data[0]![1]];
  const words: Word[] = [];
  const wordOf = (index: number) =>
    (words[index] ??= {
      data: polynomialOf(pages[index]!, [0, dataBits], order),
      parity: polynomialOf(pages[index]!, firstParity, order),
    });
  const sets = Math.max(SETS * (4096 / data[0]![1]) ** 2, LEAST_SETS);
  return (round: number): BchCode | undefined => {
    const found =
      round < sets && findGenerator(pickSet(pages.length, round).map(wordOf), dataBits, firstParity[1]);
    return found
      ? { kind: 'bch', strength: found.strength, polynomial: found.polynomial, bitOrder }
      : undefined;
  };
}

function isSound(layout: PageLayout | undefined): layout is PageLayout {
  try {
    return layout !== undefined && !!checkLayout(layout);
  } catch (error) {
    if (error instanceof UbiError) return false;
    throw error;
  }
}

export function derive(evidence: Evidence): PageLayout | undefined {
  const full = { ...evidence, pages: evidence.pages.filter(isFull) };
  if (full.pages.length < WORDS_IN_A_SET) return undefined;
  const searches = shapesOf(full).map((shape) => ({
    shape,
    next: searchOf(full.pages, shape),
    tried: new Set<string>(),
  }));
  for (let round = 0; round < SETS; round++) {
    for (const { shape, next, tried } of searches) {
      const code = next(round);
      if (!code || tried.has(JSON.stringify(code))) continue;
      tried.add(JSON.stringify(code));
      const layout = placeParity(full, shape, code);
      if (!isSound(layout)) continue;
      const fit = bestFit([layout, withSwappedMark(layout)].filter(isSound), evidence);
      if (fit) return fit;
    }
  }
  return undefined;
}
