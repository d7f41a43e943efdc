/** A run of blocks. */
export interface Extent {
  readonly start: number;
  readonly count: number;
}

export const endOf = ({ start, count }: Extent): number => start + count;

/** Among sorted extents that do not overlap, the index of the first that ends after `block`. */
export function indexAfter(sorted: readonly Extent[], block: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (endOf(sorted[middle]!) > block) high = middle;
    else low = middle + 1;
  }
  return low;
}
