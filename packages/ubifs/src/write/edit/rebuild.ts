// Writes a file system over itself, from its leaves alone: it reads no index, space table, log or master, and needs
// no room for two of anything. A cut leaves no master, and so nothing that mounts.
import { alignUp } from '@ubi/media';
import { MASTER_LEBS } from '../../format/master-node.ts';
import { footprint } from '../../format/node.ts';
import { FIRST_LOG_LEB, SuperblockField } from '../../format/superblock.ts';
import { allTableRooms, describeCommit } from '../commit/describe.ts';
import type { Geometry } from '../../format/geometry.ts';
import type { Sequence } from '../nodes.ts';
import { eraseOthers, superblockLeb, writeMasters } from './commit.ts';
import { NOWHERE, type Leaf } from './files.ts';
import { buildIndex, readLeaf, wipeDirt, writeMainLeb } from './main-area.ts';
import { planCommit, type Commit } from './plan-commit.ts';
import { emptiestFirst, lebsToFree } from './plan-edit.ts';
import { bytesOf } from './pools.ts';
import { EMPTY, Space, type Leb } from './space.ts';
import type { LebStore } from './volume.ts';

/**
 * `leaves` are in key order; the new among them are sealed. The file system has `lebCount` LEBs, and may get
 * `mostLebs`. As few leaves move as will do, since those are held in memory. Undefined if there is no room.
 */
export function planRebuild(geometry: Geometry, leaves: readonly Leaf[], lebCount: number, mostLebs: number) {
  const lebs = Array.from({ length: lebCount }, (): Leb => EMPTY);
  for (const { leb, offset, length } of leaves) {
    if (leb === NOWHERE) continue;
    lebs[leb] = {
      kind: 'data',
      end: Math.max(lebs[leb]!.end, alignUp(offset + footprint(length), geometry.pageSize)),
    };
  }
  if (bytesOf(leaves) > mostLebs * geometry.lebSize) return undefined;
  const candidates = emptiestFirst(new Space(geometry, lebs, leaves, []), 1);
  let best: Commit | undefined;
  for (let count = 0; ; count = Math.ceil(count * 1.5) || 1) {
    const vacate = new Set(candidates.slice(0, count));
    const staying = leaves.filter(({ leb }) => !vacate.has(leb));
    const space = new Space(
      geometry,
      lebs.map((state, leb) => (vacate.has(leb) ? EMPTY : state)),
      staying,
      [],
    );
    best = planCommit(space, { leaves, mostLebs, vacate, thrifty: true }) ?? best;
    if ((best && lebsToFree(best, mostLebs) === 0) || count >= candidates.length) return best;
  }
}

/** `sequence` goes on from the highest number of any leaf. */
export async function writeRebuild(
  volume: LebStore,
  commit: Commit,
  {
    superblockNode,
    sequence,
    highestInode,
  }: { superblockNode: Uint8Array; sequence: Sequence; highestInode: number },
): Promise<void> {
  const { before, after } = commit;
  const { geometry } = after;
  const { nodes, root } = await buildIndex(commit, sequence);
  const where = { commit: 0, logLeb: FIRST_LOG_LEB, tableRooms: allTableRooms(geometry) };
  const description = describeCommit(geometry, { uses: after.uses(), root, highestInode }, where, sequence);
  for (const leaf of after.moved.keys()) nodes.set(leaf, await readLeaf(volume, before, leaf));

  // Else a cut would leave an index that mounts, and points to what has been overwritten.
  for (const leb of MASTER_LEBS) await volume.eraseLeb(leb);
  const lebCount = Math.max(after.lebs.length, SuperblockField.lebCount.read(superblockNode));
  await volume.changeLeb(0, superblockLeb(superblockNode, lebCount, sequence));
  for (const write of commit.writes) await writeMainLeb(volume, before, write, nodes);
  await wipeDirt(volume, after);
  for (const [leb, contents] of description.table) await volume.changeLeb(leb, contents);
  await volume.changeLeb(FIRST_LOG_LEB, description.log);
  await eraseOthers(volume, geometry, description);
  await writeMasters(volume, geometry, description.master, sequence);
}
