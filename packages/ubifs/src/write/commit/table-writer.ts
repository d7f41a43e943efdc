// Writes a whole space table.
import { alignUp, UbiError } from '@ubi/media';
import {
  innerNumber,
  packTableNode,
  SPACE_UNIT,
  TABLE_FANOUT,
  tableShape,
} from '../../format/space-table.ts';
import type { LebUse, TableGeometry } from '../../format/space-table.ts';
import { firstMainLeb } from '../../format/superblock.ts';

/** A LEB of the table's area that may be written, after what it must keep. */
export interface TableRoom {
  readonly leb: number;
  readonly kept?: Uint8Array;
}

const tableFull = (): UbiError =>
  new UbiError('ENOSPC', 'table-full', 'The space table has no room for a second copy of itself.');

/** `uses` covers the main area. Gives the contents of those of `rooms` that it took, its leaves, and the master's pointers. */
export function writeTable(geometry: TableGeometry, uses: readonly LebUse[], rooms: readonly TableRoom[]) {
  const { lebSize, pageSize, lptLebs } = geometry;
  const shape = tableShape(geometry);
  const taken: { leb: number; bytes: Uint8Array; start: number; end: number }[] = [];
  let nextRoom = 0;
  function reserve(length: number) {
    while ((taken.at(-1)?.end ?? lebSize) + length > lebSize) {
      const room = rooms[nextRoom++];
      if (!room) throw tableFull();
      const { leb, kept = [] } = room;
      if (kept.length + length > lebSize) continue;
      const bytes = new Uint8Array(lebSize).fill(0xff);
      bytes.set(kept);
      taken.push({ leb, bytes, start: kept.length, end: kept.length });
    }
    const head = taken.at(-1)!;
    head.end += length;
    return { leb: head.leb, offset: head.end - length };
  }
  function put(node: Uint8Array, place = reserve(node.length)) {
    taken.at(-1)!.bytes.set(node, place.offset);
    return place;
  }
  /** Groups records in fours, and fills the last group with `absent`. */
  const inFours = (records: number[][], absent: number[]) =>
    Array.from({ length: Math.ceil(records.length / TABLE_FANOUT) }, (_, column) =>
      Array.from({ length: TABLE_FANOUT }, (_, at) => records[column * TABLE_FANOUT + at] ?? absent),
    );

  const records = uses.map(({ free, dirty, index }) => [
    free / SPACE_UNIT,
    dirty / SPACE_UNIT,
    Number(index),
  ]);
  const leaves = inFours(records, [lebSize / SPACE_UNIT, 0, 0]).map((four, column) =>
    packTableNode(shape.leaf, column, four),
  );
  let places = leaves.map((leaf) => put(leaf));
  for (let depth = shape.height - 1; depth >= 0; depth--) {
    const children = places.map(({ leb, offset }) => [leb - shape.firstLeb, offset]);
    places = inFours(children, [lptLebs, 0]).map((four, column) =>
      put(packTableNode(shape.inner, innerNumber(depth, column), four)),
    );
  }

  let hints = { leb: 0, offset: 0 };
  if (geometry.largeTable) {
    const roomiest = uses.map(({ free }, at) => ({ free, at })).sort((a, b) => b.free - a.free);
    const lebs = Array.from({ length: geometry.hintCount }, (_, at) => [
      firstMainLeb(geometry) + (roomiest[at]?.at ?? 0),
    ]);
    hints = put(packTableNode(shape.hints, 0, lebs));
  }

  // This node counts itself, so it is placed before it is packed.
  const ownUse = reserve(shape.ownUse.bytes);
  const own = Array.from({ length: lptLebs }, () => [lebSize, 0]);
  for (const { leb, start, end } of taken) {
    const written = alignUp(end, pageSize);
    own[leb - shape.firstLeb] = [lebSize - written, written - (end - start)];
  }
  put(packTableNode(shape.ownUse, 0, own), ownUse);

  return {
    leaves,
    lebs: new Map(taken.map(({ leb, bytes, end }) => [leb, bytes.subarray(0, alignUp(end, pageSize))])),
    pointers: {
      tableRootLeb: places[0]!.leb,
      tableRootOffset: places[0]!.offset,
      tableHeadLeb: ownUse.leb,
      tableHeadOffset: alignUp(ownUse.offset + shape.ownUse.bytes, pageSize),
      ownUseLeb: ownUse.leb,
      ownUseOffset: ownUse.offset,
      hintsLeb: hints.leb,
      hintsOffset: hints.offset,
    },
  };
}
