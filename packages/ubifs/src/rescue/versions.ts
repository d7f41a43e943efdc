// Goes through the history of one inode, and finds the states of it that a later change destroyed.
import type { FoundNode } from '../check/inventory.ts';
import { DataField, TruncationField } from '../format/data.ts';
import { InodeField, MAX_FILE_BYTES } from '../format/inode.ts';
import { slotValue } from '../format/key.ts';
import { BLOCK_BYTES, NodeType } from '../format/node.ts';

export interface Version {
  /** How many nodes of the history make it. */
  readonly count: number;
  readonly node?: FoundNode;
  readonly size: number;
  /** Whether its inode and every block of it are there. */
  readonly whole: boolean;
}

/** A file as the nodes that were applied so far leave it. */
export class FileState {
  node: FoundNode | undefined;
  size = 0;
  /** By number. */
  readonly blocks = new Map<number, FoundNode>();

  /** The size that `node` cuts the file to, if it does. The truncation's own node may have been collected. */
  cutBy({ type, bytes }: FoundNode): number | undefined {
    if (type === NodeType.data) return undefined;
    if (type === NodeType.inode && InodeField.links.read(bytes) === 0) return undefined;
    const size = (type === NodeType.inode ? InodeField.size : TruncationField.newSize).read(bytes);
    return size < this.size ? size : undefined;
  }

  apply(node: FoundNode): void {
    const cut = this.cutBy(node);
    if (cut !== undefined) {
      const [first, end] = [Math.ceil(cut / BLOCK_BYTES), Math.ceil(this.size / BLOCK_BYTES)];
      const numbers =
        end - first < this.blocks.size
          ? Array.from({ length: end - first }, (_, at) => first + at)
          : [...this.blocks.keys()];
      for (const block of numbers) if (block >= first) this.blocks.delete(block);
      this.size = cut;
    }
    if (node.type === NodeType.data) {
      const block = slotValue(node.slot);
      this.blocks.set(block, node);
      this.size = Math.max(
        this.size,
        block * BLOCK_BYTES + Math.min(DataField.size.read(node.bytes), BLOCK_BYTES),
      );
    } else if (node.type === NodeType.inode) {
      // The node that records a deletion lacks a link's target.
      if (!this.node || InodeField.links.read(node.bytes) > 0) this.node = node;
      this.size = Math.max(this.size, Math.min(InodeField.size.read(node.bytes), MAX_FILE_BYTES));
    }
  }
}

/**
 * `history` is oldest first. `onlyAdds` tells whether a block starts with all of the one that it replaces.
 * The last state counts as a version if the file is `deleted`.
 */
export async function findVersions(
  history: readonly FoundNode[],
  deleted: boolean,
  onlyAdds: (old: FoundNode, next: FoundNode) => Promise<boolean>,
): Promise<Version[]> {
  const versions: Version[] = [];
  const state = new FileState();
  /** The sequence number up to which blocks are in a version already. One rewrite of many blocks makes one version. */
  let saved = -1;
  let unsaved = false;
  function save(count: number) {
    const { node, size, blocks } = state;
    versions.push({
      count,
      node,
      size,
      whole: node !== undefined && blocks.size >= Math.ceil(size / BLOCK_BYTES),
    });
    [saved, unsaved] = [history[count - 1]!.sequence, false];
  }
  for (const [at, node] of history.entries()) {
    const old = node.type === NodeType.data ? state.blocks.get(slotValue(node.slot)) : undefined;
    const destroys = old
      ? old.sequence > saved && !(await onlyAdds(old, node))
      : unsaved && state.cutBy(node) !== undefined;
    if (destroys) save(at);
    state.apply(node);
    unsaved ||= node.type === NodeType.data;
  }
  if (deleted && (unsaved || versions.length === 0)) save(history.length);
  return versions;
}
