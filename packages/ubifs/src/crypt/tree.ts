// Keys for a tree that a check or a rescue has put together.
import { isFlaggedEncrypted } from '../check/encrypted.ts';
import { settleCounts } from '../check/inode-rules.ts';
import type { Link, Tree, TreeFile } from '../check/tree-types.ts';
import { writeFields } from '../format/fields.ts';
import { CONTEXT_ATTRIBUTE, InodeField, InodeFlag, ROOT_INODE } from '../format/inode.ts';
import type { KeyHash } from '../format/key.ts';
import { BLOCK_BYTES } from '../format/node.ts';
import type { KeyOptions } from '../keys.ts';
import type { Flash } from '../read/flash.ts';
import { unpackBlock } from '../read/store.ts';
import { readNode, TreeStore } from '../rescue/tree-store.ts';
import { newLink } from '../check/link-rules.ts';
import { attributeValues, inodeNode, setCookie } from '../write/nodes.ts';
import { unlessLost } from './context.ts';
import type { FileCipher } from './file-cipher.ts';
import { unlockAll } from './unlocker.ts';

export async function unlockTree(
  tree: Tree,
  flash: Flash,
  { keys, content = true }: KeyOptions & { readonly content?: boolean },
): Promise<Tree> {
  const { files } = tree;
  const encrypted = [...files.values()].filter(
    ({ kind, node }) => kind !== 'attribute' && isFlaggedEncrypted(node),
  );
  // The root goes last: if it has lost its names, only what they led to can prove its key.
  encrypted.sort((a, b) => +(a.inode === ROOT_INODE) - +(b.inode === ROOT_INODE));
  const held = new Map(encrypted.map(({ inode, links }) => [inode, links.map(({ target }) => target)]));
  const locks = await unlockAll(new TreeStore(flash, (inode) => files.get(inode)!), held, { keys });

  const output = new Uint8Array(BLOCK_BYTES);
  for (const [inode, lock] of content ? locks : []) {
    if (typeof lock === 'string') continue;
    for (const block of files.get(inode)!.blocks) {
      const unpacking = readNode(flash, block).then((node) =>
        unpackBlock(node, block.found, output, 0, lock.decryptBlock),
      );
      if (!(await unlessLost(unpacking.then(() => true)))) block.found.unpacksBy = -1;
    }
  }
  return { ...tree, locks };
}

/** A `lost+found` that a rescue made in an encrypted root. Linux lists no such folder unless it is encrypted too. */
export function encryptLostAndFound(tree: Tree, keyHash: KeyHash, made: Link, rootCipher: FileCipher): Tree {
  const files = new Map(tree.files);
  const [root, folder] = [files.get(ROOT_INODE)!, files.get(made.target)!];
  function encryptName(owner: TreeFile, at: number, cipher: FileCipher, name: string): void {
    const link = newLink(keyHash, { ...owner.links[at]!, name: cipher.encryptName(name) });
    setCookie(link.bytes);
    files.get(link.target)!.named = owner.links[at] = link;
  }

  const taken = new Set(root.links.map((link) => link.found && rootCipher.decryptName(link.name)));
  let { name } = made;
  for (let copy = 1; taken.has(name); copy++) name = `${made.name}.${copy}`;
  encryptName(root, root.links.indexOf(made), rootCipher, name);

  const cipher = rootCipher.forChild();
  folder.links.forEach((link, at) => encryptName(folder, at, cipher, link.name));
  let inode = folder.inode;
  while (files.has(inode)) inode++;
  const context = cipher.context();
  const named = newLink(keyHash, {
    owner: folder.inode,
    name: CONTEXT_ATTRIBUTE,
    target: inode,
    kind: 'attribute',
  });
  const node = { bytes: inodeNode(inode, attributeValues(context), context) };
  files.set(inode, { inode, kind: 'attribute', node, blocks: [], links: [], named });
  folder.links.push(named);
  writeFields(InodeField, folder.node.bytes, { flags: InodeFlag.encrypted });
  for (const changed of [root, folder]) settleCounts(changed, 1, files, () => {});
  return { ...tree, files, locks: new Map(tree.locks).set(folder.inode, cipher) };
}
