// The log is a ring of LEBs that names the buds: the stretches of the main area written since the commit.
import type { UbiError } from '@ubi/media';
import { damaged } from '../damage.ts';
import type { Flash } from './flash.ts';
import { u32, u64 } from '../format/little-endian.ts';
import type { Master } from './master.ts';
import { describePlace, NodeType, sequenceOf, typeOf } from '../format/node.ts';
import { scanLeb } from '../format/scan.ts';
import { FIRST_LOG_LEB, firstMainLeb, type Superblock } from '../format/superblock.ts';

const HEAD_COUNT = 3;

export interface Bud {
  readonly leb: number;
  readonly offset: number;
  /** Which of the journal's writers filled it. */
  readonly head: number;
}

/** The buds, oldest first. What is wrong with the log is added to `damage`. */
export async function readLog(
  flash: Flash,
  superblock: Superblock,
  master: Master,
  damage: UbiError[],
): Promise<Bud[]> {
  const report = (why: string) =>
    damage.push(damaged('bad-log', `the journal's log ${why}: the newest changes may be missing`));
  const buds = new Map<number, Bud>();
  let firstSequence = 0;
  let tornAt: string | undefined;
  for (let step = 0; step < superblock.logLebs; step++) {
    const leb = FIRST_LOG_LEB + ((master.logLeb - FIRST_LOG_LEB + step) % superblock.logLebs);
    const scan = scanLeb(await flash.read(leb, 0, flash.lebSize), 0, superblock.pageSize);
    const first = scan.nodes[0]?.bytes;
    if (step === 0) {
      const starts = first && typeOf(first) === NodeType.commitStart;
      if (!first || (starts ? u64(first, 24) !== master.commit : scan.gaps.length === 0)) {
        report(`does not start commit ${master.commit} in LEB ${leb}`);
        break;
      }
      firstSequence = sequenceOf(first);
    }
    // An older LEB is left over from an earlier turn of the ring.
    if (!first || sequenceOf(first) < firstSequence) break;
    if (tornAt) report(`is damaged at ${tornAt}`);
    tornAt = scan.torn ? describePlace({ leb, offset: scan.end }) : undefined;
    if (scan.gaps[0]) report(`is damaged at ${describePlace({ leb, offset: scan.gaps[0].offset })}`);

    let wrongAt: number | undefined;
    for (const { bytes, offset } of scan.nodes) {
      if (typeOf(bytes) === NodeType.commitStart) continue;
      const bud = { leb: u32(bytes, 24), offset: u32(bytes, 28), head: u32(bytes, 32) };
      const inMainArea = bud.leb >= firstMainLeb(superblock) && bud.leb < superblock.maxLebCount;
      const fits = inMainArea && bud.offset <= flash.lebSize && bud.offset % 8 === 0 && bud.head < HEAD_COUNT;
      if (typeOf(bytes) !== NodeType.reference || !fits) wrongAt ??= offset;
      // A commit that did not finish names the open buds again.
      else if (!buds.has(bud.leb)) buds.set(bud.leb, bud);
    }
    if (wrongAt !== undefined) report(`has a wrong node at ${describePlace({ leb, offset: wrongAt })}`);
  }
  return [...buds.values()];
}
