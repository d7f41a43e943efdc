import { EntryField } from '../../format/entry.ts';
import { InodeField } from '../../format/inode.ts';
import { slotType } from '../../format/key.ts';
import { NodeType } from '../../format/node.ts';
import { inodeNode, truncationNode } from '../nodes.ts';
import { filedName, nameOf, newLeaf, type File, type Files, type Leaf, type LoadedLeaf } from './files.ts';

function hasName(file: File, entry: LoadedLeaf): boolean {
  const { name } = nameOf(entry);
  return slotType(entry.slot) === NodeType.entry
    ? file.entries.has(filedName(file, name))
    : file.attributes.has(name);
}

/**
 * The nodes by which Linux's journal would record that leaves of the old tree are gone from `files`. The index has no
 * use for them, but without them a scan of the flash would bring removed files back. They are not sealed.
 */
export function markersFor(oldLeaves: readonly Leaf[], files: Files): Leaf[] {
  const markers: Uint8Array[] = [];
  let oldSize = 0;
  // Whatever changes a file's blocks, entries or attributes also changes its inode.
  let untouched = false;
  oldLeaves.forEach((leaf, at) => {
    const type = slotType(leaf.slot);
    if (untouched && type !== NodeType.inode) return;
    const file = files.get(leaf.inode);
    if (type === NodeType.inode) {
      untouched = file?.node === leaf;
      oldSize = InodeField.size.read(leaf.bytes!);
      if (!file) markers.push(inodeNode(leaf.inode, { links: 0, mode: InodeField.mode.read(leaf.bytes!) }));
    } else if (type === NodeType.data) {
      // Content is only ever replaced whole, so its first block tells.
      const isFirst = oldLeaves[at - 1]!.slot === 0;
      if (file && isFirst && file.blocks[0] !== leaf) markers.push(truncationNode(leaf.inode, oldSize));
    } else if (!file || !hasName(file, leaf as LoadedLeaf)) {
      markers.push(leaf.bytes!.slice());
      EntryField.target.write(markers.at(-1)!, 0);
    }
  });
  return markers.map(newLeaf);
}
