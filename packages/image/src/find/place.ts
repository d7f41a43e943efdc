// From runs of headers to whole images: the blocks around a run that have none, and older images' leftovers.
import { LAYOUT_VOLUME_ID, type EcHeader, type Warning } from '@ubi/media';
import type { ByteSource } from '../source.ts';
import { isFreshTable, type Extent } from './extent.ts';
import { blockPosition, isBlank, rawOffset, readBlock, sameImage, type Grid } from './grid.ts';
import { isUbi, tableIn, type Slot, type Surveyor, type Walk } from './survey.ts';

/** Its walk goes from the grid's block 0 on, past the run's end. */
export interface Run extends Extent, Walk {
  readonly grid: Grid;
  readonly surveyor: Surveyor;
  readonly hasTable: boolean;
  readonly doubts: readonly Warning[];
  readonly contradiction?: Warning;
}

/**
 * `free` has just an EC header. `erased` and `zeroed` are wholly 0xFF and 0x00, `bad` has a mark in its
 * spare bytes, and `leftover` is another image's. Whatever else is `written`.
 */
export type BlockKind = 'written' | 'free' | 'erased' | 'zeroed' | 'bad' | 'leftover';

export interface FoundImage extends Grid {
  readonly identity: EcHeader;
  readonly blocks: readonly BlockKind[];
  /** The headers that were read. `first` is where in them the image starts, and may be negative. */
  readonly walk?: Walk & { readonly first: number };
  /** The blocks that hold a copy of the volume table, old or new. */
  readonly tableBlocks: readonly number[];
  /** How many blocks of OpenWrt's end marker follow. */
  readonly endMarkers: number;
  /** Where the evidence was ambiguous, each with the option that settles it. */
  readonly doubts: readonly Warning[];
  /** The doubt that rules out edits: on a wrong grid, they would erase most of the data. */
  readonly contradiction?: string;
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

const strideOf = ({ grid }: Run) => rawOffset(grid.pebSize, grid.spare);
const startOf = ({ run, first }: Span) => blockPosition(run.grid, first);
const endOf = ({ run, last }: Span) => blockPosition(run.grid, last + 1);

class Blocks {
  readonly #source: ByteSource;
  readonly #run: Run;
  readonly #kinds = new Map<number, BlockKind>();
  #bytes: Uint8Array | undefined;

  constructor(source: ByteSource, run: Run) {
    this.#source = source;
    this.#run = run;
  }

  async slot(block: number): Promise<Slot> {
    const { slots, surveyor, grid } = this.#run;
    const slot = slots[block] ?? (await surveyor.look(block));
    return block < 0 && grid.spare && !isUbi(slot) && (await surveyor.hasMark(block))
      ? { state: 'bad' }
      : slot;
  }

