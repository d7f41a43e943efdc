// How Linux counts space, and how much it wants before it mounts or writes.
import { alignUp, type Warning } from '@ubi/media';
import { indexNodeBytes } from '../../format/index-node.ts';
import { JOURNAL_HEADS } from '../../format/log-nodes.ts';
import { DATA_HEADER_BYTES, footprint, MAX_LEAF_BYTES, NODE_ALIGNMENT } from '../../format/node.ts';
import type { LebUse } from '../../format/space-table.ts';
import { firstMainLeb } from '../../format/superblock.ts';
import type { Geometry } from '../../format/geometry.ts';

const MIN_MAIN_LEBS = 9;
const SMALLEST_WRITE = DATA_HEADER_BYTES + NODE_ALIGNMENT;
/** Besides the index's: the collector's, one for each head of the journal, and one for deletions. */
const KEPT_LEBS = 1 + JOURNAL_HEADS + 1;
/** A new file with one block. */
const SMALL_FILE_BYTES = 5000;

/** The fewest LEBs from which Linux mounts such a file system, however little it holds. */
export function leastLebCount(
  geometry: Omit<Geometry, 'largeTable' | 'hintCount' | 'timeStepNanoseconds' | 'hashBytes'>,
): number {
  const { lebSize, journalBytes, reservedBytes } = geometry;
  return (
    firstMainLeb(geometry) +
    Math.max(MIN_MAIN_LEBS, Math.ceil(Math.max(journalBytes, reservedBytes) / lebSize))
  );
}

/** Of a LEB's spare bytes, too few for any node are dead, and those that the longest node might not fit are dark. */
function unusable({ pageSize }: Geometry, spare: number): { dead: number; dark: number } {
  const longest = alignUp(MAX_LEAF_BYTES, pageSize);
  if (spare < alignUp(SMALLEST_WRITE, pageSize)) return { dead: spare, dark: 0 };
  return { dead: 0, dark: spare < longest ? spare : Math.min(spare - SMALLEST_WRITE, longest) };
}

/** The master's totals. `uses` covers the main area. */
export function totalsOf(geometry: Geometry, uses: readonly LebUse[]) {
  const { lebSize } = geometry;
  const totals = {
    freeBytes: 0,
    dirtyBytes: 0,
    usedBytes: 0,
    deadBytes: 0,
    darkBytes: 0,
    indexBytes: 0,
    emptyLebs: 0,
    indexLebs: 0,
  };
  for (const { free, dirty, index } of uses) {
    totals.freeBytes += free;
    totals.dirtyBytes += dirty;
    if (free === lebSize) totals.emptyLebs++;
    if (index) {
      totals.indexLebs++;
      totals.indexBytes += lebSize - free - dirty;
      continue;
    }
    const { dead, dark } = unusable(geometry, free + dirty);
    totals.usedBytes += lebSize - free - dirty;
    totals.deadBytes += dead;
    totals.darkBytes += dark;
  }
  return totals;
}

/**
 * What Linux would lack to create a small file, once the file system has `lebCount` LEBs: `spaceLebs` of room in
 * all, and `emptyLebs` that it wants in one piece, for the index to grow into.
 */
export function shortfall(geometry: Geometry, uses: readonly LebUse[], lebCount: number) {
  const { lebSize, fanout } = geometry;
  const totals = totalsOf(geometry, uses);
  const added = lebCount - firstMainLeb(geometry) - uses.length;
  const { dark } = unusable(geometry, lebSize);
  const largestNode = footprint(indexNodeBytes(fanout, geometry.hashBytes));
  const indexLebs = Math.ceil((3 * (totals.indexBytes + 3 * largestNode)) / (lebSize - largestNode)) + 1;
  const lost =
    totals.deadBytes + totals.darkBytes + (added + Math.max(totals.indexLebs - indexLebs, 0)) * dark;
  const available = (uses.length + added - indexLebs - KEPT_LEBS) * lebSize - totals.usedBytes - lost;
  const reusable = uses.filter(({ free, dirty, index }) => !index && free + dirty === lebSize).length + added;
  return {
    spaceLebs: Math.max(Math.ceil((SMALL_FILE_BYTES - available) / (lebSize - dark)), 0),
    emptyLebs: Math.max(indexLebs - totals.indexLebs - (reusable - 1), 0),
  };
}

export function warnIfFull(
  geometry: Geometry,
  uses: readonly LebUse[],
  lebCount: number,
): Warning | undefined {
  const { spaceLebs, emptyLebs } = shortfall(geometry, uses, lebCount);
  const missing = Math.max(spaceLebs, emptyLebs);
  if (missing === 0) return undefined;
  return {
    reason: 'too-full-to-write',
    message:
      `Linux will read this file system, but find it too full to write to: it keeps room for its index and ` +
      `journal, and would need ${lebCount + missing} LEBs where there are ${lebCount}.`,
  };
}
