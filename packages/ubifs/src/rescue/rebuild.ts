// Works out the writes that turn a damaged volume into a sound one with a given tree. Leaves stay where they are,
// unless their LEBs are needed; the index and all that lies before the main area are written anew.
import { alignUp } from '@ubi/media';
import type { FoundNode, LebContents } from '../check/inventory.ts';
import { MAX_INODE, MAX_SEQUENCE } from '../check/masters.ts';
import { bytesByLeb } from '../check/space.ts';
import { isUnchanged, type Tree, type TreeNode } from '../check/tree-types.ts';
import { inodeOf, slotIn } from '../format/key.ts';
import { MASTER_LEBS } from '../format/master-node.ts';
import { footprint, NodeType, type Place } from '../format/node.ts';
import type { LebUse } from '../format/space-table.ts';
import { FIRST_LOG_LEB, firstMainLeb, SuperblockField } from '../format/superblock.ts';
import { describeCommit, inPages, masterLeb } from '../write/commit/describe.ts';
import { geometryOf, type Geometry } from '../format/geometry.ts';
import { BranchList, indexLengths, writeIndex } from '../write/commit/index-writer.ts';
import { ImageWriter } from '../write/make/image-writer.ts';
import { compareEntries, pad, Sequence } from '../write/nodes.ts';
import { isChange } from './changes.ts';
import type { Survey } from './recover.ts';
import { readNode } from './tree-store.ts';

/** Linux keeps the inode numbers up to this one for itself. */
const LAST_KEPT_INODE = 64;
const ERASED = new Uint8Array(0);

/** The new contents of a LEB, which may be none. */
export interface LebWrite {
  readonly leb: number;
  readonly bytes: Uint8Array;
}

export interface Rebuilt {
  /** In the order in which they must be made. */
  readonly writes: readonly LebWrite[];
  readonly uses: readonly LebUse[];
}

interface Room {
  /** The leaves that get a new place, in order. */
  readonly moving: readonly TreeNode[];
  /** The LEBs for those, then for the index, then one to stay empty. */
  readonly targets: readonly number[];
  /** LEBs whose leaves are among those that move. */
  readonly emptied: readonly number[];
}

const staysSealed = (node: TreeNode): node is Required<TreeNode> =>
  isUnchanged(node) && node.found.sequence < MAX_SEQUENCE;
/** After a cut, the journal's changes count only as far as its authentication nodes go. */
const isWorthKeeping = (node: FoundNode) => isChange(node) || node.type === NodeType.authentication;
const lengthOfLeaf = ({ bytes, found }: TreeNode) =>
  found?.type === NodeType.data ? found.length : bytes.length;

function leavesOf({ files }: Tree): TreeNode[] {
  return [...files.values()]
    .sort((a, b) => a.inode - b.inode)
    .flatMap(({ node, blocks, links }) => [
      node,
      ...blocks,
      ...links.toSorted((a, b) => compareEntries(a.bytes, b.bytes)),
    ]);
}

function countLebs(lengths: readonly number[], lebSize: number): number {
  let [count, end] = [0, lebSize];
  for (const length of lengths) {
    if (end + length > lebSize) [count, end] = [count + 1, 0];
    end += footprint(length);
  }
  return count;
}

