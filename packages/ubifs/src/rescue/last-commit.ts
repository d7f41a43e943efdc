// Finds the best index there is, when the master or the log can no longer say which that is.
import type { Examination } from '../check/examine.ts';
import { nodeOf } from '../check/files.ts';
import {
  isWithin,
  leastKeyOf,
  levelOf,
  orderOf,
  positionOf,
  walkIndex,
  type Index,
} from '../check/index-walk.ts';
import type { FoundNode, Inventory } from '../check/inventory.ts';
import { ROOT_INODE } from '../format/inode.ts';
import { CommitStartField } from '../format/log-nodes.ts';
import { NodeType } from '../format/node.ts';
import { decodeMaster } from '../read/master.ts';

/** Stale parts of the index overlap, so each suspect may be compared this often on average, and no more. */
const COMPARISONS_PER_SUSPECT = 16;
const NOWHERE = { leb: -1, offset: 0, length: 0 };

export interface LastCommit {
  readonly index: Index;
  /** The index knows of all nodes up to this sequence number. */
  readonly upTo: number;
}

const newestFirst = (inventory: Inventory, type: number) =>
  inventory.filter((node) => node.type === type).sort((a, b) => b.sequence - a.sequence);

/** A commit starts after the newest of its leaves was written. */
const newestLeaf = (inventory: Inventory, { leaves }: Index) =>
  leaves.reduce((newest, leaf) => Math.max(newest, nodeOf(inventory, leaf.inode, leaf)?.sequence ?? 0), 0);

export function findLastCommit(inventory: Inventory, examination: Examination): LastCommit {
  const [masterNode] = newestFirst(inventory, NodeType.master);
  const master = examination.master ?? (masterNode && decodeMaster(masterNode.bytes));
  let index = examination.index ?? walkIndex(inventory, master?.root ?? NOWHERE);
  const start = newestFirst(inventory, NodeType.commitStart).find(
    ({ bytes }) => CommitStartField.commit.read(bytes) === master?.commit,
  );
  const [root] = index.nodes;
  if (root && start) return { index, upTo: start.sequence };

  // A commit writes its root last. A node that is lower than others may be from a commit that was cut short.
  const nodes = newestFirst(inventory, NodeType.index);
  const [newest] = nodes;
  const height = root ? levelOf(root) : nodes.reduce((most, node) => Math.max(most, levelOf(node)), 0);
  if (newest && newest !== root && levelOf(newest) >= height && leastKeyOf(newest).inode <= ROOT_INODE) {
    const other = walkIndex(inventory, newest);
    // A lone leaf node is a root only if there is no other of its commit.
    if (other.nodes.length > 0 && (height > 0 || nodes.length === 1)) index = other;
  }
  return {
    index,
    upTo: index.nodes.length > 0 ? newestLeaf(inventory, index) : (start?.sequence ?? Infinity),
  };
}

/**
 * Parts of the index that nothing points to any more still prove that a node was deleted, if they are newer
 * and pass over its key. `suspects` are in key order.
 */
export function findDeleted(
  inventory: Inventory,
  trusted: Index,
  suspects: readonly FoundNode[],
): Set<FoundNode> {
  const deleted = new Set<FoundNode>();
  const seen = new Set(trusted.nodes);
  let comparisons = COMPARISONS_PER_SUSPECT * suspects.length;
  for (const top of newestFirst(inventory, NodeType.index)) {
    if (comparisons <= 0) break;
    const part = walkIndex(inventory, top, undefined, seen);
    const { leaves, gaps } = part;
    if (leaves.length === 0) continue;
    const upTo = newestLeaf(inventory, part);
    for (
      let at = positionOf(suspects, leaves[0]!), end = positionOf(suspects, leaves.at(-1)!);
      at < end;
      at++
    ) {
      const node = suspects[at]!;
      const listed = orderOf(leaves[positionOf(leaves, node)]!, node) === 0;
      if (!listed && node.sequence <= upTo && !isWithin(gaps, node)) deleted.add(node);
      comparisons--;
    }
  }
  return deleted;
}
