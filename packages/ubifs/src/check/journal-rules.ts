// What Linux asks of the log, of the buds that it names, and of the list of orphans, when it mounts.
import { counted, type UbiError } from '@ubi/media';
import { readFields } from '../format/fields.ts';
import { CommitStartField, JOURNAL_HEADS, ReferenceField } from '../format/log-nodes.ts';
import { u32 } from '../format/little-endian.ts';
import { MasterFlag } from '../format/master-node.ts';
import { describePlace, leastLength, NodeType } from '../format/node.ts';
import { firstMainLeb, type Superblock } from '../format/superblock.ts';
import type { Flash } from '../read/flash.ts';
import { readJournal, type Change } from '../read/journal.ts';
import { logLebAt, readLog, type Bud } from '../read/log.ts';
import type { Master } from '../read/master.ts';
import { sentence, type Findings, type Mounts } from './findings.ts';
import { isLeaf, type FoundNode, type Inventory } from './inventory.ts';
import { conditionOf, walkLeb } from './leb-walk.ts';

/** An orphan node has a commit's number here, whose top bit marks that commit's last node, and then inodes. */
const ORPHAN_COMMIT_AT = 24;
const ORPHANS_AT = 32;

/** A file system whose superblock and master are known. */
export interface Committed {
  readonly flash: Flash;
  readonly inventory: Inventory;
  readonly superblock: Superblock;
  readonly master: Master;
  /** Once mounted. */
  readonly lebCount: number;
  /** Whether it may get more, by an unknown amount. */
  readonly grows: boolean;
  /** The mounts that take the file system as cleanly unmounted, and so refuse what a power cut leaves. */
  readonly intolerant: Mounts | undefined;
}

export interface JournalState {
  readonly buds: readonly Bud[];
  readonly changes: readonly Change[];
  /** The buds that a cut may have caught, and the offset up to which each counts. */
  readonly openEnds: ReadonlyMap<number, number>;
  /** The sequence number at which the master's commit started, if the log has that. */
  readonly start?: number;
}

/** `recoverable` damage is what a power cut leaves. It is normal, unless the master says that there was none. */
function reportFault(
  { intolerant }: Committed,
  part: 'log' | 'journal',
  where: string,
  recoverable: boolean,
  findings: Findings,
) {
  if (recoverable && !intolerant) {
    findings.add({
      severity: 'note',
      reason: 'torn-write',
      message: `The write at ${where} looks torn by a power cut`,
    });
    return;
  }
  findings.damage(`bad-${part}`, `The ${part} is damaged at ${where}`, recoverable ? undefined : 'all');
  findings.stopFirstTry(intolerant);
}

/** Returns the nodes of the log that count. */
function checkLog(fs: Committed, findings: Findings) {
  const { inventory, superblock, master, lebCount } = fs;
  const { pageSize, lebSize, logLebs } = superblock;
  const lebAt = (step: number) => logLebAt(superblock, master, step);
  const [first] = inventory.leb(lebAt(0)).nodes;
  if (
    first?.type !== NodeType.commitStart ||
    first.offset !== 0 ||
    CommitStartField.commit.read(first.bytes) !== master.commit
  ) {
    findings.damage('bad-log', `The log does not start commit ${master.commit} in LEB ${lebAt(0)}`, 'all');
    return [];
  }
  const buds = new Map<number, Bud>();
  function isRight({ type, offset, sequence, bytes }: FoundNode): boolean {
    if (sequence < first!.sequence) return false;
    if (type !== NodeType.reference) return type === NodeType.commitStart && offset === 0;
    const bud = readFields(ReferenceField, bytes);
    const known = buds.get(bud.leb) ?? bud;
    buds.set(bud.leb, known);
    const inMain = bud.leb >= firstMainLeb(superblock) && bud.leb < lebCount;
    const fits = bud.offset <= lebSize && bud.offset % pageSize === 0 && bud.head < JOURNAL_HEADS;
    return inMain && fits && known.head === bud.head && known.offset <= bud.offset;
  }
  const counted: FoundNode[] = [];
  for (let step = 0; step < logLebs; step++) {
    const leb = lebAt(step);
    const contents = inventory.leb(leb);
    const { state, at } = conditionOf(contents, pageSize);
    if (state !== 'clean') {
      const next = step + 1 < logLebs ? inventory.leb(lebAt(step + 1)) : undefined;
      const goesOn = next && (next.faults.length > 0 || (next.nodes[0]?.sequence ?? 0) > first.sequence);
      reportFault(fs, 'log', describePlace({ leb, offset: at }), state === 'torn' && !goesOn, findings);
    }
    // An older LEB is left over from an earlier turn of the ring.
    if ((contents.nodes[0]?.sequence ?? -1) < first.sequence) break;
    for (const node of contents.nodes) {
      counted.push(node);
      if (!isRight(node))
        findings.damage('bad-log', `The log has a wrong node at ${describePlace(node)}`, 'all');
    }
  }
  return counted;
}

