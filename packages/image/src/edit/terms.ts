// What is settled before an edit starts, and holds for its rehearsal and for the edit alike.
import { UbiError } from '@ubi/media';
import type { BlockKind } from '../find/found.ts';
import type { ImageState } from '../read/state.ts';
import { findStrays } from '../read/strays.ts';
import { fillsFile } from './editable.ts';

export interface Terms {
  /** Whether the result has a fastmap. */
  readonly fastmap: boolean;
  /** The kinds of block that count as bad. */
  readonly bad: readonly BlockKind[];
  /** The blocks that hold other data. */
  readonly strays: readonly number[];
  /** Whether the file grows and shrinks with the image. */
  readonly resizable: boolean;
  /** By how many LEBs the volumes of a compact image may grow. */
  readonly extraLebs: number;
}

const isBlank = (kind: BlockKind | undefined) => kind === 'erased' || kind === 'zeroed';

/** The blocks that are blank among formatted ones, and so were taken for bad. */
export function blankBlocks({ file }: ImageState): number[] {
  if (!file) return [];
  return file.found.blocks.flatMap((kind, block) => (isBlank(kind) && file.bad.includes(kind) ? block : []));
}

function badKinds(state: ImageState, fastmap: boolean): BlockKind[] {
  const { file } = state;
  const bad = file?.bad.filter((kind) => kind !== 'leftover') ?? [];
  if (!file || !fastmap || file.chip.flashKind === 'nand') return bad;
  // NOR has no bad blocks, and Linux would never use a block that a fastmap counts as one.
  const { blocks } = file.found;
  if (!fillsFile(file) && [0, blocks.length - 1].some((edge) => blankBlocks(state).includes(edge))) {
    const message =
      'A fastmap lists every block, and the blank ones at the edge of this image may belong to the data beside it. Cut the partition out with `convertImage` and `length`, and edit that.';
    throw new UbiError('EINVAL', 'unsure-bounds', message);
  }
  return bad.filter((kind) => !isBlank(kind));
}

export async function settleTerms(
  state: ImageState,
  asked: { readonly fastmap?: boolean; readonly extraLebs?: number },
): Promise<Terms> {
  const { file, compact } = state;
  const fastmap = asked.fastmap ?? (state.fastmap.state === 'fits' && !compact);
  const strays = await findStrays(state);
  // A file with free or bad blocks is somebody's partition, however small, and keeps its size.
  const isPartition = file?.found.blocks.some((kind) => kind === 'free' || kind === 'bad');
  const resizable = compact && fillsFile(file!) && !isPartition && !strays.length;
  return { fastmap, bad: badKinds(state, fastmap), strays, resizable, extraLebs: asked.extraLebs ?? 0 };
}
