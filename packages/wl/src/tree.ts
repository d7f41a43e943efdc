import type { Block, Entry } from './entry.ts';

/** Blocks in order of erase count, then of number. Each call takes logarithmic time. */
export interface RankedBlocks {
  readonly size: number;
  /** Rank 0 is the least worn. */
  at(rank: number): Block;
  /** How many have a lower erase count. */
  countBelow(eraseCount: number): number;
}

type Node = Entry | undefined;

const sizeOf = (node: Node) => (node ? node.weight : 0);
const precedes = (a: Entry, b: Entry) => (a.eraseCount - b.eraseCount || a.block - b.block) < 0;

function join(left: Node, node: Entry, right: Node): Entry {
  node.left = left;
  node.right = right;
  node.weight = sizeOf(left) + sizeOf(right) + 1;
  return node;
}

/** `join`, with the rotation that one insertion or removal can call for in a weight-balanced tree. */
function balance(left: Node, node: Entry, right: Node): Entry {
  const leftWeight = sizeOf(left) + 1;
  const rightWeight = sizeOf(right) + 1;
  if (right && rightWeight > 3 * leftWeight) {
    const { left: inner, right: outer } = right;
    if (!inner || sizeOf(inner) + 1 < 2 * (sizeOf(outer) + 1))
      return join(join(left, node, inner), right, outer);
    return join(join(left, node, inner.left), inner, join(inner.right, right, outer));
  }
  if (left && leftWeight > 3 * rightWeight) {
    const { left: outer, right: inner } = left;
    if (!inner || sizeOf(inner) + 1 < 2 * (sizeOf(outer) + 1))
      return join(outer, left, join(inner, node, right));
    return join(join(outer, left, inner.left), inner, join(inner.right, node, right));
  }
  return join(left, node, right);
}

function insert(node: Node, entry: Entry): Entry {
  if (!node) return join(undefined, entry, undefined);
  if (precedes(entry, node)) return balance(insert(node.left, entry), node, node.right);
  return balance(node.left, node, insert(node.right, entry));
}

function remove(node: Entry, entry: Entry): Node {
  const { left, right } = node;
  if (node !== entry) {
    return precedes(entry, node)
      ? balance(remove(left!, entry), node, right)
      : balance(left, node, remove(right!, entry));
  }
  if (!left || !right) return left ?? right;
  let next = right;
  while (next.left) next = next.left;
  return balance(left, next, remove(right, next));
}

export class Tree implements RankedBlocks {
  #root: Node;

  get size(): number {
    return sizeOf(this.#root);
  }

  add(entry: Entry): void {
    this.#root = insert(this.#root, entry);
  }

  delete(entry: Entry): void {
    this.#root = remove(this.#root!, entry);
  }

  at(rank: number): Entry {
    for (let node = this.#root, skip = rank; node;) {
      const before = sizeOf(node.left);
      if (skip === before) return node;
      node = skip < before ? node.left : node.right;
      if (skip > before) skip -= before + 1;
    }
    throw new RangeError(`There is no rank ${rank} among ${this.size} blocks.`);
  }

  countBelow(eraseCount: number): number {
    let count = 0;
    for (let node = this.#root; node;) {
      const below = node.eraseCount < eraseCount;
      if (below) count += sizeOf(node.left) + 1;
      node = below ? node.right : node.left;
    }
    return count;
  }

  *[Symbol.iterator](): Iterator<Entry> {
    for (let rank = 0; rank < this.size; rank++) yield this.at(rank);
  }
}
