// From runs of headers to whole images: the blocks around a run that have none, and older images' leftovers.
import type { EcHeader } from '@ubi/media';
import { isFreshTable, type Extent } from './extent.ts';
import { graveDoubt, type BlockKind, type Doubt, type FoundImage } from './found.ts';
import { blockPosition, sameImage, strideOf, type Grid } from './grid.ts';
import { isUbi, tableIn, type Slot, type Surveyor } from './survey.ts';

export interface Run extends Extent {
  readonly grid: Grid;
  readonly surveyor: Surveyor;
  /** From the grid's block 0 on, past the run's end. */
  readonly slots: readonly Slot[];
  readonly hasTable: boolean;
  readonly doubts: readonly Doubt[];
}

interface Bounds {
  readonly offset: number;
  readonly end: number;
  /** The caller said that the image runs to `end`. */
  readonly exact: boolean;
}

/** A run's blocks from `first`, which may be negative, up to `last`. */
interface Span {
  readonly run: Run;
  first: number;
  last: number;
}

const startOf = ({ run, first }: Span) => blockPosition(run.grid, first);
const endOf = ({ run, last }: Span) => blockPosition(run.grid, last + 1);

async function slotAt({ slots, surveyor, grid }: Run, block: number): Promise<Slot> {
  const slot = slots[block] ?? (await surveyor.look(block));
  return block < 0 && grid.spare && !isUbi(slot) && (await surveyor.hasMark(block)) ? { state: 'bad' } : slot;
}

function kindOf(run: Run, block: number, slot: Slot): BlockKind | Promise<BlockKind> {
  return slot.state === 'blank' ? run.surveyor.fillOf(block) : plainKind(slot, run.identity);
}

function plainKind({ state, ec }: Slot, identity: EcHeader): BlockKind {
  if (ec && ec !== identity && !sameImage(ec, identity)) return 'leftover';
  if (state === 'free' || state === 'end-marker') return 'free';
  return state === 'bad' || state === 'bad-junk' ? 'bad' : 'written';
}

const isPowerOfTwo = (count: number) => (count & (count - 1)) === 0;

/** Whether a used chip, table and all, directly follows an image that has no room of its own. */
function followsCompact(front: Run, back: Run): boolean {
  const own = front.slots.slice(0, front.count);
  const touches =
    blockPosition(front.grid, front.count) === back.grid.offset &&
    strideOf(front.grid) === strideOf(back.grid);
  return (
    touches &&
    isFreshTable(own[0], 0) &&
    own.every(({ state }) => state !== 'free') &&
    !tableIn(back.slots[0])
  );
}

/** Then the sizes tell: a chip is a power of two, and what a short image leaves of one is not. */
function isOverwritten(front: Run, back: Run): boolean {
  return followsCompact(front, back) && isPowerOfTwo(front.count + back.count) && !isPowerOfTwo(back.count);
}

const PERHAPS_OVERWRITTEN: Doubt = {
  reason: 'perhaps-overwritten',
  message:
    'This may be no image of its own, but what is left of an older one that the image before it overwrote. If so, LEBs are missing from it. `length` sets where that one ends.',
};

const PAST_MARKER =
  "The volume table lies past OpenWrt's end marker. OpenWrt's kernels erase all from the marker on, and so refuse this image.";
const MARKER_ADVICE = {
  joined: 'The table was used all the same. `convertImage` with `compact` writes the image in order.',
  apart: "That table may be another image's, so it was not used.",
};

/** A run with no table, on the grid of a neighbour that has one, is what that neighbour did not overwrite. */
function absorbLeftovers(runs: readonly Run[]): Span[] {
  const spans: Span[] = runs.map((run) => ({ run, first: 0, last: run.count - 1 }));
  const absorbs = (owner: Span | undefined, stray: Span) => {
    if (!owner?.run.hasTable || (stray.run.hasTable && !isOverwritten(owner.run, stray.run))) return false;
    const stride = strideOf(owner.run.grid);
    const at = (startOf(stray) - owner.run.grid.offset) / stride;
    const lone = stray.run.count === 1;
    if (!Number.isInteger(at) || (!lone && strideOf(stray.run.grid) !== stride)) return false;
    const between =
      at > 0
        ? owner.run.slots.slice(owner.last + 1, at)
        : stray.run.slots.slice(stray.run.count, owner.first - at);
    if (between.some(({ state }) => state === 'junk' || state === 'end-marker')) return false;
    owner.first = Math.min(owner.first, at);
    owner.last = Math.max(owner.last, at + stray.run.count - 1);
    return true;
  };
  for (let index = 1; index < spans.length; index++)
    if (absorbs(spans[index - 1], spans[index]!)) spans.splice(index--, 1);
  for (let index = spans.length - 2; index >= 0; index--)
    if (absorbs(spans[index + 1], spans[index]!)) spans.splice(index, 1);
  return spans;
}

