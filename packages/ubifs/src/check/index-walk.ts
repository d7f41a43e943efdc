// All that can be read of an index, and the ranges of keys about which it can no longer tell.
import { BranchField, IndexField } from '../format/index-node.ts';
import { slotType } from '../format/key.ts';
import { INDEX_HEADER_BYTES, leastLength, MAX_LEAF_BYTES, NodeType } from '../format/node.ts';
import type { Place } from '../format/node.ts';
import { compareKeys, decodeBranches, inOrder, MAX_LEVEL, type Key } from '../read/index-tree.ts';
import { failsHash, type FoundNode, type Inventory } from './inventory.ts';

export const FIRST_KEY: Key = { inode: 0, slot: 0 };
export const LAST_KEY: Key = { inode: 2 ** 32, slot: 0 };

export interface KeyRange {
  readonly from: Key;
  /** Only a name, which may share its key with others, can have this key itself. */
  readonly to: Key;
}

export interface IndexFault extends KeyRange {
  readonly place: Place;
  readonly why: string;
  /** Linux fails when it reads the node. Otherwise only its self-checks would notice. */
  readonly refused: boolean;
}

export interface Index {
  /** In key order. */
  readonly leaves: (Key & Place)[];
  readonly nodes: FoundNode[];
  /** In key order. */
  readonly gaps: IndexFault[];
}

/** What the superblock allows. Without one, anything goes. */
export interface IndexLimits {
  readonly fanout: number;
  readonly firstLeb: number;
  readonly lebCount: number;
  readonly lebSize: number;
}

export const orderOf = (a: Key, b: Key): number => compareKeys(a, b.inode, b.slot);

export const leastKeyOf = ({ bytes }: FoundNode): Key => ({
  inode: BranchField.inode.read(bytes, INDEX_HEADER_BYTES),
  slot: BranchField.slot.read(bytes, INDEX_HEADER_BYTES),
});

export const levelOf = ({ bytes }: FoundNode): number => IndexField.level.read(bytes);

/** The position of the first of `sorted` that is not below `key`. */
export function positionOf(sorted: readonly Key[], key: Key): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (orderOf(sorted[middle]!, key) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether one of `ranges`, which are in key order, has a key from `from` up to and including `to`. */
export function overlaps(ranges: readonly KeyRange[], { from, to }: KeyRange): boolean {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (orderOf(ranges[middle]!.from, to) <= 0) low = middle + 1;
    else high = middle;
  }
  return low > 0 && inOrder(from, ranges[low - 1]!.to);
}

export const isWithin = (ranges: readonly KeyRange[], key: Key): boolean =>
  overlaps(ranges, { from: key, to: key });

function isPossible(
  { leb, offset, length, slot }: Key & Place,
  level: number,
  limits?: IndexLimits,
): boolean {
  const type = slotType(slot);
  if (type > NodeType.attribute || offset % 8 !== 0) return false;
  if (level === 0 && (length < leastLength(type) || length > MAX_LEAF_BYTES)) return false;
  return !limits || (leb >= limits.firstLeb && leb < limits.lebCount && offset + length <= limits.lebSize);
}

/** A node that is in `seen` counts as a gap. Each that is walked is added to it. */
export function walkIndex(
  inventory: Inventory,
  root: Place,
  limits?: IndexLimits,
  seen = new Set<FoundNode>(),
): Index {
  const index: Index = { leaves: [], nodes: [], gaps: [] };
  function descend(place: Place, from: Key, to: Key, parent?: FoundNode): unknown {
    const lose = (why: string, refused = true) => index.gaps.push({ from, to, place, why, refused });
    const node = inventory.nodeAt(place);
    if (node?.type !== NodeType.index) return lose('is missing or fails its CRC');
    if (node.length !== place.length) return lose('has another length than it should');
    if (failsHash(node, place)) return lose('was altered: it fails its hash');
    if (seen.has(node)) return lose('is reached twice', false);
    const level = levelOf(node);
    const branches = decodeBranches(node.bytes);
    if (!branches || branches.length > (limits?.fanout ?? Infinity))
      return lose('has a wrong number of branches');
    if (level > MAX_LEVEL || !branches.every((branch) => isPossible(branch, level, limits)))
      return lose('has an impossible branch');
    if (!branches.every((branch, at) => at === 0 || inOrder(branches[at - 1]!, branch)))
      return lose('has keys out of order');
    // A LEB that was used again may have another index node in the same place.
    if (parent && (level !== levelOf(parent) - 1 || node.sequence >= parent.sequence))
      return lose('is not the one that belongs there', false);
    if (orderOf(branches[0]!, from) < 0 || !inOrder(branches.at(-1)!, to))
      return lose('has keys that belong elsewhere', false);
    seen.add(node);
    index.nodes.push(node);
    return branches.forEach((branch, at) => {
      if (level === 0) index.leaves.push(branch);
      else descend(branch, at === 0 ? from : branch, branches[at + 1] ?? to, node);
    });
  }
  descend(root, FIRST_KEY, LAST_KEY);
  return index;
}
