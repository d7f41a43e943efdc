// The part of a commit that lies before the main area: space table, log and master.
import { alignUp } from '@ubi/media';
import { MASTER_HASH_AT } from '../../format/authentication.ts';
import { writeFields } from '../../format/fields.ts';
import { CommitStartField } from '../../format/log-nodes.ts';
import { MasterField, MasterFlag, type MasterContents } from '../../format/master-node.ts';
import { footprint, NodeType, type Place } from '../../format/node.ts';
import type { LebUse } from '../../format/space-table.ts';
import { FIRST_LOG_LEB, firstMainLeb } from '../../format/superblock.ts';
import { pad, startNode, type Sequence } from '../nodes.ts';
import { totalsOf } from './budget.ts';
import type { Geometry } from '../../format/geometry.ts';
import { writeTable, type TableRoom } from './table-writer.ts';

export interface MainArea {
  /** One for each of its LEBs. At least one is empty, for the garbage collector. */
  readonly uses: readonly LebUse[];
  readonly root: Place;
  readonly highestInode: number;
}

export interface Description {
  /** The contents of LEBs of the space table. */
  readonly table: ReadonlyMap<number, Uint8Array>;
  /** The contents of the log's LEB. */
  readonly log: Uint8Array;
  readonly master: MasterContents;
}

/** Sealed nodes one after the other, padded to whole pages. */
export function inPages(nodes: readonly Uint8Array[], pageSize: number): Uint8Array {
  const length = nodes.reduce((sum, node) => sum + footprint(node.length), 0);
  const bytes = new Uint8Array(alignUp(length, pageSize));
  nodes.reduce((at, node) => (bytes.set(node, at), at + footprint(node.length)), 0);
  pad(bytes.subarray(length));
  return bytes;
}

/** The contents of a master LEB. Seal it last: Linux numbers its next nodes from here. */
export function masterLeb({ pageSize }: Geometry, values: MasterContents, sequence: Sequence): Uint8Array {
  const node = startNode(NodeType.master);
  for (const name of Object.keys(MasterField) as (keyof typeof MasterField)[])
    MasterField[name].write(node, values[name]);
  node.set(values.rootHash ?? [], MASTER_HASH_AT.root);
  node.set(values.tableHash ?? [], MASTER_HASH_AT.table);
  return inPages([sequence.seal(node)], pageSize);
}

/** Describes a cleanly unmounted file system, with no journal and no orphans. */
export function describeCommit(
  geometry: Geometry,
  { uses, root, highestInode }: MainArea,
  where: { readonly commit: number; readonly logLeb: number; readonly tableRooms: readonly TableRoom[] },
  sequence: Sequence,
): Description {
  const { lebSize, pageSize } = geometry;
  const { commit, logLeb } = where;
  const first = firstMainLeb(geometry);
  const table = writeTable(geometry, uses, where.tableRooms);
  const start = writeFields(CommitStartField, startNode(NodeType.commitStart), { commit });
  const master = {
    ...totalsOf(geometry, uses),
    ...table.pointers,
    highestInode,
    commit,
    logLeb,
    flags: MasterFlag.noOrphans,
    rootLeb: root.leb,
    rootOffset: root.offset,
    rootLength: root.length,
    rootHash: root.hash,
    tableHash: sequence.auth?.hashAll(table.leaves),
    collectorLeb: first + uses.findIndex(({ free }) => free === lebSize),
    indexHeadLeb: root.leb,
    indexHeadOffset: lebSize - uses[root.leb - first]!.free,
    searchLeb: first,
    lebCount: first + uses.length,
  };
  return { table: table.lebs, log: inPages([sequence.seal(start)], pageSize), master };
}

/** For a file system that has no table yet. */
export const allTableRooms = ({ logLebs, lptLebs }: Geometry): TableRoom[] =>
  Array.from({ length: lptLebs }, (_, at) => ({ leb: FIRST_LOG_LEB + logLebs + at }));
