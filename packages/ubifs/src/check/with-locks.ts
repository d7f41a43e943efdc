// The ciphers are loaded only if something in the tree is encrypted.
import type { KeyOptions } from '../keys.ts';
import type { Flash } from '../read/flash.ts';
import { isFlaggedEncrypted } from './encrypted.ts';
import type { Tree } from './tree-types.ts';

/** The tree with its `locks`. With `content`, each block that has its key is tried. */
export async function withLocks(
  tree: Tree,
  flash: Flash,
  options: KeyOptions & { readonly content?: boolean },
): Promise<Tree> {
  for (const { node } of tree.files.values())
    if (isFlaggedEncrypted(node)) return (await import('../crypt/tree.ts')).unlockTree(tree, flash, options);
  return tree;
}
