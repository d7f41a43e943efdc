// Reads all that an edit builds on, and checks every node's CRC on the way. Never writes.
import { alignUp, UbiError } from '@ubi/media';
import { damaged } from '../../damage.ts';
import { inodeOf, slotIn, slotType } from '../../format/key.ts';
import { MasterFlag } from '../../format/master-node.ts';
import { describePlace, footprint, NodeType, sequenceOf, typeOf, type Place } from '../../format/node.ts';
import { scanLeb } from '../../format/scan.ts';
import {
  decodeSuperblock,
  firstMainLeb,
  SUPERBLOCK_BYTES,
  type Superblock,
} from '../../format/superblock.ts';
import { Flash } from '../../read/flash.ts';
import { IndexTree } from '../../read/index-tree.ts';
import { readJournal } from '../../read/journal.ts';
import { readLog } from '../../read/log.ts';
import { readMaster } from '../../read/master.ts';
import { replay } from '../../read/replay.ts';
import { readSpaceTable } from '../../read/space-table.ts';
import { geometryOf } from '../commit/geometry.ts';
import { Sequence } from '../nodes.ts';
import { leavesOf, type Files, type Leaf } from './files.ts';
import { loadFiles, type FindLeaf } from './load-files.ts';
import { EMPTY, Space, type Leb } from './space.ts';
import type { LebStore } from './volume.ts';

const NEWEST_FORMAT = 5;

export interface Survey {
  readonly flash: Flash;
  readonly superblock: Superblock;
  readonly superblockNode: Uint8Array;
  readonly files: Files;
  readonly space: Space;
  /** Goes on from the highest number on flash. */
  readonly sequence: Sequence;
  readonly highestInode: number;
  /** The LEBs of the journal that a power cut may have caught, and the offset up to which each counts. */
  readonly unfinished: ReadonlyMap<number, number>;
}

interface Scanned {
  /** By offset. */
  readonly leaves: Map<number, Leaf>;
  readonly end: number;
  /** Where it is damaged or torn, if it is. */
  readonly badAt: number | undefined;
  readonly lastSequence: number;
}

function checkEditable(superblock: Superblock, { lebSize, pageSize = 1 }: LebStore, mostLebs: number): void {
  const misfit = (what: string) =>
    new UbiError('EINVAL', 'wrong-geometry', `This UBIFS ${what}, so Linux would not mount it.`);
  if (superblock.authenticated) {
    throw new UbiError(
      'ENOKEY',
      'authenticated',
      'This UBIFS is authenticated: no edit without its key would mount.',
    );
  }
  if (superblock.formatVersion > NEWEST_FORMAT) {
    throw new UbiError(
      'EROFS',
      'unsupported-format',
      `UBIFS of format ${superblock.formatVersion} can only be read.`,
    );
  }
  if (superblock.lebSize !== lebSize)
    throw misfit(`is for LEBs of ${superblock.lebSize} bytes, not the volume's ${lebSize}`);
  if (superblock.pageSize % pageSize)
    throw misfit(`is for pages of ${superblock.pageSize} bytes, not the volume's ${pageSize}`);
  if (superblock.lebCount > mostLebs)
    throw misfit(`counts ${superblock.lebCount} LEBs, but has room for ${mostLebs}`);
  if (lebSize % superblock.pageSize || superblock.pageSize < 8 || superblock.logLebs < 2) {
    throw damaged('bad-superblock', 'the UBIFS superblock has sizes that do not add up');
  }
}

/** Keeps the leaves at `offsets`, with the bytes of all but blocks. */
async function scan(
  flash: Flash,
  pageSize: number,
  leb: number,
  offsets: ReadonlySet<number>,
): Promise<Scanned> {
  const { nodes, gaps, end, torn } = scanLeb(await flash.read(leb, 0, flash.lebSize), 0, pageSize);
  const leaves = new Map<number, Leaf>();
  let lastSequence = 0;
  for (const { offset, bytes } of nodes) {
    lastSequence = Math.max(lastSequence, sequenceOf(bytes));
    const [type, slot] = [typeOf(bytes), slotIn(bytes)];
    if (!offsets.has(offset) || type > NodeType.attribute || type !== slotType(slot)) continue;
    const kept = type === NodeType.data ? undefined : bytes.slice();
    leaves.set(offset, { inode: inodeOf(bytes), slot, leb, offset, length: bytes.length, bytes: kept });
  }
  const unclean = torn || end % pageSize !== 0 || end > flash.lebSize;
  return { leaves, end, lastSequence, badAt: gaps[0]?.offset ?? (unclean ? end : undefined) };
}

