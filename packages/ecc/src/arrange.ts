// Ways to rearrange a layout that several controllers share.
import { complement, joined, moved, overlaps, type Extent } from './bits.ts';
import { rawBitsOf, type PageLayout } from './layout.ts';

/**
 * The data that would land on the bad-block mark goes to the page's first byte instead. Undefined if no whole byte of
 * data lands there, or if the first byte is taken.
 */
export function withSwappedMark(layout: PageLayout): PageLayout | undefined {
  const mark = layout.pageSize * 8;
  const holdsMark = ([start, length]: Extent) => start <= mark && mark + 8 <= start + length;
  if (!layout.data.some(holdsMark) || overlaps(layout.data, [[0, 8]])) return undefined;
  const swapped: Extent[] = [
    [mark, 8],
    [8, mark - 8],
    [0, 8],
    [mark + 8, rawBitsOf(layout) - mark - 8],
  ];
  return { ...layout, data: moved(layout.data, swapped) };
}

/** As a driver shows the page: all data first, then the spare bits in `first`, then the others as they lie. */
export function withDataFirst(layout: PageLayout, first: readonly Extent[] = []): PageLayout {
  const front = [...layout.data, ...first];
  const sequence = joined([...front, ...complement(front, rawBitsOf(layout))]);
  return {
    ...layout,
    data: moved(layout.data, sequence),
    steps: layout.steps.map((step) => ({
      ...step,
      covered: moved(step.covered, sequence),
      parity: moved(step.parity, sequence),
      ...(step.zeros && { zeros: moved(step.zeros, sequence) }),
    })),
  };
}
