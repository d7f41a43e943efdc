// Goes through a file system in the order of a mount, and on to all that a mount does not read.
import { UbiError } from '@ubi/media';
import { superblockAlteration } from '../auth/unlock.ts';
import { findAlteredLeaves } from './altered.ts';
import { isLoss } from '../damage.ts';
import { MASTER_LEBS, MasterFlag } from '../format/master-node.ts';
import { describePlace } from '../format/node.ts';
import { decodeSuperblock, firstMainLeb, SUPERBLOCK_BYTES, type Superblock } from '../format/superblock.ts';
import type { Flash } from '../read/flash.ts';
import { decodeMaster, readMaster, type Master } from '../read/master.ts';
import { geometryOf } from '../format/geometry.ts';
import { gatherFiles, type FileNodes } from './files.ts';
import { Findings, sentence } from './findings.ts';
import { findMisfits, findSuperblockFaults, mountedLebs, type VolumeShape } from './fit.ts';
import { walkIndex, type Index } from './index-walk.ts';
import type { FoundNode, Inventory } from './inventory.ts';
import { checkJournal, readOrphans, type Committed, type JournalState } from './journal-rules.ts';
import { checkMaster, pickMaster } from './masters.ts';
import { judgeMount } from './mount-path.ts';
import { checkAccounts, checkLebs, readSpace } from './space.ts';
import { isUnlinked } from './tree.ts';

/** Each part is there if those before it are. */
export interface Examination {
  readonly findings: Findings;
  readonly superblock?: Superblock;
  readonly master?: Master;
  readonly journal?: JournalState;
  readonly index?: Index;
  readonly files?: ReadonlyMap<number, FileNodes>;
  /** Leaves that would count, if they did not fail their hash. */
  readonly altered?: ReadonlySet<FoundNode>;
  readonly leastLebs?: number;
}

/** Gives the superblock if the rest can be found by it. */
function checkSuperblock(node: Uint8Array, volume: VolumeShape, findings: Findings): Superblock | undefined {
  let superblock: Superblock;
  try {
    superblock = decodeSuperblock(node);
  } catch (error) {
    if (!(error instanceof UbiError)) throw error;
    if (error.reason === 'unsupported-format' && !error.message.includes('version')) {
      const message = `${sentence(error.message)}. It may be a vendor's variant, and was not checked`;
      findings.add({ severity: 'warning', reason: 'unknown-variant', message });
      findings.stop('all');
    } else {
      const message = error.reason === 'not-ubifs' ? 'The superblock is lost' : sentence(error.message);
      findings.damage('bad-superblock', message, 'all');
    }
    return undefined;
  }
  const faults = findSuperblockFaults(node);
  for (const fault of faults) findings.damage('bad-superblock', `The superblock has ${fault}`, 'all');
  for (const misfit of findMisfits(superblock, volume))
    findings.damage('misfit', `The file system ${misfit}`, 'all');
  if (superblock.formatVersion > 5) {
    const message = `The superblock has format version ${superblock.formatVersion}, which Linux 6.12 can only read`;
    findings.damage('bad-superblock', message, 'writing');
  }
  if (volume.isStatic) findings.stop('writing');
  return faults.length > 0 ? undefined : superblock;
}

async function findMaster(flash: Flash, inventory: Inventory, superblock: Superblock, findings: Findings) {
  const { node, recovers } = await pickMaster(flash, inventory, superblock.pageSize);
  // Linux verifies only the first LEB's, and none that it has to recover.
  const onAltered = ({ reason, message }: UbiError, leb: number) =>
    findings.damage(reason, sentence(message), leb === MASTER_LEBS[0] && !recovers ? 'all' : undefined);
  const newest = await readMaster(flash, superblock, onAltered).catch((error: unknown) => {
    if (!isLoss(error)) throw error;
  });
  if (!newest) findings.damage('no-master', 'There is no usable master node in LEB 1 or 2', 'all');
  else if (!node) {
    const message = 'The master nodes in LEB 1 and 2 differ in a way that no power cut explains';
    findings.repairable('bad-master', message, 'all');
  } else if (recovers) {
    const message = 'A power cut came between the two copies of the master node, or tore one';
    findings.add({ severity: 'note', reason: 'torn-master', message });
  }
  return newest && { master: node ? decodeMaster(node) : newest, recovers };
}