const isEmpty = (kind: BlockKind) => kind === 'erased' || kind === 'zeroed' || kind === 'bad';

/** Takes in damaged blocks before the first header, and empty ones if nothing else comes before them. */
async function extendBack(span: Span, previous: Span | undefined, bounds: Bounds): Promise<void> {
  const { grid, identity } = span.run;
  for (let block = span.first - 1; blockPosition(grid, block) >= bounds.offset; block--) {
    const position = blockPosition(grid, block);
    if (
      previous &&
      position >= startOf(previous) &&
      position <= endOf(previous) - strideOf(previous.run.grid)
    )
      return;
    const slot = await slotAt(span.run, block);
    if (isUbi(slot) && (!slot.ec || sameImage(slot.ec, identity))) span.first = block;
    else if (!isEmpty(await kindOf(span.run, block, slot))) return;
    else if (position === bounds.offset) span.first = block;
  }
}

/**
 * Takes in empty blocks after the last header. Before other data they may be that data's padding, so they
 * count only in a formatted image, where edits leave them alone.
 */
async function extendForth(span: Span, limit: number, bounds: Bounds): Promise<void> {
  const { grid, slots, markerAt, count } = span.run;
  if (markerAt !== undefined) return void (span.last = Math.max(span.last, markerAt - 1));
  if (span.last + 1 >= slots.length) return;
  const formatted = slots.slice(0, count).some(({ state }) => state === 'free');
  let last = span.last;
  for (; last + 1 < slots.length && blockPosition(grid, last + 2) <= limit; last++) {
    const kind = await kindOf(span.run, last + 1, slots[last + 1]!);
    if (!(bounds.exact && limit === bounds.end) && (!isEmpty(kind) || (kind === 'zeroed' && !formatted)))
      break;
  }
  const reachesEnd = blockPosition(grid, last + 2) > bounds.end && limit === bounds.end;
  if (formatted || reachesEnd) span.last = last;
}

async function listBlocks({ run, first, last }: Span): Promise<Pick<FoundImage, 'blocks' | 'slots'>> {
  const blocks: BlockKind[] = [];
  const slots: Slot[] = [];
  for (let block = first; block <= last; block++) {
    const slot = run.slots[block] ?? (await slotAt(run, block));
    const kind = kindOf(run, block, slot);
    blocks.push(typeof kind === 'string' ? kind : await kind);
    slots.push(slot);
  }
  return { blocks, slots };
}

function listDoubts(run: Run, before: Run | undefined): Doubt[] {
  const doubts = [...run.doubts];
  if (before && followsCompact(before, run)) doubts.push(PERHAPS_OVERWRITTEN);
  if (run.tablePastMarker)
    doubts.push(graveDoubt('table-past-end-marker', `${PAST_MARKER} ${MARKER_ADVICE[run.tablePastMarker]}`));
  return doubts;
}

export async function placeImages(runs: readonly Run[], bounds: Bounds): Promise<FoundImage[]> {
  const placed: Span[] = [];
  for (const span of absorbLeftovers(runs)) {
    await extendBack(span, placed.at(-1), bounds);
    // What seemed an image was a volume's data, in a first block whose own header is damaged.
    while (placed.length > 0 && startOf(placed.at(-1)!) > startOf(span)) placed.pop();
    placed.push(span);
  }
  const images: FoundImage[] = [];
  for (const [index, span] of placed.entries()) {
    const { grid, identity, slots, markerAt } = span.run;
    const next = placed[index + 1];
    const limit = next ? startOf(next) : bounds.end;
    await extendForth(span, limit, bounds);
    let endMarkers = 0;
    while (markerAt !== undefined && slots[markerAt + endMarkers]?.state === 'end-marker') endMarkers++;
    images.push({
      ...grid,
      offset: startOf(span),
      end: Math.min(endOf(span), limit),
      identity,
      ...(await listBlocks(span)),
      endMarkers,
      doubts: listDoubts(span.run, placed[index - 1]?.run),
    });
  }
  return images;
}
