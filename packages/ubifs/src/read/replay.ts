// The journal is not merged into the index: it becomes a patch for each inode, laid over the index on reading.
import type { UbiError } from '@ubi/media';
import type { Entry } from '../format/entry.ts';
import type { Leaf } from './index-tree.ts';
import type { Change } from './journal.ts';
import { slotValue } from '../format/key.ts';
import { BLOCK_BYTES, type Place } from '../format/node.ts';

export interface Patch {
  /** The newest inode node. */
  place?: Place;
  /** In block order. */
  readonly blocks: Leaf[];
  /** The index's blocks from this one on were truncated away. */
  cutFromBlock: number;
  /** Data reaches flash before the inode's new size does, so the file is at least this long. */
  leastSize: number;
  /** By slot, then name. An entry for inode 0 is a removal. */
  readonly entries: Map<number, Map<string, Entry>>;
}

/** `changes` are one inode's, newest first: the first word on anything stands. */
function patchOf(changes: readonly Change[]): Patch {
  const patch: Patch = { blocks: [], cutFromBlock: Infinity, leastSize: 0, entries: new Map() };
  const seenSlots = new Set<number>();
  let sizeSettled = false;
  for (const change of changes) {
    if (change.kind === 'inode') {
      patch.place ??= change.place;
      // An unlinked file that was linked again keeps its blocks, but has its size from a later node.
      if (change.links === 0) sizeSettled = true;
    } else if (change.kind === 'truncation') {
      patch.cutFromBlock = Math.min(patch.cutFromBlock, Math.ceil(change.size / BLOCK_BYTES));
      if (!sizeSettled) patch.leastSize = Math.max(patch.leastSize, change.size);
      sizeSettled = true;
    } else if (change.kind === 'data') {
      if (!sizeSettled) patch.leastSize = Math.max(patch.leastSize, change.end);
      if (slotValue(change.slot) >= patch.cutFromBlock || seenSlots.has(change.slot)) continue;
      seenSlots.add(change.slot);
      patch.blocks.push({ slot: change.slot, ...change.place });
    } else {
      const { entry } = change;
      const names = patch.entries.get(entry.slot) ?? new Map<string, Entry>();
      if (!names.has(entry.name)) patch.entries.set(entry.slot, names.set(entry.name, entry));
    }
  }
  patch.blocks.sort((a, b) => a.slot - b.slot);
  return patch;
}

/** `changes` come oldest first. */
export function replay(changes: readonly Change[]): Map<number, Patch> {
  const byInode = new Map<number, Change[]>();
  for (const change of changes.toReversed()) {
    const own = byInode.get(change.inode);
    if (own) own.push(change);
    else byInode.set(change.inode, [change]);
  }
  return new Map(Array.from(byInode, ([inode, own]) => [inode, patchOf(own)]));
}

export interface Listing {
  readonly entries: Entry[];
  readonly losses: UbiError[];
}

/** The index's entries with slots from `first` to `last`, as the journal leaves them. */
export function overlayEntries(
  indexed: readonly Entry[],
  unreadable: readonly { slot: number; error: UbiError }[],
  patch: Patch | undefined,
  first: number,
  last: number,
): Listing {
  const byName = new Map<string, Entry>();
  for (const entry of indexed) byName.set(entry.name, entry);
  // The index may point to an entry that was since moved or removed, and its LEB erased. Each name that
  // only the journal knows accounts for one such leaf.
  const excuses = new Map<number, number>();
  for (const [slot, names] of patch?.entries ?? []) {
    if (slot < first || slot > last) continue;
    for (const entry of names.values()) {
      if (!byName.has(entry.name)) excuses.set(slot, (excuses.get(slot) ?? 0) + 1);
      byName.set(entry.name, entry);
    }
  }
  const losses: UbiError[] = [];
  for (const { slot, error } of unreadable) {
    const left = excuses.get(slot) ?? 0;
    if (left > 0) excuses.set(slot, left - 1);
    else losses.push(error);
  }
  return { entries: [...byName.values()].filter((entry) => entry.inode !== 0), losses };
}

/** The index's blocks that no truncation cut, joined by the journal's with slots from `first` to `last`. */
export function overlayBlocks(
  indexed: Leaf[],
  patch: Patch | undefined,
  first: number,
  last: number,
): Leaf[] {
  if (!patch) return indexed;
  const kept = indexed.filter((leaf) => slotValue(leaf.slot) < patch.cutFromBlock);
  const newer = patch.blocks.filter((leaf) => leaf.slot >= first && leaf.slot <= last);
  const bySlot = new Map([...kept, ...newer].map((leaf) => [leaf.slot, leaf]));
  return [...bySlot.values()].sort((a, b) => a.slot - b.slot);
}
