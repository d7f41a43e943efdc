// The log is a ring of LEBs that names the buds: the stretches of the main area written since the commit.
import type { UbiError } from '@ubi/media';
import { damaged } from '../damage.ts';
import type { Flash } from './flash.ts';
import { readFields } from '../format/fields.ts';
import { CommitStartField, JOURNAL_HEADS, ReferenceField } from '../format/log-nodes.ts';
import type { Master } from './master.ts';
import { describePlace, NodeType, sequenceOf, typeOf } from '../format/node.ts';
import { scanLeb } from '../format/scan.ts';
import { FIRST_LOG_LEB, firstMainLeb, type Superblock } from '../format/superblock.ts';

export interface Bud {
  readonly leb: number;
  readonly offset: number;
  /** Which of the journal's writers filled it. */
  readonly head: number;
}

export interface Log {
  /** Oldest first. */
  readonly buds: Bud[];
  /** The start of the commit and the reference to each bud: all that a replay needs. */
  readonly nodes: Uint8Array[];
  /** How many LEBs, from the master's on, hold those. */
  readonly lebsInUse: number;
  /** Whether a write was torn in one of them. */
  readonly torn: boolean;
  /** Whether a later commit began, and did not finish. */
  readonly interrupted: boolean;
}

/** The log's LEB that lies `step` after the master's. */
export const logLebAt = ({ logLebs }: Superblock, { logLeb }: Master, step: number): number =>
  FIRST_LOG_LEB + ((logLeb - FIRST_LOG_LEB + step) % logLebs);

/** What is wrong with the log is added to `damage`. */
export async function readLog(
  flash: Flash,
  superblock: Superblock,
  master: Master,
  damage: UbiError[],
): Promise<Log> {
  const report = (why: string) =>
    damage.push(damaged('bad-log', `the journal's log ${why}: the newest changes may be missing`));
  const buds = new Map<number, Bud>();
  const nodes: Uint8Array[] = [];
  let lebsInUse = 0;
  let torn = false;
  let interrupted = false;
  let firstSequence = 0;
  let tornAt: string | undefined;
  for (let step = 0; step < superblock.logLebs; step++) {
    const leb = logLebAt(superblock, master, step);
    const scan = scanLeb(await flash.read(leb, 0, flash.lebSize), 0, superblock.pageSize);
    const first = scan.nodes[0]?.bytes;
    if (step === 0) {
      const starts = first && typeOf(first) === NodeType.commitStart;
      if (
        !first ||
        (starts ? CommitStartField.commit.read(first) !== master.commit : scan.gaps.length === 0)
      ) {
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

    const known = nodes.length;
    if (step === 0) nodes.push(first);
    else interrupted ||= typeOf(first) === NodeType.commitStart;
    let wrongAt: number | undefined;
    for (const { bytes, offset } of scan.nodes) {
      if (typeOf(bytes) === NodeType.commitStart) continue;
      const bud = readFields(ReferenceField, bytes);
      const inMainArea = bud.leb >= firstMainLeb(superblock) && bud.leb < superblock.maxLebCount;
      const fits =
        inMainArea && bud.offset <= flash.lebSize && bud.offset % 8 === 0 && bud.head < JOURNAL_HEADS;
      if (typeOf(bytes) !== NodeType.reference || !fits) wrongAt ??= offset;
      // A commit that did not finish names the open buds again.
      else if (!buds.has(bud.leb)) {
        buds.set(bud.leb, bud);
        nodes.push(bytes);
      }
    }
    if (nodes.length > known) [lebsInUse, torn] = [step + 1, scan.torn];
    if (wrongAt !== undefined) report(`has a wrong node at ${describePlace({ leb, offset: wrongAt })}`);
  }
  return { buds: [...buds.values()], nodes, lebsInUse, torn, interrupted };
}