/** `contentsOf` gives nothing for a LEB whose nodes cannot stay. Undefined if there is no room even when all is packed. */
function findRoom(
  leaves: readonly TreeNode[],
  main: readonly number[],
  contentsOf: (leb: number) => LebContents | undefined,
  geometry: Geometry,
): Room | undefined {
  const { lebSize } = geometry;
  const inMain = new Set(main.filter(contentsOf));
  const canStay = (leaf: TreeNode): leaf is Required<TreeNode> =>
    staysSealed(leaf) && inMain.has(leaf.found.leb);
  const staying = leaves.filter(canStay);
  const homeless = leaves.filter((leaf) => !canStay(leaf));
  const used = bytesByLeb(staying.map(({ found }) => found));
  // The old index goes last: until the new one stands, it is what a rescue after a cut would trust.
  const cost = (leb: number) =>
    ({ undefined: 0, true: 2, false: 1 })[
      `${contentsOf(leb)?.nodes.map(({ type }) => type === NodeType.index)[0]}`
    ];
  const free = main
    .filter((leb) => !used.has(leb))
    .map((leb) => ({ leb, cost: cost(leb) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ leb }) => leb);
  const emptiest = [...used.keys()].sort((a, b) => used.get(a)! - used.get(b)!);
  const indexLebs = countLebs(indexLengths(leaves.length, geometry), lebSize);

  for (let count = 0; ; count = Math.min(Math.ceil(count * 1.25) + 1, emptiest.length)) {
    const emptied = emptiest.slice(0, count);
    const turns = new Map(emptied.map((leb, turn) => [leb, turn]));
    // Packed in the order of their LEBs, leaves land in a free LEB, their own or one that was emptied before it.
    const evicted = staying
      .filter(({ found }) => turns.has(found.leb))
      .sort(({ found: a }, { found: b }) => turns.get(a.leb)! - turns.get(b.leb)! || a.offset - b.offset);
    const moving = [...evicted, ...homeless];
    const needed = countLebs(moving.map(lengthOfLeaf), lebSize) + indexLebs + 1;
    if (needed <= free.length + count)
      return { moving, emptied, targets: [...free, ...emptied].slice(0, needed) };
    if (count === emptiest.length) return undefined;
  }
}

/** The LEB with its intact nodes where they are, and padding in place of all else. */
async function cleaned(
  { flash }: Survey,
  leb: number,
  nodes: readonly FoundNode[],
  pageSize: number,
): Promise<Uint8Array> {
  const bytes = await flash.fill(leb, 0, new Uint8Array(flash.lebSize));
  let end = 0;
  for (const { offset, length } of nodes) {
    pad(bytes.subarray(end, offset));
    end = offset + footprint(length);
  }
  pad(bytes.subarray(end, alignUp(end, pageSize)));
  return bytes.subarray(0, alignUp(end, pageSize));
}

/** Writes the leaves that move and then the index into `room`. */
async function fill(
  surveyed: Survey,
  geometry: Geometry,
  leaves: readonly TreeNode[],
  { moving, targets }: Room,
  sequence: Sequence,
) {
  const first = firstMainLeb(geometry);
  const writes: LebWrite[] = [];
  const write = (_: number, bytes: Uint8Array) =>
    void writes.push({ leb: targets[writes.length]!, bytes: bytes.slice() });
  const writer = new ImageWriter(geometry, { write });
  async function put(node: Uint8Array): Promise<Place> {
    await writer.drain();
    const place = writer.append(node);
    return { ...place, leb: targets[place.leb - first]! };
  }
  const places = new Map<TreeNode, Place>();
  for (const leaf of moving) {
    const node = await readNode(surveyed.flash, leaf);
    const place = await put(staysSealed(leaf) ? node : sequence.seal(node));
    places.set(leaf, { ...place, hash: sequence.auth?.hash(node) });
  }
  if (moving.length > 0) writer.finishLeb();
  writer.index = true;
  const branches = new BranchList(sequence.auth);
  for (const leaf of leaves) {
    const place = places.get(leaf) ?? leaf.found!;
    branches.set(branches.reserve(), inodeOf(leaf.bytes), slotIn(leaf.bytes), place, place.hash);
  }
  const root = await writeIndex(branches, geometry.fanout, (node) => put(sequence.seal(node)));
  writer.finishLeb();
  await writer.drain();
  return { writes, root, uses: new Map(writer.uses.map((use, at) => [targets[at]!, use])) };
}

/** The highest numbers on the flash, so that no new node can be mistaken for an old one. Absurd ones do not count. */
function highestNumbers({ inventory }: Survey, tree: Tree) {
  let [sequence, inode] = [0, LAST_KEPT_INODE];
  for (const node of inventory.filter(() => true)) {
    if (node.sequence < MAX_SEQUENCE) sequence = Math.max(sequence, node.sequence);
    if (isChange(node) && node.inode < MAX_INODE / 2) inode = Math.max(inode, node.inode);
  }
  for (const used of tree.files.keys()) inode = Math.max(inode, used);
  return { sequence, inode };
}

