// The index is a B+ tree over keys, as of the last commit. A branch holds the keys from its own up to the next
// branch's; since names collide, a name's key may also equal the next branch's.
import type { UbiError } from '@ubi/media';
import { damaged, isLoss } from '../damage.ts';
import type { Flash } from './flash.ts';
import { MAX_HASH_BYTES } from '../format/authentication.ts';
import { slotType } from '../format/key.ts';
import { BranchField, IndexField } from '../format/index-node.ts';
import { BRANCH_BYTES, describePlace, INDEX_HEADER_BYTES, NodeType, type Place } from '../format/node.ts';

export const MAX_LEVEL = 512;
/** Some 10 MB. */
const MAX_CACHED_BRANCHES = 100_000;

export interface Leaf extends Place {
  readonly slot: number;
}

export interface Key {
  readonly inode: number;
  readonly slot: number;
}

interface Branch extends Leaf, Key {
  child: IndexNode | UbiError | undefined;
}

interface IndexNode {
  readonly level: number;
  readonly branches: Branch[];
  /** The least key that belongs to the nodes on the right. */
  readonly limit: Key;
}

export interface Found {
  /** In key order. */
  readonly leaves: Leaf[];
  /** One for each part of the range that is unreadable. */
  readonly losses: UbiError[];
}

export const compareKeys = (key: Key, inode: number, slot: number) => key.inode - inode || key.slot - slot;
const mayRepeat = (slot: number) => slotType(slot) >= NodeType.entry;
export const inOrder = (a: Key, b: Key) => compareKeys(a, b.inode, b.slot) < (mayRepeat(a.slot) ? 1 : 0);

export class IndexTree {
  readonly #flash: Flash;
  readonly #fanout: number;
  readonly #root: Place;
  #top!: IndexNode;
  #cachedBranches = 0;
  /** Who points to each node that was read: a second pointer would multiply the work without bound. */
  #parents = new Map<number, Branch>();

  constructor(flash: Flash, fanout: number, root: Place) {
    this.#flash = flash;
    this.#fanout = fanout;
    this.#root = root;
    this.#forget();
  }

  /** One inode's leaves with slots from `first` to `last`, at most `limit` of them. */
  async find(inode: number, first: number, last: number, limit = Infinity): Promise<Found> {
    if (this.#cachedBranches > MAX_CACHED_BRANCHES) this.#forget();
    const parents = this.#parents;
    const found: Found = { leaves: [], losses: [] };
    const pending: [IndexNode, number][] = [];
    let node = this.#top;
    let at = 0;
    while (found.leaves.length < limit) {
      const branch = node.branches[at++];
      if (branch && compareKeys(branch, inode, last) > 0) break;
      if (!branch) {
        if (pending.length === 0) break;
        [node, at] = pending.pop()!;
      } else if (node.level === 0) found.leaves.push(branch);
      else {
        const child = branch.child ?? (await this.#load(node, at - 1, parents));
        if (!('branches' in child)) found.losses.push(child);
        else {
          if (at < node.branches.length && compareKeys(node.branches[at]!, inode, last) <= 0) {
            pending.push([node, at]);
          }
          node = child;
          at = startOf(node, inode, first);
        }
      }
    }
    return found;
  }

  /** Every leaf in key order, and where each node of the index lies. Throws if any is lost. */
  async all(): Promise<{ leaves: (Leaf & Key)[]; nodes: Place[] }> {
    const nodes: Place[] = [];
    const leaves: Branch[] = [];
    const descend = async (node: IndexNode) => {
      for (let at = 0; at < node.branches.length; at++) {
        const branch = node.branches[at]!;
        const child = branch.child ?? (await this.#load(node, at, this.#parents));
        if (!('branches' in child)) throw child;
        nodes.push(branch);
        if (child.level > 0) await descend(child);
        else leaves.push(...child.branches);
      }
    };
    await descend(this.#top);
    return { leaves, nodes };
  }

  #forget(): void {
    const branches = [{ ...this.#root, inode: 0, slot: 0, child: undefined }];
    this.#top = { level: Infinity, branches, limit: { inode: 2 ** 32, slot: 0 } };
    this.#parents = new Map();
    this.#cachedBranches = 0;
  }

  async #load(parent: IndexNode, at: number, parents: Map<number, Branch>): Promise<IndexNode | UbiError> {
    const branch = parent.branches[at]!;
    const { leb, offset, length } = branch;
    const bad = (why: string) => damaged('bad-index', `the index node at ${describePlace(branch)} ${why}`);
    try {
      const longest = INDEX_HEADER_BYTES + this.#fanout * (BRANCH_BYTES + MAX_HASH_BYTES);
      if (length > longest || offset + length > this.#flash.lebSize) throw bad('has an impossible length');
      const address = leb * this.#flash.lebSize + offset;
      if ((parents.get(address) ?? branch) !== branch) throw bad('is reached twice: the index has a loop');
      parents.set(address, branch);
      const bytes = this.#flash.peek(leb, offset, length) ?? (await this.#flash.read(leb, offset, length));
      // A lookup that overlaps may have loaded it meanwhile. A second copy's branches would pass for a loop.
      if (branch.child) return branch.child;
      this.#flash.check(bytes, branch, NodeType.index, 'index node');

      const level = IndexField.level.read(bytes);
      if (parent.level === Infinity ? level > MAX_LEVEL : level !== parent.level - 1) {
        throw bad('is on the wrong level');
      }
      const branches = decodeBranches(bytes);
      if (!branches) throw bad('has a wrong number of branches');
      const limit = parent.branches[at + 1] ?? parent.limit;
      const sorted = branches.every((own, index) => inOrder(own, branches[index + 1] ?? limit));
      if (!sorted || compareKeys(branches[0]!, branch.inode, branch.slot) < 0)
        throw bad('has keys out of order');
      this.#cachedBranches += branches.length;
      return (branch.child = { level, branches, limit });
    } catch (error) {
      if (!isLoss(error)) throw error;
      this.#cachedBranches += 10;
      return (branch.child = error);
    }
  }
}

/** The first branch of `node` that can hold the key or a greater one. */
function startOf({ level, branches }: IndexNode, inode: number, slot: number): number {
  let low = 0;
  for (let high = branches.length; low < high;) {
    const middle = (low + high) >> 1;
    if (compareKeys(branches[middle]!, inode, slot) < 0) low = middle + 1;
    else high = middle;
  }
  if (level === 0 || low === 0) return low;
  const startsThere = low < branches.length && compareKeys(branches[low]!, inode, slot) === 0;
  return startsThere && !mayRepeat(slot) ? low : low - 1;
}

export function decodeBranches(node: Uint8Array): Branch[] | undefined {
  const step = (node.length - INDEX_HEADER_BYTES) / IndexField.branchCount.read(node);
  if (!Number.isInteger(step) || step < BRANCH_BYTES || step > BRANCH_BYTES + MAX_HASH_BYTES)
    return undefined;
  const branches: Branch[] = [];
  // The node's memory gets reused.
  const hashes = step > BRANCH_BYTES ? node.slice() : undefined;
  for (let at = INDEX_HEADER_BYTES; at < node.length; at += step) {
    branches.push({
      leb: BranchField.leb.read(node, at),
      offset: BranchField.offset.read(node, at),
      length: BranchField.length.read(node, at),
      inode: BranchField.inode.read(node, at),
      slot: BranchField.slot.read(node, at),
      hash: hashes?.subarray(at + BRANCH_BYTES, at + step),
      child: undefined,
    });
  }
  return branches;
}
