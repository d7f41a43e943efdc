// The nodes that count, inode by inode: the leaves of an index, with later changes laid over them.
import type { UbiError } from '@ubi/media';
import { damaged, isLoss } from '../damage.ts';
import { decodeEntry, type Entry } from '../format/entry.ts';
import { slotType } from '../format/key.ts';
import { NodeType, type Place } from '../format/node.ts';
import type { Key, Leaf } from '../read/index-tree.ts';
import type { Change } from '../read/journal.ts';
import { overlayBlocks, overlayEntries, replay, type Patch } from '../read/replay.ts';
import { failsHash, type FoundNode, type Inventory } from './inventory.ts';

export interface FileNodes {
  readonly inode: number;
  node?: FoundNode;
  /** In block order. */
  readonly blocks: FoundNode[];
  /** Of a folder's names and of attributes. */
  readonly entries: FoundNode[];
  /** The slots of nodes that should be there, and are not. */
  readonly lost: number[];
  /** Data reaches the journal before the inode's new size does. */
  readonly leastSize: number;
  /** Whether the index knows of it. */
  readonly indexed: boolean;
}

const ALL_SLOTS = [0, 2 ** 32] as const;

/** The node that a leaf of the index or a change points to, if it is there. */
export function nodeOf(inventory: Inventory, inode: number, leaf: Leaf): FoundNode | undefined {
  const node = inventory.nodeAt(leaf);
  if (node?.inode !== inode || node.length !== leaf.length || node.type !== slotType(leaf.slot))
    return undefined;
  if (failsHash(node, leaf)) return undefined;
  // The key of an inode or an entry follows from the rest of it, so one that is no such key can be put right.
  const canBeKeyed = node.type !== NodeType.data && slotType(node.slot) !== node.type;
  return node.slot === leaf.slot || canBeKeyed ? node : undefined;
}

function gatherEntries(
  file: FileNodes,
  inventory: Inventory,
  leaves: Leaf[],
  patch: Patch | undefined,
): void {
  const indexed: Entry[] = [];
  const unreadable: { slot: number; error: UbiError }[] = [];
  for (const leaf of leaves) {
    const node = nodeOf(inventory, file.inode, leaf);
    if (!node) unreadable.push({ slot: leaf.slot, error: damaged('bad-node', 'an entry is lost') });
    else if (!patch?.entries.has(leaf.slot)) file.entries.push(node);
    else {
      try {
        indexed.push(decodeEntry(node.bytes, node));
      } catch (error) {
        if (!isLoss(error)) throw error;
        file.entries.push(node);
      }
    }
  }
  const { entries, losses } = overlayEntries(indexed, unreadable, patch, ...ALL_SLOTS);
  for (const { place, slot } of entries) {
    const node = inventory.nodeAt(place);
    if (node) file.entries.push(node);
    else file.lost.push(slot);
  }
  const lost = new Set(losses);
  for (const { slot, error } of unreadable) if (lost.has(error)) file.lost.push(slot);
}

function gather(inventory: Inventory, inode: number, leaves: Leaf[], patch: Patch | undefined): FileNodes {
  const [leastSize, indexed] = [patch?.leastSize ?? 0, leaves.length > 0];
  const file: FileNodes = { inode, node: undefined, blocks: [], entries: [], lost: [], leastSize, indexed };
  const own = patch?.place ? { ...patch.place, slot: 0 } : leaves.find(({ slot }) => slot === 0);
  file.node = own && nodeOf(inventory, inode, own);
  if (own && !file.node) file.lost.push(0);
  const blocks = leaves.filter(({ slot }) => slotType(slot) === NodeType.data);
  for (const leaf of overlayBlocks(blocks, patch, ...ALL_SLOTS)) {
    const node = nodeOf(inventory, inode, leaf);
    if (node) file.blocks.push(node);
    else file.lost.push(leaf.slot);
  }
  const entries = leaves.filter(({ slot }) => slotType(slot) >= NodeType.entry);
  if (entries.length > 0 || patch) gatherEntries(file, inventory, entries, patch);
  return file;
}

/** `leaves` are in key order, and `changes` oldest first. */
export function gatherFiles(
  inventory: Inventory,
  leaves: readonly (Key & Place)[],
  changes: readonly Change[],
): Map<number, FileNodes> {
  const patches = replay(changes);
  const files = new Map<number, FileNodes>();
  for (let first = 0, end = 0; first < leaves.length; first = end) {
    const { inode } = leaves[first]!;
    while (leaves[end]?.inode === inode) end++;
    files.set(inode, gather(inventory, inode, leaves.slice(first, end), patches.get(inode)));
  }
  for (const [inode, patch] of patches)
    if (!files.has(inode)) files.set(inode, gather(inventory, inode, [], patch));
  return files;
}