/** Undefined if the tree does not fit. `superblock` is not yet sealed. */
export async function rebuild(
  surveyed: Survey,
  tree: Tree,
  superblock: Uint8Array,
): Promise<Rebuilt | undefined> {
  const { inventory, flash, flips, examination } = surveyed;
  const geometry = geometryOf(superblock);
  const { lebSize, pageSize } = geometry;
  const first = firstMainLeb(geometry);
  const main = Array.from(
    { length: SuperblockField.lebCount.read(superblock) - first },
    (_, at) => first + at,
  );
  // An image that was made for LEBs of another size has to be laid out anew.
  const contentsOf = (leb: number) => (lebSize === flash.lebSize ? inventory.leb(leb) : undefined);
  const leaves = leavesOf(tree);
  const room = findRoom(leaves, main, contentsOf, geometry);
  if (!room) return undefined;

  const highest = highestNumbers(surveyed, tree);
  const sequence = new Sequence(highest.sequence, flash.auth);
  const filled = await fill(surveyed, geometry, leaves, room, sequence);
  const moving = new Set(room.moving);
  const used = bytesByLeb(leaves.flatMap((leaf) => (moving.has(leaf) ? [] : [leaf.found!])));
  const toEmpty = new Set([...room.emptied, room.targets.at(-1)]);
  const cleanings: LebWrite[] = [];
  const erasures: LebWrite[] = [];
  const uses: LebUse[] = [];
  for (const leb of main) {
    const contents = contentsOf(leb);
    // Nodes that no longer count stay too: some record deletions, and others are deleted files.
    const nodes = toEmpty.has(leb) ? [] : (contents?.nodes.filter(isWorthKeeping) ?? []);
    let end = nodes.length > 0 ? contents!.end : 0;
    if (filled.uses.has(leb)) end = 0;
    else if (nodes.length === 0) {
      if (contents?.written !== 0) erasures.push({ leb, bytes: ERASED });
    } else if (
      contents!.faults.length > 0 ||
      nodes.length < contents!.nodes.length ||
      end % pageSize !== 0 ||
      flips.has(leb) ||
      // After a power cut, a page that reads as erased may have been half programmed.
      examination.journal?.openEnds.has(leb)
    ) {
      cleanings.push({ leb, bytes: await cleaned(surveyed, leb, nodes, pageSize) });
      end = cleanings.at(-1)!.bytes.length;
    }
    uses.push(
      filled.uses.get(leb) ?? { free: lebSize - end, dirty: end - (used.get(leb) ?? 0), index: false },
    );
  }

  const lebsFrom = (start: number, count: number) => Array.from({ length: count }, (_, at) => start + at);
  const lastCommit = examination.master?.commit ?? Infinity;
  const where = {
    commit: lastCommit < highest.sequence ? lastCommit + 1 : 0,
    logLeb: FIRST_LOG_LEB,
    tableRooms: lebsFrom(FIRST_LOG_LEB + geometry.logLebs, geometry.lptLebs).map((leb) => ({ leb })),
  };
  sequence.seal(superblock);
  const { table, log, master } = describeCommit(
    geometry,
    { uses, root: filled.root, highestInode: highest.inode },
    where,
    sequence,
  );
  const oldLog = lebsFrom(FIRST_LOG_LEB, geometry.logLebs).map((leb) => ({ leb, bytes: ERASED }));
  const writes = [
    // With no log, a rescue after a cut looks for leaves that have moved.
    ...(room.emptied.length > 0 ? oldLog : []),
    // Until the index is written, a cut leaves every leaf on the flash, and the old index unless its LEBs were needed.
    ...cleanings,
    ...filled.writes,
    // From here to the masters, a cut leaves a log that does not match them: a rescue then takes the newest index.
    ...oldLog.slice(1),
    { leb: FIRST_LOG_LEB, bytes: log },
    ...erasures,
    ...lebsFrom(FIRST_LOG_LEB + geometry.logLebs, geometry.lptLebs + geometry.orphanLebs).map((leb) => ({
      leb,
      bytes: table.get(leb) ?? ERASED,
    })),
    { leb: 0, bytes: inPages([superblock], pageSize) },
    ...MASTER_LEBS.map((leb) => ({ leb, bytes: masterLeb(geometry, master, sequence) })),
  ];
  return { writes, uses };
}
