// Finds a place for each new node and for a whole new index, such that the last commit stays whole until the
// master changes. Two kinds of room allow that:
//
// - A LEB in which nothing counts. Linux erases such a LEB before it uses it.
// - The dirty gaps between the nodes of a LEB, filled by one atomic change. To the last commit they are still dirt.
//
// A LEB's free end is not among them: after a cut, Linux would write there again.
import { alignUp } from '@ubi/media';
import { footprint, type Place } from '../../format/node.ts';
import { indexLengths } from '../commit/index-writer.ts';
import { NOWHERE, type Leaf } from './files.ts';
import { bytesOf, inOrder, largestFirst, type Pool, type Sized } from './pools.ts';
import { EMPTY, Space } from './space.ts';

export interface LebWrite {
  readonly leb: number;
  readonly kind: 'data' | 'index';
  /** It starts as a copy of this LEB, up to that one's end. */
  readonly copies?: number;
  /** Nodes that stay where they are. */
  readonly keeps: readonly Place[];
  readonly adds: readonly { readonly offset: number; readonly item: Sized }[];
  readonly end: number;
}

export interface Commit {
  readonly before: Space;
  readonly after: Space;
  readonly writes: readonly LebWrite[];
  /** One for each node of the index, in the order of `writeIndex`. */
  readonly index: readonly { readonly item: Sized; readonly place: Place }[];
}

export interface Request {
  /** The tree to commit. */
  readonly leaves: readonly Leaf[];
  /** How many LEBs the file system may have. */
  readonly mostLebs: number;
  /** Nodes that the index does not point to. */
  readonly markers?: readonly Leaf[];
  /** LEBs whose nodes are to move out. */
  readonly vacate?: ReadonlySet<number>;
  /** Fills gaps before it takes LEBs. That costs more writes, and scatters files. */
  readonly thrifty?: boolean;
  /** Pads the LEBs that it takes for data to their end, so that the next commit can fill them up. */
  readonly padded?: boolean;
  /** Gives up LEBs that hold only dirt, instead of leaving them to Linux. */
  readonly purge?: boolean;
}

/** A LEB to fill, from `start` to `room`. With `keepsEnd`, it is written that far even if less is filled. */
type Target = Omit<LebWrite, 'adds' | 'end'> & {
  readonly start: number;
  readonly room: number;
  readonly keepsEnd?: boolean;
};

/** Empties `pool` into targets, or gives undefined if they run out. */
function fill(
  pool: Pool<Sized>,
  pageSize: number,
  nextTarget: () => Target | undefined,
): LebWrite[] | undefined {
  const writes: LebWrite[] = [];
  while (!pool.isEmpty) {
    const target = nextTarget();
    if (!target) return undefined;
    const adds: LebWrite['adds'][number][] = [];
    let offset = target.start;
    for (const kept of [...target.keeps.toSorted((a, b) => a.offset - b.offset), undefined]) {
      const gapEnd = kept?.offset ?? target.room;
      for (let item; (item = pool.take(gapEnd - offset)); offset += footprint(item.length))
        adds.push({ offset, item });
      if (kept) offset = kept.offset + footprint(kept.length);
    }
    if (adds.length > 0)
      writes.push({ ...target, adds, end: target.keepsEnd ? target.room : alignUp(offset, pageSize) });
  }
  return writes;
}

/** The LEBs in which nothing counts, those that Linux knows to be empty first. */
export function blankLebs(space: Space): number[] {
  const dead = space.find(({ kind, held }, leb) => kind === 'data' && !held && !space.live.has(leb));
  return [...space.find(({ kind }) => kind === 'empty'), ...dead];
}

