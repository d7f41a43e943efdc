import type { LifeMoment, LifetimeReport } from './types.ts';

export interface Axes {
  /** What the horizontal axis counts. */
  readonly unit: string;
  readonly positionOf: (moment: LifeMoment) => number;
  /** Where each axis ends. */
  readonly right: number;
  readonly top: number;
}

const SIZES = ['bytes', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB'];
const DAYS_PER_YEAR = 365.25;

/** Time if the report has it, and else data, in the largest unit that the longest life has a few of. */
export function chooseAxes({ policies, endurance }: LifetimeReport): Axes {
  const ends = policies.map(({ readOnly }) => readOnly);
  const last = ends.reduce((a, b) => (b.bytes > a.bytes ? b : a));
  let unit: string;
  let positionOf: Axes['positionOf'];
  if (last.days === undefined) {
    const power = Math.max(
      0,
      SIZES.findIndex((_, at) => last.bytes < 4 * 1024 ** (at + 1) || at === SIZES.length - 1),
    );
    [unit, positionOf] = [`${SIZES[power]} written`, ({ bytes }) => bytes / 1024 ** power];
  } else {
    const inYears = last.days > 2 * DAYS_PER_YEAR;
    [unit, positionOf] = [
      inYears ? 'years' : 'days',
      ({ days = 0 }) => (inYears ? days / DAYS_PER_YEAR : days),
    ];
  }
  const top = Math.max(endurance, ...ends.map(({ eraseCounts }) => eraseCounts.max));
  return { unit, positionOf, right: positionOf(last) || 1, top };
}

/** Round numbers from 0 up to `end`, at most `most` steps apart. */
export function ticks(end: number, most: number): number[] {
  const power = 10 ** Math.floor(Math.log10(end / most));
  const step = power * [1, 2, 5, 10].find((factor) => end / (factor * power) <= most + 1e-9)!;
  return Array.from({ length: Math.floor(end / step + 1e-9) + 1 }, (_, index) =>
    Number((index * step).toPrecision(6)),
  );
}
