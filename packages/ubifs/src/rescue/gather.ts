// Decides which nodes count in a damaged file system: by the index wherever it reads, and elsewhere by a scan.
import type { Examination } from '../check/examine.ts';
import { gatherFiles, nodeOf, type FileNodes } from '../check/files.ts';
import { isWithin, orderOf, type Index, type KeyRange } from '../check/index-walk.ts';
import { failsHash, type FoundNode, type Inventory } from '../check/inventory.ts';
import { InodeField } from '../format/inode.ts';
import { slotValue } from '../format/key.ts';
import { BLOCK_BYTES, NodeType } from '../format/node.ts';
import { changesOf, findUnfinished, isChange } from './changes.ts';
import { findDeleted, findLastCommit } from './last-commit.ts';

export interface Gathered {
  readonly files: ReadonlyMap<number, FileNodes>;
  /** The nodes that only the scan vouches for, if one was needed. */
  readonly unconfirmed?: ReadonlySet<FoundNode>;
  /** The keys about which the index could not tell. */
  readonly gaps: readonly KeyRange[];
}

const nodesOf = ({ node, blocks, entries }: FileNodes) => [...(node ? [node] : []), ...blocks, ...entries];

/**
 * The index's leaves, with a stand-in from the scan for each that is not where the index says. `moved` means
 * that garbage collection may have moved nodes since, unknown to the journal.
 */
function withStandIns(
  inventory: Inventory,
  { leaves }: Index,
  scanned: readonly FoundNode[],
  moved: boolean,
) {
  const listed = new Set(leaves.map((leaf) => nodeOf(inventory, leaf.inode, leaf)));
  const spare = new Map<string, FoundNode[]>();
  for (const node of scanned.filter((node) => !listed.has(node))) {
    const key = `${node.inode} ${node.slot}`;
    spare.set(key, [...(spare.get(key) ?? []).slice(-8), node]);
  }
  const standIns = new Set<FoundNode>();
  const kept = leaves.map((leaf) => {
    if (nodeOf(inventory, leaf.inode, leaf)) return leaf;
    const there = inventory.nodeAt(leaf);
    const { faults, end } = inventory.leb(leaf.leb);
    const branchIsWrong = faults.length === 0 && end > 0;
    const isSpare = there && spare.get(`${there.inode} ${there.slot}`)?.includes(there);
    const standIn =
      isSpare && !moved && (there.length === leaf.length || orderOf(there, leaf) === 0)
        ? there
        : spare.get(`${leaf.inode} ${leaf.slot}`)?.find(
            // An earlier inode is better than none, but an earlier block would pass off old data as new.
            (node) =>
              node.type === NodeType.inode ||
              (node.length === leaf.length &&
                !failsHash(node, leaf) &&
                (node.type !== NodeType.data || moved || branchIsWrong)),
          );
    if (!standIn || standIns.has(standIn)) return leaf;
    standIns.add(standIn);
    return standIn;
  });
  return { leaves: kept, standIns };
}

/** Garbage collection drops the record of a truncation, but any newer inode that ends before a block tells of one. */
function withoutTruncated(
  file: FileNodes,
  inodes: readonly FoundNode[],
  unconfirmed: ReadonlySet<FoundNode>,
): FileNodes {
  const wasCut = (block: FoundNode) =>
    unconfirmed.has(block) &&
    inodes.some(
      ({ sequence, bytes }) =>
        sequence > block.sequence && InodeField.size.read(bytes) <= slotValue(block.slot) * BLOCK_BYTES,
    );
  return { ...file, blocks: file.blocks.filter((block) => !wasCut(block)) };
}

/** By inode, newest first: those of its nodes that give a smaller size than all after them. */
function findShrinkings(inventory: Inventory): Map<number, FoundNode[]> {
  const byInode = new Map<number, FoundNode[]>();
  const sizeOf = ({ bytes }: FoundNode) => InodeField.size.read(bytes);
  for (const node of inventory
    .filter(({ type }) => type === NodeType.inode)
    .sort((a, b) => b.sequence - a.sequence)) {
    const own = byInode.get(node.inode);
    if (!own) byInode.set(node.inode, [node]);
    else if (sizeOf(node) < sizeOf(own.at(-1)!)) own.push(node);
  }
  return byInode;
}

export function gatherWhatIsLeft(inventory: Inventory, examination: Examination): Gathered {
  const { findings, files, journal } = examination;
  const journalInDoubt =
    !journal || findings.has('bad-log', 'bad-journal', 'altered-journal', 'unlisted-changes');
  const isWhole =
    files && !journalInDoubt && !findings.has('bad-index', 'lost-data', 'lost-entry', 'lost-inode');
  if (isWhole) return { files, gaps: [] };

  const { index, upTo } = findLastCommit(inventory, examination);
  const { gaps } = index;
  const outdated = journalInDoubt || index !== examination.index;
  const unfinished = new Set(
    findUnfinished(inventory).filter(({ sequence }) => upTo === Infinity || sequence > upTo),
  );
  const counts = (node: FoundNode) =>
    isChange(node) && !unfinished.has(node) && !examination.altered?.has(node);
  const committed = changesOf(inventory.filter((node) => counts(node) && node.sequence <= upTo));
  const scanned = [...gatherFiles(inventory, [], committed).values()].flatMap(nodesOf).sort(orderOf);
  const { leaves, standIns } = withStandIns(inventory, index, scanned, outdated);

  // Where the index reads, and has no such inode, the file is gone.
  const indexed = new Set(leaves.flatMap(({ inode, slot }) => (slot === 0 ? [inode] : [])));
  const listed = new Set(leaves.map((leaf) => inventory.nodeAt(leaf)));
  const suspects = scanned.filter(
    (node) =>
      isWithin(gaps, node) &&
      !listed.has(node) &&
      (indexed.has(node.inode) || isWithin(gaps, { inode: node.inode, slot: 0 })),
  );
  const deleted = findDeleted(inventory, index, suspects);
  const gone = new Set([...deleted].flatMap(({ inode, slot }) => (slot === 0 ? [inode] : [])));
  const fillers = suspects.filter((node) => !deleted.has(node) && !gone.has(node.inode));
  // An index of an earlier commit cannot vouch for what was committed after it.
  const since = inventory.filter(
    (node) => counts(node) && node.sequence > upTo && node.sequence < (journal?.start ?? 0),
  );
  const unconfirmed = new Set([...standIns, ...fillers, ...since]);

  const logged = journal?.changes ?? [];
  const changes = outdated
    ? [...logged, ...changesOf(inventory.filter((node) => counts(node) && node.sequence > upTo))]
    : [...logged];
  changes.sort((a, b) => a.sequence - b.sequence);
  const gathered = gatherFiles(inventory, [...leaves, ...fillers].sort(orderOf), changes);
  const shrinkings = findShrinkings(inventory);
  for (const [inode, file] of gathered)
    gathered.set(inode, withoutTruncated(file, shrinkings.get(inode) ?? [], unconfirmed));
  return { files: gathered, unconfirmed, gaps };
}