async function checkBuds(fs: Committed, { buds, openEnds }: JournalState, findings: Findings): Promise<void> {
  const { flash, inventory, superblock, intolerant } = fs;
  for (const { leb, offset } of buds) {
    if (inventory.leb(leb).end < offset)
      findings.repairable('bad-leb', `LEB ${leb} ends before offset ${offset}, where the journal goes on`);
    const walk = walkLeb(await flash.read(leb, 0, flash.lebSize), offset, () => {});
    const { state, at } = conditionOf(walk, superblock.pageSize);
    if (state === 'clean') continue;
    const where = describePlace({ leb, offset: at });
    const recoverable = state === 'torn' && openEnds.has(leb);
    if (recoverable && !intolerant && (inventory.leb(leb).nodes.at(-1)?.offset ?? 0) > at) {
      const message = `Linux takes the damage at ${where} for a torn write, and drops the intact changes after it`;
      findings.add({ severity: 'warning', reason: 'unlisted-changes', message });
    } else reportFault(fs, 'journal', where, recoverable, findings);
  }
}

/** Nodes that are newer than the commit belong in a bud. If they are in none, the end of the log may be lost. */
function checkUnlisted(
  { inventory, superblock }: Committed,
  journal: JournalState,
  log: FoundNode[],
  findings: Findings,
) {
  const listed = new Set(journal.buds.map(({ leb }) => leb));
  const [stray] = inventory.filter(
    (node) => node.sequence > journal.start! && isLeaf(node) && !listed.has(node.leb),
  );
  if (!stray) return;
  const { faults, end } = inventory.leb(log.at(-1)!.leb);
  const message = `LEB ${stray.leb} has changes that the log does not name`;
  if (faults.length > 0 || end + leastLength(NodeType.reference) > superblock.lebSize) {
    findings.damage('bad-log', `${message}, since the end of the log is lost`);
  } else {
    const why = 'An edit that was cut short leaves those, and so does a lost page of the log';
    findings.add({ severity: 'warning', reason: 'unlisted-changes', message: `${message}. ${why}` });
  }
}

export async function checkJournal(fs: Committed, findings: Findings): Promise<JournalState> {
  const { flash, superblock, master } = fs;
  const log = checkLog(fs, findings);
  // The reader is more lenient than Linux: whatever it finds amiss in a bud, Linux does too.
  const damage: UbiError[] = [];
  const read = await readLog(flash, superblock, master, []);
  const journal = {
    buds: read.buds,
    ...(await readJournal(flash, superblock, read, damage)),
    start: log[0]?.sequence,
  };
  await checkBuds(fs, journal, findings);
  for (const { reason, message } of damage)
    if (!findings.has(reason)) findings.damage(reason, sentence(message), 'all');
  if (log.length > 0) checkUnlisted(fs, journal, log, findings);
  if (journal.changes.length > 0) {
    const message = `The journal holds ${counted(journal.changes.length, 'change')}, which the next mount replays`;
    findings.add({ severity: 'note', reason: 'pending-journal', message });
  }
  return journal;
}

/** The inodes that were unlinked but still open at the last commit. Only a recovery reads the list. */
export function readOrphans(
  { inventory, superblock, master, intolerant }: Committed,
  findings: Findings,
): Set<number> {
  const orphans = new Set<number>();
  if (intolerant === 'all' || master.flags & MasterFlag.noOrphans) return orphans;
  const bad = (leb: number, offset: number) => {
    findings.repairable(
      'bad-orphans',
      `The list of orphans is damaged at ${describePlace({ leb, offset })}`,
      'all',
    );
    return orphans;
  };
  let finishedCommit = -1;
  const end = Math.min(firstMainLeb(superblock), inventory.lebs.length);
  for (let leb = firstMainLeb(superblock) - superblock.orphanLebs; leb < end; leb++) {
    const contents = inventory.leb(leb);
    const { state, at } = conditionOf(contents, superblock.pageSize);
    if (state === 'damaged') return bad(leb, at);
    for (const [position, { type, offset, bytes }] of contents.nodes.entries()) {
      if (type !== NodeType.orphan) return bad(leb, offset);
      const high = u32(bytes, ORPHAN_COMMIT_AT + 4);
      const commit = (high & 0x7fffffff) * 2 ** 32 + u32(bytes, ORPHAN_COMMIT_AT);
      // The list starts over when it is full, so older LEBs may follow the newest.
      if (commit < finishedCommit) return position === 0 ? orphans : bad(leb, offset);
      finishedCommit = high >>> 31 ? commit : -1;
      for (let entry = ORPHANS_AT; entry + 8 <= bytes.length; entry += 8) orphans.add(u32(bytes, entry));
    }
  }
  return orphans;
}
