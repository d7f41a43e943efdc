// Carries out a planned commit. Until the first master changes, a cut leaves the last commit and its journal.
import { alignUp, UbiError } from '@ubi/media';
import { writeFields } from '../../format/fields.ts';
import { MASTER_LEBS, MasterFlag, type MasterContents } from '../../format/master-node.ts';
import { footprint } from '../../format/node.ts';
import { FIRST_LOG_LEB, firstMainLeb, SuperblockField, type Superblock } from '../../format/superblock.ts';
import { Flash } from '../../read/flash.ts';
import { logLebAt, readLog, type Log } from '../../read/log.ts';
import { readMaster, type Master } from '../../read/master.ts';
import { readSpaceTable } from '../../read/space-table.ts';
import { describeCommit, inPages, masterLeb, type Description } from '../commit/describe.ts';
import type { Geometry } from '../../format/geometry.ts';
import type { TableRoom } from '../commit/table-writer.ts';
import type { Sequence } from '../nodes.ts';
import { buildIndex, compose, eraseIfWritten, writeMainLeb } from './main-area.ts';
import type { Commit } from './plan-commit.ts';
import { readExactly, type LebStore } from './volume.ts';

export interface Writing {
  readonly volume: LebStore;
  readonly superblock: Superblock;
  readonly sequence: Sequence;
  readonly highestInode: number;
  readonly signal?: AbortSignal;
}

/** The superblock's LEB, for a file system of `lebCount` LEBs. */
export function superblockLeb(node: Uint8Array, lebCount: number, sequence: Sequence): Uint8Array {
  const grown = sequence.seal(writeFields(SuperblockField, node.slice(), { lebCount }));
  return inPages([grown], SuperblockField.pageSize.read(node));
}

/** Cuts off what a power cut left unfinished in the journal, as Linux would: a cut here changes no file. */
export async function finishBuds(
  volume: LebStore,
  pageSize: number,
  unfinished: ReadonlyMap<number, number>,
) {
  for (const [leb, end] of unfinished) {
    if (end === 0) await volume.eraseLeb(leb);
    else {
      const kept = { offset: 0, bytes: await readExactly(volume, leb, 0, end) };
      await volume.changeLeb(leb, compose([kept], alignUp(end, pageSize)));
    }
  }
}

export async function writeMasters(
  volume: LebStore,
  geometry: Geometry,
  values: MasterContents,
  sequence: Sequence,
) {
  const [first, second] = MASTER_LEBS;
  const flags = values.flags & ~MasterFlag.recovery;
  // This write commits. Linux refuses two masters that differ, unless the first has the recovery flag.
  await volume.changeLeb(
    first,
    masterLeb(geometry, { ...values, flags: flags | MasterFlag.recovery }, sequence),
  );
  await volume.changeLeb(second, masterLeb(geometry, { ...values, flags }, sequence));
  await volume.changeLeb(first, masterLeb(geometry, { ...values, flags }, sequence));
}

/** Erases the rest of the log, of the space table's area and of the list of orphans. None of it counts any more. */
export async function eraseOthers(volume: LebStore, geometry: Geometry, { master, table }: Description) {
  for (let leb = FIRST_LOG_LEB; leb < firstMainLeb(geometry); leb++) {
    if (leb !== master.logLeb && !table.has(leb)) await eraseIfWritten(volume, leb);
  }
}

/** Linux follows a torn LEB of the log to no other, and a full log has none. Then it is packed, without repeats. */
function packedLog(
  { nodes, lebsInUse, torn }: Log,
  { logLebs, lebSize, pageSize }: Geometry,
): Uint8Array[] | undefined {
  if (!torn && lebsInUse < logLebs) return undefined;
  const lebs: Uint8Array[][] = [];
  let end = lebSize;
  for (const node of nodes) {
    if (end + node.length > lebSize) [end, lebs[lebs.length]] = [0, []];
    lebs.at(-1)!.push(node);
    end += footprint(node.length);
  }
  if (lebs.length < logLebs) return lebs.map((own) => inPages(own, pageSize));
  throw new UbiError('ENOSPC', 'log-full', "The journal's log has no room for a commit.");
}

/** Linux writes no table from scratch, so it may have left no LEB empty: the new one then goes after the old. */
async function describe(
  volume: LebStore,
  commit: Commit,
  master: Master,
  attempt: (rooms: TableRoom[]) => Description,
) {
  const { emptyOwnLebs } = await readSpaceTable(new Flash(volume), commit.after.geometry, master);
  const rooms = emptyOwnLebs.map((leb) => ({ leb }));
  try {
    return { description: attempt(rooms), appends: false };
  } catch (error) {
    if (!(error instanceof UbiError) || error.reason !== 'table-full') throw error;
    const { tableHeadLeb: leb, tableHeadOffset: end } = master;
    const head = { leb, kept: await readExactly(volume, leb, 0, end) };
    return { description: attempt([head, ...rooms.filter((room) => room.leb !== leb)]), appends: true };
  }
}

export async function writeCommit(
  { volume, superblock, sequence, highestInode, signal }: Writing,
  commit: Commit,
) {
  const { before, after } = commit;
  const { geometry } = after;
  const flash = new Flash(volume, sequence.auth);
  const master = await readMaster(flash, superblock);
  const log = await readLog(flash, superblock, master, []);
  const packed = packedLog(log, geometry);
  const logLebs = packed?.length ?? log.lebsInUse;
  const logLeb = logLebAt(superblock, master, logLebs);
  const { nodes, root } = await buildIndex(commit, sequence);
  const { description, appends } = await describe(volume, commit, master, (tableRooms) => {
    const where = { commit: master.commit + 1, logLeb, tableRooms };
    return describeCommit(geometry, { uses: after.uses(), root, highestInode }, where, sequence);
  });

  for (const write of commit.writes) {
    signal?.throwIfAborted();
    await writeMainLeb(volume, before, write, nodes);
  }
  signal?.throwIfAborted();

  // After a cut, Linux clears what follows the old table only if it takes the file system for unclean.
  if (appends && !(master.flags & MasterFlag.dirty)) {
    await writeMasters(volume, geometry, { ...master, flags: master.flags | MasterFlag.dirty }, sequence);
  }
  for (const [leb, contents] of description.table) await volume.changeLeb(leb, contents);

  // Packed from its start and erased from its end, the log names the same buds after each step.
  for (const [step, contents] of packed?.entries() ?? [])
    await volume.changeLeb(logLebAt(superblock, master, step), contents);
  for (let step = geometry.logLebs - 1; step > logLebs; step--)
    await eraseIfWritten(volume, logLebAt(superblock, master, step));
  // To the old master, this is a commit that began and did not finish.
  await volume.changeLeb(logLeb, description.log);

  await writeMasters(volume, geometry, description.master, sequence);
  await eraseOthers(volume, geometry, description);
  const written = new Set(commit.writes.map(({ leb }) => leb));
  const wasUsed = (leb: number) => written.has(leb) || (before.lebs[leb]?.kind ?? 'empty') !== 'empty';
  for (const leb of after.find(({ kind }, leb) => kind === 'empty' && wasUsed(leb)))
    await volume.eraseLeb(leb);
}
