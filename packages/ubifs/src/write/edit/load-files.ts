// Lays the journal over the index for good, as Linux does when it recovers, and refuses a tree that is not whole.
import { altered, damaged } from '../../damage.ts';
import { isAttributeType } from '../../format/entry.ts';
import { writeFields } from '../../format/fields.ts';
import { decodeInode, InodeField, InodeFlag, ROOT_INODE } from '../../format/inode.ts';
import { slotOf, slotType, MAX_KEY_VALUE } from '../../format/key.ts';
import { describePlace, NodeType, type Place } from '../../format/node.ts';
import { overlayBlocks, overlayEntries, type Patch } from '../../read/replay.ts';
import type { Sequence } from '../nodes.ts';
import type { Candidate } from './candidates.ts';
import { fieldOf, folderBytesOf, isFolder, nameOf, newLeaf, typeOfFile } from './files.ts';
import type { File, Files, LoadedLeaf, Name } from './files.ts';

function lost(leaf: Candidate) {
  const what = `a node of inode ${leaf.inode} at ${describePlace(leaf)}`;
  return leaf.altered ? altered('node', what) : damaged('bad-node', `${what} is missing or fails its CRC`);
}

/** Every place that gets here is a candidate, also those that came by way of a patch. */
function intact(place: Place): LoadedLeaf {
  const leaf = place as Candidate;
  if (!leaf.intact) throw lost(leaf);
  return leaf as LoadedLeaf;
}

function namesOf(type: number, indexed: readonly Candidate[], patch: Patch | undefined): Map<string, Name> {
  const byName = new Map<string, Name>();
  if (indexed.length === 0 && !patch) return byName;
  const readable = indexed.filter((leaf) => leaf.intact).map((leaf) => nameOf(intact(leaf)));
  const unreadable = indexed
    .filter((leaf) => !leaf.intact)
    .map((leaf) => ({ slot: leaf.slot, error: lost(leaf) }));
  const { entries, losses } = overlayEntries(
    readable,
    unreadable,
    patch,
    slotOf(type, 0),
    slotOf(type, MAX_KEY_VALUE),
  );
  if (losses[0]) throw losses[0];
  for (const entry of entries) {
    intact(entry.place);
    byName.set(entry.name, entry as Name);
  }
  return byName;
}

function loadFile(inode: number, indexed: readonly Candidate[], patch: Patch | undefined): File | undefined {
  const byType: [Candidate[], Candidate[], Candidate[], Candidate[]] = [[], [], [], []];
  for (const leaf of indexed) {
    const type = slotType(leaf.slot);
    if (type > NodeType.attribute || (type === NodeType.inode && leaf.slot !== 0)) throw lost(leaf);
    byType[type]!.push(leaf);
  }
  const [[own], blocks, entries, attributes] = byType;
  const place = patch?.place ?? own;
  if (!place) {
    // Linux drops what the journal holds of an inode that it never wrote, and may index an attribute early.
    if (patch || attributes.length === indexed.length) return undefined;
    throw damaged('missing-inode', `inode ${inode} is missing`);
  }
  const node = intact(place);
  // Deleted, or an orphan: open in some program when its last name went.
  if (InodeField.links.read(node.bytes) === 0) return undefined;
  return {
    node,
    blocks: overlayBlocks(blocks, patch, 0, Infinity).map(intact),
    entries: namesOf(NodeType.entry, entries, patch),
    attributes: namesOf(NodeType.attribute, attributes, patch),
    parent: undefined,
  };
}

/** Sets each folder's parent, and drops the values of attributes whose owner is gone. */
function connect(files: Files): void {
  const nameCounts = new Map<number, number>();
  for (const owner of files.values()) {
    if (owner.entries.size + owner.attributes.size === 0) continue;
    for (const { inode, type, slot } of [...owner.entries.values(), ...owner.attributes.values()]) {
      const file = files.get(inode);
      if (!file) throw damaged('missing-inode', `inode ${inode} has a name, but is missing`);
      const count = (nameCounts.get(inode) ?? 0) + 1;
      nameCounts.set(inode, count);
      const most = inode === ROOT_INODE ? 0 : isFolder(file) ? 1 : fieldOf(file, 'links');
      if (count > most) throw damaged('bad-inode', `inode ${inode} has more names than it counts`);
      const fits =
        slotType(slot) === NodeType.entry
          ? type === typeOfFile(file) && isFolder(owner)
          : isAttributeType(type) && typeOfFile(file) === 'file';
      if (!fits) {
        throw damaged('bad-entry', `an entry for inode ${inode} is of the wrong type`);
      }
      if (isFolder(file)) file.parent = owner;
    }
  }
  for (const file of files.values()) {
    const { inode } = file.node;
    if (fieldOf(file, 'flags') & InodeFlag.attribute && !nameCounts.has(inode)) files.delete(inode);
  }
  const root = files.get(ROOT_INODE);
  if (!root || !isFolder(root)) throw damaged('missing-inode', 'the root folder is missing');
}

/** `indexed` is in key order. */
export function loadFiles(
  indexed: readonly Candidate[],
  patches: ReadonlyMap<number, Patch>,
  sequence: Sequence,
): Files {
  const byInode = new Map<number, Candidate[]>(Array.from(patches.keys(), (inode) => [inode, []]));
  for (const leaf of indexed) {
    const own = byInode.get(leaf.inode);
    if (own) own.push(leaf);
    else byInode.set(leaf.inode, [leaf]);
  }
  const files: Files = new Map();
  for (const inode of [...byInode.keys()].sort((a, b) => a - b)) {
    const patch = patches.get(inode);
    const file = loadFile(inode, byInode.get(inode)!, patch);
    if (!file) continue;
    // mkfs.ubifs sizes an encrypted folder by its plain names, which are shorter.
    const isResized = isFolder(file) && fieldOf(file, 'flags') & InodeFlag.encrypted;
    const { size } = decodeInode(file.node.bytes, isResized ? folderBytesOf(file) : (patch?.leastSize ?? 0));
    if (size > fieldOf(file, 'size')) {
      file.node = newLeaf(sequence.seal(writeFields(InodeField, file.node.bytes.slice(), { size })));
    }
    files.set(inode, file);
  }
  connect(files);
  return files;
}
