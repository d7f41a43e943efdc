// A mount reads only a little of the index, the leaves and the space table. Damage stops it only if it lies there.
import { InodeField, MAX_FILE_BYTES, ROOT_INODE } from '../format/inode.ts';
import { MAX_KEY_VALUE, slotIn, slotOf } from '../format/key.ts';
import { MasterFlag } from '../format/master-node.ts';
import { BLOCK_BYTES, NodeType } from '../format/node.ts';
import { COMPRESSORS } from '../format/superblock.ts';
import { GARBAGE_COLLECTOR_HEAD, type Change } from '../read/journal.ts';
import type { FileNodes } from './files.ts';
import type { Findings } from './findings.ts';
import { isWithin, orderOf, positionOf, type Index, type KeyRange } from './index-walk.ts';
import { statedKind } from './inode-rules.ts';
import type { Committed, JournalState } from './journal-rules.ts';
import type { Space } from './space.ts';
import { isUnlinked } from './tree.ts';

const LAST_SLOT = slotOf(NodeType.attribute, MAX_KEY_VALUE);

export interface MountInputs {
  readonly index: Index;
  readonly space: Space;
  readonly journal: JournalState;
  readonly orphans: ReadonlySet<number>;
  readonly files: ReadonlyMap<number, FileNodes>;
}

const slots = (inode: number, first: number, last = first) => ({
  from: { inode, slot: first },
  to: { inode, slot: last },
});

/** The keys that Linux looks up to replay a change. */
function keysOf(change: Change, files: MountInputs['files']): KeyRange {
  const { inode } = change;
  if (change.kind === 'data') return slots(inode, change.slot);
  if (change.kind === 'entry') return slots(inode, change.entry.slot);
  if (change.kind === 'truncation')
    return slots(inode, slotOf(NodeType.data, Math.ceil(change.size / BLOCK_BYTES)));
  return slots(inode, 0, change.links === 0 && isUnlinked(files.get(inode)!) ? LAST_SLOT : 0);
}

function judgeIndex(
  { superblock }: Committed,
  { index, journal, orphans, files }: MountInputs,
  findings: Findings,
) {
  const { gaps, leaves } = index;
  if (gaps.length === 0) return;
  const replayed = [
    ...journal.changes.map((change) => keysOf(change, files)),
    ...Array.from(orphans, (inode) => slots(inode, 0)),
  ];
  const refused = gaps.filter((gap) => gap.refused);
  const starts = refused.map(({ from }) => from);
  for (const { from, to } of [slots(ROOT_INODE, 0), ...replayed]) {
    // A name on the border of two nodes may be found in either.
    const onBorder =
      from.slot >= slotOf(NodeType.entry, 0) &&
      positionOf(starts, to) === positionOf(starts, from) &&
      refused.some((gap) => orderOf(gap.to, from) === 0);
    const hits = (isWithin(refused, from) && !onBorder) || positionOf(starts, to) > positionOf(starts, from);
    if (hits) findings.stop('all');
    else if (isWithin(gaps, from)) findings.stop('all', 'unsure');
  }
  // To remove a range or tell names apart, Linux also steps into the neighbouring nodes.
  const touched = replayed.map(({ from }) => ({ inode: from.inode, slot: 0 })).sort(orderOf);
  for (const { from, to } of gaps) {
    const before = leaves[Math.max(positionOf(leaves, from) - superblock.fanout, 0)]?.inode ?? 0;
    const after = leaves[positionOf(leaves, to) + superblock.fanout]?.inode ?? Infinity;
    const next = touched[positionOf(touched, { inode: Math.min(before, from.inode), slot: 0 })];
    if (next && next.inode <= after) findings.stop('all', 'unsure');
  }
}

function judgeInodes(
  { intolerant }: Committed,
  { journal, orphans, files }: MountInputs,
  findings: Findings,
) {
  const root = files.get(ROOT_INODE)?.node?.bytes;
  const loads =
    root &&
    slotIn(root) === 0 &&
    statedKind(root) === 'directory' &&
    InodeField.links.read(root) > 0 &&
    InodeField.size.read(root) <= MAX_FILE_BYTES &&
    InodeField.compressor.read(root) < COMPRESSORS.length;
  if (!loads) findings.stop('all');
  if (intolerant === 'all') return;
  // A recovery reads the inodes of orphans, and of files whose data may have outgrown them.
  const written = journal.changes.flatMap(({ kind, inode }) => (kind === 'data' ? [inode] : []));
  if ([...orphans, ...written].some((inode) => files.get(inode)?.lost[0] === 0)) findings.stop('all');
}

function judgeSpace(
  { master, superblock, intolerant }: Committed,
  { space, journal }: MountInputs,
  findings: Findings,
) {
  const head = space.useOf(master.indexHeadLeb);
  if (head && superblock.lebSize - head.free !== master.indexHeadOffset)
    findings.repairable(
      'wrong-space-table',
      "The space table and the master node disagree on the index's head",
      'all',
    );
  if (space.whole) return;
  if (!head || journal.buds.some(({ leb }) => !space.useOf(leb))) findings.stop('all');
  if (!space.useOf(master.collectorLeb)) findings.stopFirstTry(intolerant);
  if (superblock.spaceFixup) findings.stop('writing');
  // A replay updates the account of each LEB in which it replaces a node.
  if (journal.changes.length > 0) findings.stop('all', 'unsure');
}

export function judgeMount(fs: Committed, inputs: MountInputs, findings: Findings): void {
  judgeIndex(fs, inputs, findings);
  judgeInodes(fs, inputs, findings);
  judgeSpace(fs, inputs, findings);
  if (!(fs.master.flags & MasterFlag.dirty)) return;
  // A recovery that may write ends with a commit. If garbage was being collected, it also collects a LEB of its choice.
  const collects = inputs.journal.buds.some(({ head }) => head === GARBAGE_COLLECTOR_HEAD);
  const mayMeet = ['bad-space-table', 'wrong-space-table', ...(collects ? ['bad-leb', 'bad-index'] : [])];
  if (findings.has(...mayMeet)) findings.stop('writing', 'unsure');
}
