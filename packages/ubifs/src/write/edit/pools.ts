// The two orders in which nodes are handed to the gaps that are to hold them.
import { footprint } from '../../format/node.ts';

export interface Sized {
  readonly length: number;
}

export interface Pool<Item> {
  readonly isEmpty: boolean;
  /** The next item, if one fits in `room` bytes. */
  take(room: number): Item | undefined;
}

export const bytesOf = (items: readonly Sized[]): number =>
  items.reduce((sum, { length }) => sum + footprint(length), 0);

/** Keeps a file's blocks together, which Linux reads fastest. */
export function inOrder<Item extends Sized>(items: readonly Item[]): Pool<Item> {
  let next = 0;
  return {
    get isEmpty() {
      return next === items.length;
    },
    take: (room) => ((items[next]?.length ?? Infinity) <= room ? items[next++] : undefined),
  };
}

/** Wastes least. */
export function largestFirst<Item extends Sized>(items: readonly Item[]): Pool<Item> {
  const bySize = new Map<number, Item[]>();
  for (const item of items.toReversed()) {
    const group = bySize.get(footprint(item.length));
    if (group) group.push(item);
    else bySize.set(footprint(item.length), [item]);
  }
  const sizes = [...bySize.keys()].sort((a, b) => a - b);
  return {
    get isEmpty() {
      return sizes.length === 0;
    },
    take(room) {
      if (!(sizes[0]! <= room)) return undefined;
      const at = sizes.findLastIndex((size) => size <= room);
      const group = bySize.get(sizes[at]!)!;
      if (group.length === 1) sizes.splice(at, 1);
      return group.pop();
    },
  };
}
