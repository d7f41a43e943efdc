import { damaged } from './errors.ts';
import { endOf, type Extent } from './extent.ts';

/** Blocks that belong to the file system itself. */
export interface Metadata extends Extent {
  /** As a message would say it: "the inode table of group 3". */
  readonly what: string;
}

export function checkWithin({ start, count, what }: Metadata, bounds: Extent): void {
  if (start >= bounds.start && start + count <= endOf(bounds)) return;
  const range = `${bounds.start} to ${endOf(bounds) - 1}`;
  throw damaged('bad-layout', `${what}, at block ${start}, does not lie within blocks ${range}`);
}

/** Sorts in place, and refuses two that share a block: a commit would write over one of them. */
export function sortApart(metadata: Metadata[]): void {
  metadata.sort((a, b) => a.start - b.start);
  for (let index = 1; index < metadata.length; index++) {
    const [before, after] = [metadata[index - 1]!, metadata[index]!];
    if (endOf(before) > after.start) throw damaged('bad-layout', `${before.what} overlaps ${after.what}`);
  }
}