function checkIndex(
  { inventory, master, superblock, lebCount }: Committed,
  journal: JournalState,
  findings: Findings,
): Index {
  const { fanout, lebSize } = superblock;
  const index = walkIndex(inventory, master.root, {
    fanout,
    lebSize,
    lebCount,
    firstLeb: firstMainLeb(superblock),
  });
  for (const { place, why } of index.gaps)
    findings.damage('bad-index', `The index node at ${describePlace(place)} ${why}`);
  const highest = index.leaves.at(-1)?.inode ?? 0;
  if (highest > master.highestInode && !journal.changes.some(({ inode }) => inode >= highest)) {
    const message = `The master node gives ${master.highestInode} as the highest inode number, but there is ${highest}`;
    findings.repairable('bad-master', message);
  }
  return index;
}

/** Returns the LEBs that hold anything that counts. */
function checkLeaves(
  { master }: Committed,
  files: Iterable<FileNodes>,
  journal: JournalState,
  orphans: Set<number>,
  findings: Findings,
) {
  const inUse = new Set<number>();
  const newest = Math.max(master.sequence, journal.start ?? 0, journal.changes.at(-1)?.sequence ?? 0);
  const changed = new Set(journal.changes.flatMap(({ kind, inode }) => (kind === 'inode' ? [inode] : [])));
  for (const file of files) {
    const { inode, node } = file;
    if (isUnlinked(file)) {
      if (!orphans.has(inode) && !changed.has(inode))
        findings.repairable('bad-orphans', `Inode ${inode} has no links, but is not listed as an orphan`);
      continue;
    }
    for (const leaf of [...(node ? [node] : []), ...file.blocks, ...file.entries]) {
      inUse.add(leaf.leb);
      if (leaf.sequence > newest)
        findings.repairable('bad-master', `The node at ${describePlace(leaf)} is newer than the master node`);
    }
  }
  return inUse;
}

export async function examine(flash: Flash, inventory: Inventory, volume: VolumeShape): Promise<Examination> {
  const findings = new Findings();
  const superblockNode = await flash.readAcross(0, SUPERBLOCK_BYTES);
  const superblock = checkSuperblock(superblockNode, volume, findings);
  if (superblock?.lebSize !== flash.lebSize) return { findings };
  const alteration = superblockAlteration(flash, superblock, superblockNode);
  if (alteration) findings.damage(alteration.reason, sentence(alteration.message), 'all');
  const found = await findMaster(flash, inventory, superblock, findings);
  if (!found) return { findings, superblock };

  const { master, recovers } = found;
  const geometry = geometryOf(superblockNode);
  const lebCount = mountedLebs(superblock, volume);
  checkMaster(master, geometry, lebCount, findings);
  // A read-only mount that has recovered the master goes on to recover all else.
  const intolerant = master.flags & MasterFlag.dirty ? undefined : recovers ? 'writing' : 'all';
  const fs: Committed = {
    flash,
    inventory,
    superblock,
    master,
    lebCount,
    intolerant,
    grows: volume.lebCount === 'enough',
  };
  const journal = await checkJournal(fs, findings);
  const orphans = readOrphans(fs, findings);
  const index = checkIndex(fs, journal, findings);
  const files = gatherFiles(inventory, index.leaves, journal.changes);
  const altered = flash.auth && findAlteredLeaves(inventory, index, files);
  const inUse = checkLeaves(fs, files.values(), journal, orphans, findings);
  for (const { leb } of index.nodes) inUse.add(leb);
  const space = await readSpace(fs, geometry, findings);
  if (
    space.whole &&
    index.gaps.length === 0 &&
    master.lebCount <= Math.min(lebCount, flash.lebCount + 2 ** 16)
  )
    checkAccounts(fs, geometry, space, index, findings);
  checkLebs(fs, inUse, space, journal, findings);
  judgeMount(fs, { index, space, journal, orphans, files }, findings);
  return { findings, superblock, master, journal, index, files, altered, leastLebs: space.leastLebs };
}
