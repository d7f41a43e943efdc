// Reads all that an edit builds on, and checks every node's CRC on the way. Never writes.
import { alignUp, counted, UbiError } from '@ubi/media';
import { refusalToWrite, superblockAlteration, unlock } from '../../auth/unlock.ts';
import { damaged } from '../../damage.ts';
import { indexNodeBytes } from '../../format/index-node.ts';
import { MasterFlag } from '../../format/master-node.ts';
import { describePlace, footprint, NODE_ALIGNMENT, sequenceOf } from '../../format/node.ts';
import { tableShape } from '../../format/space-table.ts';
import {
  decodeSuperblock,
  firstMainLeb,
  SUPERBLOCK_BYTES,
  type Superblock,
} from '../../format/superblock.ts';
import type { Key } from '../../keys.ts';
import { Flash } from '../../read/flash.ts';
import { IndexTree } from '../../read/index-tree.ts';
import { readJournal, type Change } from '../../read/journal.ts';
import { readLog } from '../../read/log.ts';
import { readMaster } from '../../read/master.ts';
import { replay } from '../../read/replay.ts';
import { readSpaceTable } from '../../read/space-table.ts';
import { geometryOf, type Geometry } from '../../format/geometry.ts';
import { Sequence } from '../nodes.ts';
import { Candidates } from './candidates.ts';
import { countsAddUp, refuseIfDamaged, spaceAddsUp } from './doubts.ts';
import { isSameTree, leavesOf, type Files } from './files.ts';
import { loadFiles } from './load-files.ts';
import { EMPTY, Space, type Leb } from './space.ts';
import type { LebStore } from './volume.ts';

const NEWEST_FORMAT = 5;
/** Beyond any flash. It bounds the work that a false count can cause. */
const MAX_LEB_COUNT = 2 ** 18;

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

function checkEditable(superblock: Superblock, { lebSize, pageSize = 1 }: LebStore, mostLebs: number): void {
  const misfit = (what: string) =>
    new UbiError('EINVAL', 'wrong-geometry', `This UBIFS ${what}, so Linux would not mount it.`);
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
    throw misfit(`is for pages of ${counted(superblock.pageSize, 'byte')}, not the volume's ${pageSize}`);
  if (superblock.lebCount > mostLebs)
    throw misfit(`counts ${superblock.lebCount} LEBs, but has room for ${mostLebs}`);
}

function checkGeometry(geometry: Geometry): void {
  const { lebSize, pageSize, logLebs, fanout } = geometry;
  const fits =
    indexNodeBytes(fanout, geometry.hashBytes) < lebSize &&
    fanout <= 0xffff &&
    (!geometry.largeTable || tableShape(geometry).hints.bytes <= lebSize);
  if (fits && lebSize % pageSize === 0 && pageSize >= NODE_ALIGNMENT && logLebs >= 2) return;
  throw damaged('bad-superblock', 'the superblock has sizes that do not add up');
}

/** Has the change point to a candidate. */
function asCandidate(change: Change, candidates: Candidates): Change {
  if (change.kind === 'truncation') return change;
  if (change.kind !== 'entry') {
    return {
      ...change,
      place: candidates.add(change.place, change.inode, change.kind === 'data' ? change.slot : 0),
    };
  }
  const { entry } = change;
  return { ...change, entry: { ...entry, place: candidates.add(entry.place, change.inode, entry.slot) } };
}

/** `mostLebs` is the size that the volume may reach. */
export async function surveyUbifs(volume: LebStore, mostLebs: number, authKey?: Key): Promise<Survey> {
  const flash = new Flash(volume);
  const superblockNode = await flash.readAcross(0, SUPERBLOCK_BYTES);
  const superblock = decodeSuperblock(superblockNode);
  if (superblock.authenticated) {
    if (!superblock.signed) await unlock(flash, authKey);
    const refusal = refusalToWrite(flash, superblock);
    if (refusal) throw refusal;
  }
  const alteration = superblockAlteration(flash, superblock, superblockNode);
  if (alteration) throw alteration;
  checkEditable(superblock, volume, mostLebs);
  const geometry = geometryOf(superblockNode);
  checkGeometry(geometry);
  const { lebSize, pageSize } = geometry;
  const master = await readMaster(flash, superblock);
  const lebCount = Math.max(superblock.lebCount, master.lebCount);
  if (lebCount > Math.min(superblock.maxLebCount, mostLebs, MAX_LEB_COUNT)) {
    throw damaged('bad-master', `the file system counts ${lebCount} LEBs, more than it can have`);
  }
  const damage: UbiError[] = [];
  const log = await readLog(flash, superblock, master, damage);
  const { changes, openEnds } = await readJournal(flash, superblock, log, damage);
  if (damage[0]) throw damage[0];
  const table = await readSpaceTable(flash, geometry, master);
  const index = await new IndexTree(flash, superblock.fanout, master.root).all();

  const budLebs = log.buds.map(({ leb }) => leb);
  const candidates = new Candidates(budLebs);
  const indexed = index.leaves.map((leaf) => candidates.add(leaf, leaf.inode, leaf.slot));
  const journal = changes.map((change) => asCandidate(change, candidates));
  const stray = candidates.lebs.find((leb) => leb < firstMainLeb(geometry) || leb >= lebCount);
  if (stray !== undefined) throw damaged('bad-index', `LEB ${stray} is used, but not in the main area`);
  const scans = await candidates.scan(flash, pageSize);
  const sequence = new Sequence(
    log.nodes.reduce(
      (last, node) => Math.max(last, sequenceOf(node)),
      Math.max(master.sequence, candidates.lastSequence),
    ),
    flash.auth,
  );
  const highestInode = changes.reduce(
    (highest, change) => Math.max(highest, change.inode, change.kind === 'entry' ? change.entry.inode : 0),
    Math.max(master.highestInode, indexed.at(-1)!.inode),
  );
  const files = loadFiles(indexed, replay(journal), sequence);
  const leaves = leavesOf(files);

  // Linux reads the old names and inodes that the journal and the list of orphans do away with.
  const held = new Set(budLebs);
  if (!isSameTree(leaves, indexed)) {
    const live = new Set(leaves);
    for (const leaf of indexed) if (leaf.bytes && !live.has(leaf)) held.add(leaf.leb);
  }
  const inUse = new Set(held);
  for (const { leb } of leaves) inUse.add(leb);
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
  const isPlain =
    changes.length === 0 &&
    unfinished.size === 0 &&
    !log.torn &&
    countsAddUp(files) &&
    spaceAddsUp(space, table, master);
  if (!isPlain) await refuseIfDamaged(volume, superblock.maxLebCount);
  return { flash, superblock, superblockNode, files, space, sequence, highestInode, unfinished };
}
