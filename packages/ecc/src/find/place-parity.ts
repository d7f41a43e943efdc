// Once the code is known: where each step's parity lies, how many constant bits it covers, and its mask.
import { complement, joined, lengthOf, overlaps, REORDER, toHex, type Extent } from '../bits.ts';
import { generatorOf } from '../codes/bch.ts';
import { fieldOf } from '../codes/field.ts';
import { timesX } from '../codes/polynomial.ts';
import { parityBitsOf, rawBitsOf, type BchCode, type PageLayout, type Step } from '../layout.ts';
import { stepCodecsOf } from '../page-codec.ts';
import { tally, type Evidence } from './evidence.ts';
import type { Shape } from './shapes.ts';

const PAIRS = 48;
const LEAST_VOTES = 2;

const BINARY = Array.from({ length: 256 }, (_, byte) => byte.toString(2).padStart(8, '0'));

/** As a string of 0 and 1, in which `indexOf` finds a parity at any bit. */
function spell(bytes: Uint8Array, [start, length]: Extent, order: Uint8Array): string {
  const digits = Array.from(
    bytes.subarray(start >> 3, Math.ceil((start + length) / 8)),
    (byte) => BINARY[order[byte]!],
  );
  return digits.join('').slice(start & 7, (start & 7) + length);
}

/** What a step covers before its constant bits. The first also covers whatever precedes it. */
const messageOf = ({ data }: Shape, index: number): Extent =>
  index === 0 ? [0, data[0]![0] + data[0]![1]] : data[index]!;

/** The XOR of two pages is free of all that is constant, so there each step's plain parity shows. */
function differencesOf(pages: readonly Uint8Array[]): Uint8Array[] {
  const differences: Uint8Array[] = [];
  // Neighbours first. A few pages need every pair, so that each step has some without a flip.
  for (let apart = 1; apart < pages.length; apart++) {
    for (let index = apart; index < pages.length && differences.length < PAIRS; index++)
      differences.push(pages[index]!.map((byte, at) => byte ^ pages[index - apart]![at]!));
  }
  return differences;
}

interface Place {
  readonly start: number;
  /** How many constant bits the code takes in after the data. */
  readonly constantBits: number;
}

function findPlaces(evidence: Evidence, shape: Shape, code: BchCode): Place[] | undefined {
  const [order, bits] = [REORDER[code.bitOrder], parityBitsOf(code)];
  const generator = generatorOf(fieldOf(code.polynomial), code.strength);
  const gaps = complement(shape.data, rawBitsOf(evidence));
  const differences = differencesOf(evidence.pages);
  const spelt = differences.map((page) => gaps.map((gap) => spell(page, gap, order)));
  const mostConstant = Math.min(
    lengthOf(gaps) - bits,
    fieldOf(code.polynomial).order - bits - messageOf(shape, 0)[1],
  );
  const bare = shape.data.map((_, index): Step => ({ covered: [messageOf(shape, index)], parity: [] }));
  const places: Place[] = [];
  for (const step of stepCodecsOf({ ...evidence, code, data: shape.data, steps: bare })) {
    // Every step covers as many constant bits as the first.
    const [least, most] = places[0] ? [places[0].constantBits, places[0].constantBits] : [0, mostConstant];
    const votes: string[] = [];
    differences.forEach((page, pair) => {
      let parity = BigInt(`0b${spell(step.difference(page), [0, bits], order)}`);
      for (
        let constantBits = 0;
        parity && constantBits <= most;
        constantBits++, parity = timesX(parity, generator)
      ) {
        if (constantBits < least) continue;
        const wanted = parity.toString(2).padStart(bits, '0');
        spelt[pair]!.forEach((text, gap) => {
          for (let at = -1; (at = text.indexOf(wanted, at + 1)) >= 0;)
            votes.push(`${gaps[gap]![0] + at} ${constantBits}`);
        });
      }
    });
    const [winner = '', count = 0] = tally(votes)[0] ?? [];
    if (count < LEAST_VOTES) return undefined;
    const [start, constantBits] = winner.split(' ').map(Number) as [number, number];
    places.push({ start, constantBits });
  }
  return places;
}

/** The layout of that shape and code, if the pages have a parity for every step. */
export function placeParity(evidence: Evidence, shape: Shape, code: BchCode): PageLayout | undefined {
  const places = findPlaces(evidence, shape, code);
  if (!places) return undefined;
  const bits = parityBitsOf(code);
  const parity = places.map(({ start }): Extent => [start, bits]);
  const messages = shape.data.map((_, index) => messageOf(shape, index));
  // Constant bits could lie anywhere. They are taken to be those before the parity, if that has room for them.
  const constant = places.map(({ start, constantBits }): Extent => [start - constantBits, constantBits]);
  const areStored = !overlaps(constant, [...messages, ...parity]);
  const steps = places.map(({ constantBits }, index): Step => ({
    covered: joined([messages[index]!, ...(areStored ? [constant[index]!] : [])]),
    ...(!areStored && constantBits > 0 && { padding: constantBits }),
    parity: [parity[index]!],
  }));
  const { pageSize, spareSize, pages } = evidence;
  const layout = { pageSize, spareSize, code, data: joined(shape.data), steps };
  const masks = stepCodecsOf(layout).map(
    (step) =>
      tally(pages.map((page) => toHex(step.difference(page).subarray(0, Math.ceil(bits / 8)))))[0]![0],
  );
  return {
    ...layout,
    steps: steps.map((step, index) => (/^0*$/.test(masks[index]!) ? step : { ...step, mask: masks[index] })),
  };
}
