// Lays the journal over the index for good, as Linux does when it recovers, and refuses a tree that is not whole.
import type { UbiError } from '@ubi/media';
import { damaged } from '../../damage.ts';
import { writeFields } from '../../format/fields.ts';
import { decodeInode, InodeField, InodeFlag, ROOT_INODE } from '../../format/inode.ts';
import { slotOf, slotType, MAX_KEY_VALUE } from '../../format/key.ts';
import { describePlace, NodeType, type Place } from '../../format/node.ts';
import type { Key } from '../../read/index-tree.ts';
import { overlayBlocks, overlayEntries, type Patch } from '../../read/replay.ts';
import type { Sequence } from '../nodes.ts';
import { fieldOf, isFolder, nameOf, newLeaf, typeOfFile } from './files.ts';
import type { File, Files, Leaf, LoadedLeaf, Name } from './files.ts';

/** The intact node with this key at this place, if there is one. */
export type FindLeaf = (place: Place, inode: number, slot: number) => Leaf | undefined;

const lost = (place: Place, inode: number) =>
  damaged('bad-node', `a node of inode ${inode} at ${describePlace(place)} is missing or fails its CRC`);

function loadFile(
  inode: number,
  indexed: (Key & Place)[],
  patch: Patch | undefined,
  find: FindLeaf,
): File | undefined {
  function need(place: Place, slot: number) {
    const leaf = find(place, inode, slot);
    if (!leaf) throw lost(place, inode);
    return leaf as LoadedLeaf;
  }
  const ofType = (type: number) => indexed.filter(({ slot }) => slotType(slot) === type);
  function names(type: number) {
    const byName = new Map<string, Name>();
    const leaves = ofType(type);
    if (leaves.length === 0 && !patch) return byName;
    const readable: Name[] = [];
    const unreadable: { slot: number; error: UbiError }[] = [];
    for (const place of leaves) {
      const leaf = find(place, inode, place.slot);
      if (leaf) readable.push(nameOf(leaf as LoadedLeaf));
      else unreadable.push({ slot: place.slot, error: lost(place, inode) });
    }
    const { entries, losses } = overlayEntries(
      readable,
      unreadable,
      patch,
      slotOf(type, 0),
      slotOf(type, MAX_KEY_VALUE),
    );
    if (losses[0]) throw losses[0];
    for (const entry of entries) byName.set(entry.name, { ...entry, place: need(entry.place, entry.slot) });
    return byName;
  }

  const place = patch?.place ?? (indexed[0]?.slot === 0 ? indexed[0] : undefined);
  if (!place) {
    // Linux drops what the journal holds of an inode that it never wrote, and may index an attribute early.
    if (patch || indexed.every(({ slot }) => slotType(slot) === NodeType.attribute)) return undefined;
    throw damaged('missing-inode', `inode ${inode} is missing`);
  }
  const node = need(place, 0);
  // Deleted, or an orphan: open in some program when its last name went.
  if (InodeField.links.read(node.bytes) === 0) return undefined;
  const blocks = overlayBlocks(ofType(NodeType.data), patch, 0, Infinity).map((block) =>
    need(block, block.slot),
  );
  return { node, blocks, entries: names(NodeType.entry), attributes: names(NodeType.attribute) };
}

/** Sets each folder's parent, and drops the values of attributes whose owner is gone. */
function connect(files: Files): void {
  const nameCounts = new Map<File, number>();
  for (const owner of files.values()) {
    if (owner.entries.size + owner.attributes.size === 0) continue;
    for (const { inode, type, slot } of [...owner.entries.values(), ...owner.attributes.values()]) {
      const file = files.get(inode);
      if (!file) throw damaged('missing-inode', `inode ${inode} has a name, but is missing`);
      const count = (nameCounts.get(file) ?? 0) + 1;
      nameCounts.set(file, count);
      const most = inode === ROOT_INODE ? 0 : isFolder(file) ? 1 : fieldOf(file, 'links');
      if (count > most) throw damaged('bad-inode', `inode ${inode} has more names than it counts`);
      if (type !== typeOfFile(file) || (slotType(slot) === NodeType.entry && !isFolder(owner))) {
        throw damaged('bad-entry', `an entry for inode ${inode} is of the wrong type`);
      }
      if (type === 'directory') file.parent = owner;
    }
  }
  for (const [inode, file] of files) {
    if (fieldOf(file, 'flags') & InodeFlag.attribute && !nameCounts.has(file)) files.delete(inode);
  }
  const root = files.get(ROOT_INODE);
  if (!root || !isFolder(root)) throw damaged('missing-inode', 'the root folder is missing');
}

/** `indexed` is in key order. */
export function loadFiles(
  indexed: readonly (Key & Place)[],
  patches: ReadonlyMap<number, Patch>,
  find: FindLeaf,
  sequence: Sequence,
): Files {
  const byInode = new Map<number, (Key & Place)[]>(Array.from(patches.keys(), (inode) => [inode, []]));
  for (const leaf of indexed) {
    const own = byInode.get(leaf.inode);
    if (own) own.push(leaf);
    else byInode.set(leaf.inode, [leaf]);
  }
  const files: Files = new Map();
  for (const inode of [...byInode.keys()].sort((a, b) => a - b)) {
    const patch = patches.get(inode);
    const file = loadFile(inode, byInode.get(inode)!, patch, find);
    if (!file) continue;
    const { size } = decodeInode(file.node.bytes, patch?.leastSize ?? 0);
    if (size > fieldOf(file, 'size')) {
      file.node = newLeaf(sequence.seal(writeFields(InodeField, file.node.bytes.slice(), { size })));
    }
    files.set(inode, file);
  }
  connect(files);
  return files;
}
