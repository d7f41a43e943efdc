// Writes a whole index, as full as it can be, from the bottom up.
import type { Authenticator } from '../../auth/authenticator.ts';
import { writeFields } from '../../format/fields.ts';
import { BranchField, IndexField, indexNodeBytes } from '../../format/index-node.ts';
import { BRANCH_BYTES, INDEX_HEADER_BYTES, NodeType, type Place } from '../../format/node.ts';
import { startNode } from '../nodes.ts';
import type { Geometry } from '../../format/geometry.ts';

const BRANCHES_PER_CHUNK = 4096;

/** The length of each node that `writeIndex` will give, in its order. */
export function indexLengths(leafCount: number, { fanout, hashBytes }: Geometry): number[] {
  const lengths: number[] = [];
  for (let count = leafCount; lengths.length === 0 || count > 1; count = Math.ceil(count / fanout)) {
    for (let left = count; left > 0; left -= fanout)
      lengths.push(indexNodeBytes(Math.min(left, fanout), hashBytes));
  }
  return lengths;
}

/** Branches in order. Packed as on flash, since a large file has a million. */
export class BranchList {
  readonly #chunks: Uint8Array[] = [];
  readonly #branchBytes: number;
  readonly auth: Authenticator | undefined;
  length = 0;

  constructor(auth: Authenticator | undefined) {
    this.auth = auth;
    this.#branchBytes = BRANCH_BYTES + (auth?.hashBytes ?? 0);
  }

  /** Keeps the next position for a branch that is not yet known, and returns it. */
  reserve(): number {
    if (this.length % BRANCHES_PER_CHUNK === 0) {
      this.#chunks.push(new Uint8Array(BRANCHES_PER_CHUNK * this.#branchBytes));
    }
    return this.length++;
  }

  /** `hash` is that of the sealed node, and needed if there is `auth`. */
  set(
    position: number,
    inode: number,
    slot: number,
    { leb, offset, length }: Place,
    hash: Uint8Array | undefined,
  ): void {
    const bytes = this.#chunks[Math.floor(position / BRANCHES_PER_CHUNK)]!;
    const at = (position % BRANCHES_PER_CHUNK) * this.#branchBytes;
    BranchField.leb.write(bytes, leb, at);
    BranchField.offset.write(bytes, offset, at);
    BranchField.length.write(bytes, length, at);
    BranchField.inode.write(bytes, inode, at);
    BranchField.slot.write(bytes, slot, at);
    if (this.auth) bytes.set(hash!, at + BRANCH_BYTES);
  }

  /** Fills the body of an index node with the branches from `position` on. */
  copyTo(node: Uint8Array, position: number): void {
    for (let at = INDEX_HEADER_BYTES; at < node.length;) {
      const start = (position % BRANCHES_PER_CHUNK) * this.#branchBytes;
      const part = this.#chunks[Math.floor(position / BRANCHES_PER_CHUNK)]!.subarray(
        start,
        start + node.length - at,
      );
      node.set(part, at);
      at += part.length;
      position += part.length / this.#branchBytes;
    }
  }
}

/**
 * Has `put` seal and place each node, children before their parent, as Linux checks by their sequence numbers.
 * `leaves` are in key order. Returns where the root lies, and its hash.
 */
export async function writeIndex(
  leaves: BranchList,
  fanout: number,
  put: (node: Uint8Array) => Place | Promise<Place>,
): Promise<Place> {
  const { auth } = leaves;
  for (let level = 0, below = leaves; ; level++) {
    const above = new BranchList(auth);
    for (let first = 0; first < below.length; first += fanout) {
      const branchCount = Math.min(below.length - first, fanout);
      const node = startNode(
        NodeType.index,
        new Uint8Array(indexNodeBytes(branchCount, auth?.hashBytes ?? 0)),
      );
      writeFields(IndexField, node, { branchCount, level });
      below.copyTo(node, first);
      const place = await put(node);
      const hash = auth?.hash(node);
      if (below.length <= fanout) return { ...place, hash };
      const inode = BranchField.inode.read(node, INDEX_HEADER_BYTES);
      above.set(above.reserve(), inode, BranchField.slot.read(node, INDEX_HEADER_BYTES), place, hash);
    }
    below = above;
  }
}
