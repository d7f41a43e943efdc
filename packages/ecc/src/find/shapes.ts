// Where an unknown layout may keep its data, and where the parity of its first step may then lie.
import { BIT_ORDERS, inBytes, type BitOrder, type Extent } from '../bits.ts';
import { MAX_FIELD_DEGREE, MIN_FIELD_DEGREE } from '../codes/bch.ts';
import { judgeUncorrected, tally, type Evidence } from './evidence.ts';

export interface Shape {
  readonly bitOrder: BitOrder;
  /** One for each step. */
  readonly data: readonly Extent[];
  /** Holds all of the first step's parity, and nothing else that varies. */
  readonly firstParity: Extent;
}

const STEP_SIZES = [512, 1024, 2048, 256];
/** Longer steps have too many ways to be packed by the bit, and no controller is known to do it. */
const MAX_PACKED_STEP = 1024;
/** Strides to try, where CRCs do not single one out. */
const MAX_STRIDES = 3;

const stepsOf = ({ pageSize, lead = 0 }: Evidence, stepSize: number, gapBits: number) =>
  Array.from({ length: pageSize / stepSize }, (_, index): Extent => [
    lead * 8 + index * (stepSize * 8 + gapBits),
    stepSize * 8,
  ]);

const stepSizesOf = ({ pageSize }: Evidence) => STEP_SIZES.filter((size) => pageSize % size === 0);

/** The lengths that a parity can have, from `least` to `most` bits. */
function parityLengths(least: number, most: number): number[] {
  const lengths = new Set<number>();
  for (let degree = MIN_FIELD_DEGREE; degree <= MAX_FIELD_DEGREE; degree++)
    for (let bits = degree; bits <= most; bits += degree) if (bits >= least) lengths.add(bits);
  return [...lengths];
}

/** The data in one piece. The spare bytes that vary from page to page are the parity. */
function inSpare(evidence: Evidence): Shape[] {
  const { pages, pageSize, spareSize, lead = 0 } = evidence;
  const varying: number[] = [];
  for (let at = lead + pageSize; at < pageSize + spareSize; at++)
    if (tally(pages.map((page) => page[at]))[0]![1] < pages.length * 0.85) varying.push(at);
  if (varying.length === 0) return [];
  const start = varying[0]!;
  const span = varying.at(-1)! + 1 - start;
  const firstRun = varying.filter((at, index) => at === start + index).length;
  return stepSizesOf(evidence).flatMap((stepSize) => {
    const data = stepsOf(evidence, stepSize, 0);
    const packed =
      firstRun === span ? parityLengths(((span - 1) * 8 + 1) / data.length, (span * 8) / data.length) : [];
    const share = Math.ceil(span / data.length);
    const lengths = new Set([share * 8, Math.min(firstRun, share) * 8, ...packed]);
    return [...lengths].flatMap((bits) =>
      BIT_ORDERS.map((bitOrder): Shape => ({ bitOrder, data, firstParity: [start * 8, bits] })),
    );
  });
}

/** Parity after each step. The gap between steps is the one under which the most CRCs hold. */
function interleaved(evidence: Evidence, heldInOnePiece: number): Shape[] {
  const { pageSize, spareSize, lead = 0 } = evidence;
  const judged = stepSizesOf(evidence)
    .filter((stepSize) => stepSize < pageSize)
    .flatMap((stepSize) => {
      const most = Math.floor(((spareSize - lead) * 8 * stepSize) / pageSize);
      const wholeBytes = Array.from({ length: Math.max((most >> 3) - 1, 0) }, (_, index) => (index + 2) * 8);
      const packed = parityLengths(0, stepSize > MAX_PACKED_STEP ? 0 : most).filter((bits) => bits % 8 !== 0);
      const tries = [
        ...wholeBytes.map((gap) => ({ gap, orders: BIT_ORDERS })),
        ...packed.flatMap((gap) => BIT_ORDERS.map((order) => ({ gap, orders: [order] }))),
      ];
      return tries.map(({ gap, orders }) => {
        const data = stepsOf(evidence, stepSize, gap);
        const firstParity: Extent = [(lead + stepSize) * 8, gap];
        return { orders, data, firstParity, held: judgeUncorrected(evidence, data, orders[0]!).held };
      });
    });
  const most = Math.max(...judged.map(({ held }) => held));
  return judged
    .filter(({ held }) => held > heldInOnePiece && held === most)
    .slice(0, MAX_STRIDES)
    .flatMap(({ orders, data, firstParity }) => orders.map((bitOrder) => ({ bitOrder, data, firstParity })));
}

export function shapesOf(evidence: Evidence): Shape[] {
  const { held, proven } = judgeUncorrected(
    evidence,
    [inBytes(evidence.lead ?? 0, evidence.pageSize)],
    'msb',
  );
  const better = proven ? [] : interleaved(evidence, held);
  return better.length > 0 ? better : inSpare(evidence);
}
