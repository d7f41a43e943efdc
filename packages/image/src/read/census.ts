// The sums over an image's blocks, which is all that most callers want of them.
import type { BlockReport, Survey } from '@ubi/attach';
import type { BlockKind } from '../find/found.ts';

/** `blank` is wholly 0xFF or 0x00 among formatted blocks, so perhaps bad. `leftover` is an older image's. */
export type BlockStateName = BlockReport['state'] | 'blank' | 'leftover';

export interface Census {
  readonly blocks: Readonly<Record<BlockStateName, number>>;
  /** Of the blocks that have an EC header. */
  readonly eraseCounts: { readonly min: number; readonly max: number; readonly mean: number };
}

const noBlocks = (): Record<BlockStateName, number> => ({
  used: 0,
  free: 0,
  erase: 0,
  fastmap: 0,
  corrupt: 0,
  foreign: 0,
  bad: 0,
  blank: 0,
  leftover: 0,
});

/** UBI takes several kinds of a file's blocks for bad. */
export function nameState(state: BlockReport['state'], kind: BlockKind | undefined): BlockStateName {
  if (state !== 'bad') return state;
  return kind === 'leftover' ? kind : kind === 'erased' || kind === 'zeroed' ? 'blank' : state;
}

/** From how many blocks have each erase count. */
function sumUpWear(wear: ReadonlyMap<number, number>): Census['eraseCounts'] {
  let [min, max, sum, counted] = [Infinity, 0, 0, 0];
  for (const [eraseCount, blocks] of wear) {
    min = Math.min(min, eraseCount);
    max = Math.max(max, eraseCount);
    sum += eraseCount * blocks;
    counted += blocks;
  }
  return { min: Math.min(min, max), max, mean: Math.floor(sum / (counted || 1)) };
}

export function takeCensus(survey: Survey, kinds: readonly BlockKind[] = []): Census {
  const blocks = noBlocks();
  const wear = new Map<number, number>();
  survey.blocks.forEach(({ state, block, ec, eraseCount }) => {
    blocks[nameState(state, kinds[block])]++;
    if (ec) wear.set(eraseCount, (wear.get(eraseCount) ?? 0) + 1);
  });
  return { blocks, eraseCounts: sumUpWear(wear) };
}

/** Whether the blocks were on a chip in use. Those of a built image, edited or not, all have one erase count. */
export const isWorn = ({ eraseCounts }: Census) => eraseCounts.min !== eraseCounts.max;
