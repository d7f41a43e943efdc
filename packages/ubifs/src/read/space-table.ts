import type { UbiError } from '@ubi/media';
import { altered, damaged } from '../damage.ts';
import { holds } from '../format/authentication.ts';
import type { MasterContents } from '../format/master-node.ts';
import { describePlace, type Place } from '../format/node.ts';
import { innerNumber, SPACE_UNIT, TABLE_FANOUT, tableShape, unpackTableNode } from '../format/space-table.ts';
import type { LebUse, TableGeometry, TableNodeLayout } from '../format/space-table.ts';
import { firstMainLeb } from '../format/superblock.ts';
import type { Flash } from './flash.ts';

export interface SpaceTable {
  /** By LEB. One that is absent is empty. */
  readonly uses: ReadonlyMap<number, LebUse>;
  /** The table's own LEBs that hold nothing. */
  readonly emptyOwnLebs: readonly number[];
  /** For each of its own LEBs, the free and the dirty bytes. */
  readonly ownUse: readonly (readonly number[])[];
}

/** For a check, which goes on after damage. */
export interface TableWatcher {
  /** How far the file system goes, which may be past the end of the image. */
  readonly lebCount: number;
  onNode(place: Place): void;
  /** `lebs` are those of the main area that the node told of. */
  onDamage(place: Place, lebs?: { from: number; to: number }): void;
  onAltered(error: UbiError): void;
}

/** How far past the end of an image its table is followed. It bounds the work that a false count can cause. */
const MAX_MISSING_LEBS = 2 ** 16;

/** The table as of the last commit. Reading files needs none of it. */
export async function readSpaceTable(
  flash: Flash,
  geometry: TableGeometry,
  master: MasterContents,
  watcher?: TableWatcher,
): Promise<SpaceTable> {
  const { lebSize, lptLebs } = geometry;
  const shape = tableShape(geometry);
  const isPossible = ([free, dirty]: number[]) =>
    (free! + dirty!) * SPACE_UNIT <= lebSize && (free! * SPACE_UNIT) % geometry.pageSize === 0;
  // The hash covers the table's leaves, also those of LEBs that the image lacks.
  const hashedLebs = flash.auth ? Math.min(master.lebCount, flash.lebCount + MAX_MISSING_LEBS) : 0;
  const lebCount = Math.max((watcher ?? flash).lebCount, hashedLebs);
  let leaves: Uint8Array[] | undefined = flash.auth && [];
  async function recordsAt(
    layout: TableNodeLayout,
    number: number,
    { leb, offset }: Omit<Place, 'length'>,
    lebs?: { from: number; to: number },
  ) {
    const place = { leb, offset, length: layout.bytes };
    const fits = leb >= shape.firstLeb && leb < shape.firstLeb + lptLebs && offset + layout.bytes <= lebSize;
    const bytes = fits && (await flash.read(leb, offset, layout.bytes));
    const records = bytes && unpackTableNode(layout, number, bytes);
    if (records && (layout !== shape.leaf || records.every(isPossible))) {
      watcher?.onNode(place);
      if (layout === shape.leaf) leaves?.push(bytes);
      return records as [number, number, number][];
    }
    if (!watcher) throw damaged('bad-space-table', `the space table is damaged at ${describePlace(place)}`);
    watcher.onDamage(place, lebs);
    leaves = undefined;
    return [];
  }

  const uses = new Map<number, LebUse>();
  async function descend(depth: number, column: number, leb: number, offset: number): Promise<void> {
    const span = TABLE_FANOUT ** (shape.height - depth + 1);
    const from = firstMainLeb(geometry) + column * span;
    if (from >= lebCount) return;
    const [layout, number] =
      depth === shape.height ? [shape.leaf, column] : [shape.inner, innerNumber(depth, column)];
    const records = await recordsAt(layout, number, { leb, offset }, { from, to: from + span });
    for (const [at, [first, second, index]] of records.entries()) {
      if (layout === shape.leaf) {
        uses.set(from + at, { free: first * SPACE_UNIT, dirty: second * SPACE_UNIT, index: index === 1 });
      } else if (first !== lptLebs) {
        await descend(depth + 1, column * TABLE_FANOUT + at, shape.firstLeb + first, second);
      }
    }
  }
  await descend(0, 0, master.tableRootLeb, master.tableRootOffset);
  if (leaves && !holds(master.tableHash, flash.auth!.hashAll(leaves))) {
    const error = altered('space-table', 'the space table');
    if (!watcher) throw error;
    watcher.onAltered(error);
  }
  const ownUse = await recordsAt(shape.ownUse, 0, { leb: master.ownUseLeb, offset: master.ownUseOffset });
  return {
    uses,
    ownUse,
    emptyOwnLebs: ownUse.flatMap(([free], at) => (free === lebSize ? [shape.firstLeb + at] : [])),
  };
}