/** `mostLebs` is the size that the volume may reach. */
export async function surveyUbifs(volume: LebStore, mostLebs: number): Promise<Survey> {
  const flash = new Flash(volume);
  const superblockNode = await flash.readAcross(0, SUPERBLOCK_BYTES);
  const superblock = decodeSuperblock(superblockNode);
  checkEditable(superblock, volume, mostLebs);
  const geometry = geometryOf(superblockNode);
  const { lebSize, pageSize } = geometry;
  const master = await readMaster(flash, superblock);
  const lebCount = Math.max(superblock.lebCount, master.lebCount);
  if (lebCount > Math.min(superblock.maxLebCount, mostLebs)) {
    throw damaged('bad-master', `the file system counts ${lebCount} LEBs, more than it can have`);
  }
  const damage: UbiError[] = [];
  const log = await readLog(flash, superblock, master, damage);
  const { changes, openEnds } = await readJournal(flash, superblock, log.buds, damage);
  if (damage[0]) throw damage[0];
  const table = await readSpaceTable(flash, geometry, master);
  const index = await new IndexTree(flash, superblock.fanout, master.root).all();

  const wanted = new Map(log.buds.map(({ leb }) => [leb, new Set<number>()]));
  const want = ({ leb, offset }: Place) =>
    wanted.set(leb, (wanted.get(leb) ?? new Set<number>()).add(offset));
  let highestInode = Math.max(master.highestInode, index.leaves.at(-1)!.inode);
  index.leaves.forEach(want);
  for (const change of changes) {
    if (change.kind !== 'truncation') want(change.kind === 'entry' ? change.entry.place : change.place);
    highestInode = Math.max(highestInode, change.inode, change.kind === 'entry' ? change.entry.inode : 0);
  }
  const scans = new Map<number, Scanned>();
  let lastSequence = log.nodes.reduce((last, node) => Math.max(last, sequenceOf(node)), master.sequence);
  for (const leb of [...wanted.keys()].sort((a, b) => a - b)) {
    if (leb < firstMainLeb(geometry) || leb >= lebCount)
      throw damaged('bad-index', `LEB ${leb} is used, but not in the main area`);
    scans.set(leb, await scan(flash, pageSize, leb, wanted.get(leb)!));
    lastSequence = Math.max(lastSequence, scans.get(leb)!.lastSequence);
  }
  const find: FindLeaf = ({ leb, offset, length }, inode, slot) => {
    const leaf = scans.get(leb)?.leaves.get(offset);
    return leaf?.inode === inode && leaf.slot === slot && leaf.length === length ? leaf : undefined;
  };
  const sequence = new Sequence(lastSequence);
  const files = loadFiles(index.leaves, replay(changes), find, sequence);
  const leaves = leavesOf(files);

  // Linux reads the old names and inodes that the journal and the list of orphans do away with.
  const held = new Set(log.buds.map(({ leb }) => leb));
  const loaded = new Set(leaves.filter(({ bytes }) => bytes));
  for (const place of index.leaves) {
    const leaf = find(place, place.inode, place.slot);
    if (leaf?.bytes && !loaded.has(leaf)) held.add(leaf.leb);
  }
  const inUse = new Set([...held, ...leaves.map(({ leb }) => leb)]);
  const unfinished = new Map<number, number>();
  const lebs = Array.from({ length: lebCount }, (_, leb): Leb => {
    const scanned = scans.get(leb);
    if (!scanned || !inUse.has(leb)) {
      const { free = lebSize, index = false } = table.uses.get(leb) ?? {};
      return free === lebSize ? EMPTY : { kind: index ? 'index' : 'data', end: lebSize - free };
    }
    let { end, badAt } = scanned;
    const openEnd = openEnds.get(leb);
    if (openEnd !== undefined && (master.flags & MasterFlag.dirty || badAt !== undefined)) {
      unfinished.set(leb, openEnd);
      end = alignUp(openEnd, pageSize);
      if (badAt !== undefined && badAt >= openEnd) badAt = undefined;
    }
    if (badAt !== undefined)
      throw damaged('bad-node', `there is no intact node at ${describePlace({ leb, offset: badAt })}`);
    return { kind: 'data', end, held: held.has(leb) };
  });
  for (const place of index.nodes) {
    const { kind, end } = lebs[place.leb] ?? EMPTY;
    if (kind === 'index' && place.offset + footprint(place.length) <= end) continue;
    throw damaged(
      'bad-space-table',
      `the space table does not know of the index node at ${describePlace(place)}`,
    );
  }
  const space = new Space(geometry, lebs, leaves, index.nodes);
  return { flash, superblock, superblockNode, files, space, sequence, highestInode, unfinished };
}