  async kind(block: number): Promise<BlockKind> {
    const known = this.#kinds.get(block);
    if (known) return known;
    const slot = await this.slot(block);
    if (slot.state !== 'blank') return plainKind(slot, this.#run.identity);
    const bytes = (this.#bytes ??= new Uint8Array(this.#run.grid.pebSize));
    await readBlock(this.#source, this.#run.grid, block, 0, bytes);
    const kind = !isBlank(bytes) ? 'written' : bytes[0] ? 'erased' : 'zeroed';
    this.#kinds.set(block, kind);
    return kind;
  }
}

function plainKind({ state, ec }: Slot, identity: EcHeader): BlockKind {
  if (ec && ec !== identity && !sameImage(ec, identity)) return 'leftover';
  return state === 'free' ? state : state === 'bad' || state === 'bad-junk' ? 'bad' : 'written';
}

const isPowerOfTwo = (count: number) => (count & (count - 1)) === 0;

/** Whether a used chip, table and all, directly follows an image that has no room of its own. */
function followsCompact(front: Run, back: Run): boolean {
  const own = front.slots.slice(0, front.count);
  const touches =
    blockPosition(front.grid, front.count) === back.grid.offset && strideOf(front) === strideOf(back);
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

const PERHAPS_OVERWRITTEN: Warning = {
  reason: 'perhaps-overwritten',
  message:
    'This may be no image of its own, but what is left of an older one that the image before it overwrote. If so, LEBs are missing from it. `length` sets where that one ends.',
};

/** A run with no table, on the grid of a neighbour that has one, is what that neighbour did not overwrite. */
function absorbLeftovers(runs: readonly Run[]): Span[] {
  const spans: Span[] = runs.map((run) => ({ run, first: 0, last: run.count - 1 }));
  const absorbs = (owner: Span | undefined, stray: Span) => {
    if (!owner?.run.hasTable || (stray.run.hasTable && !isOverwritten(owner.run, stray.run))) return false;
    const stride = strideOf(owner.run);
    const at = (startOf(stray) - owner.run.grid.offset) / stride;
    const lone = stray.run.count === 1;
    if (!Number.isInteger(at) || (!lone && strideOf(stray.run) !== stride)) return false;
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
async function extendBack(
  span: Span,
  blocks: Blocks,
  previous: Span | undefined,
  bounds: Bounds,
): Promise<void> {
  const { grid, identity } = span.run;
  for (let block = span.first - 1; blockPosition(grid, block) >= bounds.offset; block--) {
    const position = blockPosition(grid, block);
    if (previous && position >= startOf(previous) && position <= endOf(previous) - strideOf(previous.run))
      return;
    const slot = await blocks.slot(block);
    if (isUbi(slot) && (!slot.ec || sameImage(slot.ec, identity))) span.first = block;
    else if (!isEmpty(await blocks.kind(block))) return;
    else if (position === bounds.offset) span.first = block;
  }
}

/**
 * Takes in empty blocks after the last header. Before other data they may be that data's padding, so they
 * count only in a formatted image, where edits leave them alone.
 */
async function extendForth(span: Span, blocks: Blocks, limit: number, bounds: Bounds): Promise<void> {
  const { grid, slots, markerAt, count } = span.run;
  if (markerAt !== undefined) return void (span.last = Math.max(span.last, markerAt - 1));
  if (span.last + 1 >= slots.length) return;
  const formatted = slots.slice(0, count).some(({ state }) => state === 'free');
  let last = span.last;
  for (; last + 1 < slots.length && blockPosition(grid, last + 2) <= limit; last++) {
    const kind = await blocks.kind(last + 1);
    if (!(bounds.exact && limit === bounds.end) && (!isEmpty(kind) || (kind === 'zeroed' && !formatted)))
      break;
  }
  const reachesEnd = blockPosition(grid, last + 2) > bounds.end && limit === bounds.end;
  if (formatted || reachesEnd) span.last = last;
}

async function listBlocks({ run, first, last }: Span, blocks: Blocks) {
  const { slots, vids, identity } = run;
  const kinds = new Array<BlockKind>(last + 1 - first);
  const tableBlocks: number[] = [];
  for (let block = 0; block < kinds.length; block++) {
    const slot = slots[first + block];
    const kind =
      slot && slot.state !== 'blank' ? plainKind(slot, identity) : await blocks.kind(first + block);
    kinds[block] = kind;
    if (slot?.vid?.volumeId === LAYOUT_VOLUME_ID && kind === 'written') tableBlocks.push(block);
  }
  return { blocks: kinds, tableBlocks, walk: { slots, vids, first } };
}

export async function placeImages(
  source: ByteSource,
  runs: readonly Run[],
  bounds: Bounds,
): Promise<FoundImage[]> {
  const placed: { span: Span; blocks: Blocks }[] = [];
  for (const span of absorbLeftovers(runs)) {
    const blocks = new Blocks(source, span.run);
    await extendBack(span, blocks, placed.at(-1)?.span, bounds);
    // What seemed an image was a volume's data, in a first block whose own header is damaged.
    while (placed.length > 0 && startOf(placed.at(-1)!.span) > startOf(span)) placed.pop();
    placed.push({ span, blocks });
  }
  const images: FoundImage[] = [];
  for (const [index, { span, blocks }] of placed.entries()) {
    const { grid, identity, slots, markerAt } = span.run;
    const before = placed[index - 1]?.span.run;
    const doubts = [
      ...span.run.doubts,
      ...(before && followsCompact(before, span.run) ? [PERHAPS_OVERWRITTEN] : []),
    ];
    const next = placed[index + 1];
    const limit = next ? startOf(next.span) : bounds.end;
    await extendForth(span, blocks, limit, bounds);
    let endMarkers = 0;
    while (markerAt !== undefined && slots[markerAt + endMarkers]?.state === 'end-marker') endMarkers++;
    const end = Math.min(endOf(span), limit);
    images.push({
      ...grid,
      offset: startOf(span),
      end,
      identity,
      ...(await listBlocks(span, blocks)),
      endMarkers,
      doubts,
      contradiction: span.run.contradiction?.message,
    });
  }
  return images;
}
