import type { FileType } from '../format/inode.ts';
import type { Lock } from '../lock.ts';
import type { FoundNode } from './inventory.ts';

/** A node of the tree. If it is not `found` itself, it was corrected or made up, and is yet to be sealed. */
export interface TreeNode {
  /** Of a data node, only the header. */
  readonly bytes: Uint8Array;
  readonly found?: FoundNode;
}

export const asFound = (found: FoundNode): TreeNode => ({ bytes: found.bytes, found });
export const isUnchanged = (node: TreeNode): node is Required<TreeNode> => node.bytes === node.found?.bytes;

/** A name in a folder, or of an attribute. */
export interface Link extends TreeNode {
  readonly owner: number;
  readonly name: string;
  readonly target: number;
  readonly kind: FileType | 'attribute';
}

export interface TreeFile {
  readonly inode: number;
  readonly kind: FileType | 'attribute';
  node: TreeNode;
  /** In block order. */
  readonly blocks: Required<TreeNode>[];
  /** What it holds. */
  readonly links: Link[];
  /** The first of its own names. The root has none. */
  named?: Link;
}

/**
 * - `count`: a value that follows from the rest was wrong.
 * - `guess`: something was corrected or made up as seemed likeliest.
 * - `loss`: something is gone.
 */
export interface Problem {
  readonly kind: 'count' | 'guess' | 'loss';
  readonly reason: string;
  readonly inode: number;
  /** If it is about one name in that folder. */
  readonly name?: string;
  /** Goes on from the path and a colon. */
  readonly what: string;
}

export type Report = (problem: Problem) => void;

/** A tree that breaks none of Linux's rules, and what had to be done to get it. */
export interface Tree {
  readonly files: ReadonlyMap<number, TreeFile>;
  readonly problems: readonly Problem[];
  /** Of each inode that is encrypted. */
  readonly locks?: ReadonlyMap<number, Lock>;
}