function chooseWrites(space: Space, homeless: readonly Leaf[], index: readonly Sized[], request: Request) {
  const { lebSize, pageSize } = space.geometry;
  const { vacate, thrifty, padded, mostLebs } = request;
  const blanks = blankLebs(space).reverse();
  let beyond = space.lebs.length;
  function blank(kind: Target['kind']): Target | undefined {
    const leb = blanks.pop() ?? (beyond < mostLebs ? beyond++ : undefined);
    return leb === undefined
      ? leb
      : { leb, kind, keeps: [], start: 0, room: lebSize, keepsEnd: padded && kind === 'data' };
  }
  function targets(kind: Target['kind']) {
    if (!thrifty) return () => blank(kind);
    const dirt = (leb: number) => space.lebs[leb]!.end - space.liveBytes(leb);
    const usable = (leb: number) =>
      dirt(leb) > 0 && !vacate?.has(leb) && (kind === 'index' || space.live.has(leb));
    const dirty = space.find((state, leb) => state.kind === kind && !state.held && usable(leb));
    dirty.sort((a, b) => dirt(a) - dirt(b));
    return (): Target | undefined => {
      const leb = dirty.pop();
      if (leb === undefined) return blank(kind);
      return {
        leb,
        kind,
        keeps: space.live.get(leb)?.places ?? [],
        start: 0,
        room: space.lebs[leb]!.end,
        keepsEnd: true,
      };
    };
  }

  // A small edit goes after a copy of the LEB with most room, which is then free. So many of them take no more
  // LEBs than one.
  let nextForData = targets('data');
  const roomiest = space
    .find(({ kind }, leb) => kind === 'data' && space.live.has(leb))
    .sort((a, b) => space.lebs[a]!.end - space.lebs[b]!.end)[0];
  const start = space.lebs[roomiest ?? NOWHERE]?.end ?? lebSize;
  if (!thrifty && start + bytesOf(homeless) <= lebSize) {
    nextForData = () => {
      const target = blank('data');
      return target && { ...target, copies: roomiest, start };
    };
  }
  const pool = thrifty ? largestFirst : inOrder;
  const forIndex = fill(pool(index), pageSize, targets('index'));
  const forData = forIndex && fill(pool(homeless), pageSize, nextForData);
  return forData && [...forData, ...forIndex];
}

/** Undefined if there is no room. */
export function planCommit(space: Space, request: Request): Commit | undefined {
  const { leaves, markers = [], vacate, mostLebs } = request;
  const { geometry } = space;
  const isHomeless = ({ leb }: Place) => leb === NOWHERE || vacate?.has(leb);
  const homeless = [...markers, ...leaves.filter((leaf) => isHomeless(space.placeOf(leaf)))];
  const indexItems = indexLengths(leaves.length, geometry).map((length) => ({ length }));
  const writes = chooseWrites(space, homeless, indexItems, request);
  if (!writes) return undefined;

  const lebs = space.lebs.map(({ kind, end }, leb) =>
    kind !== 'data' || end === 0 || vacate?.has(leb) ? EMPTY : { kind, end },
  );
  const moved = new Map(space.moved);
  const places = new Map<Sized, Place>();
  for (const { leb, kind, end, adds, copies } of writes) {
    lebs[leb] = { kind, end };
    for (const { offset, item } of adds) places.set(item, { leb, offset, length: item.length });
    if (copies === undefined) continue;
    lebs[copies] = EMPTY;
    for (const leaf of leaves) {
      const place = space.placeOf(leaf);
      if (place.leb === copies) moved.set(leaf, { leb, offset: place.offset, length: place.length });
    }
  }
  for (const leaf of homeless) moved.set(leaf, places.get(leaf)!);
  const index = indexItems.map((item) => ({ item, place: places.get(item)! }));
  const after = new Space(
    geometry,
    lebs,
    leaves,
    index.map(({ place }) => place),
    moved,
  );

  // Linux mounts nothing without an empty LEB for its garbage collector.
  if (request.purge) for (const leb of blankLebs(after)) lebs[leb] = EMPTY;
  const collector = blankLebs(after)[0] ?? lebs.length;
  if (collector >= mostLebs) return undefined;
  lebs[collector] = EMPTY;
  return { before: space, after, writes, index };
}
