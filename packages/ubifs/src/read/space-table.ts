import { damaged } from '../damage.ts';
import type { MasterValues } from '../format/master-node.ts';
import { describePlace } from '../format/node.ts';
import { innerNumber, SPACE_UNIT, TABLE_FANOUT, tableShape, unpackTableNode } from '../format/space-table.ts';
import type { LebUse, TableGeometry, TableNodeLayout } from '../format/space-table.ts';
import { firstMainLeb } from '../format/superblock.ts';
import type { Flash } from './flash.ts';

export interface SpaceTable {
  /** By LEB. One that is absent is empty. */
  readonly uses: ReadonlyMap<number, LebUse>;
  /** The table's own LEBs that hold nothing. */
  readonly emptyOwnLebs: readonly number[];
}

/** The table as of the last commit. Reading files needs none of it. */
export async function readSpaceTable(
  flash: Flash,
  geometry: TableGeometry,
  master: MasterValues,
): Promise<SpaceTable> {
  const { lebSize, lptLebs } = geometry;
  const shape = tableShape(geometry);
  const bad = (leb: number, offset: number) =>
    damaged('bad-space-table', `the space table is damaged at ${describePlace({ leb, offset })}`);
  async function recordsAt(layout: TableNodeLayout, number: number, leb: number, offset: number) {
    const fits = leb >= shape.firstLeb && leb < shape.firstLeb + lptLebs && offset + layout.bytes <= lebSize;
    const records = fits && unpackTableNode(layout, number, await flash.read(leb, offset, layout.bytes));
    if (!records) throw bad(leb, offset);
    return records as [number, number, number][];
  }

  const uses = new Map<number, LebUse>();
  async function descend(depth: number, column: number, leb: number, offset: number): Promise<void> {
    const firstLeb = firstMainLeb(geometry) + column * TABLE_FANOUT ** (shape.height - depth + 1);
    if (firstLeb >= flash.lebCount) return;
    if (depth === shape.height) {
      for (const [at, [free, dirty, index]] of (await recordsAt(shape.leaf, column, leb, offset)).entries()) {
        const use = { free: free * SPACE_UNIT, dirty: dirty * SPACE_UNIT, index: index === 1 };
        if (use.free + use.dirty > lebSize || use.free % geometry.pageSize) throw bad(leb, offset);
        uses.set(firstLeb + at, use);
      }
      return;
    }
    const children = await recordsAt(shape.inner, innerNumber(depth, column), leb, offset);
    for (const [at, [childLeb, childOffset]] of children.entries()) {
      if (childLeb === lptLebs) continue;
      await descend(depth + 1, column * TABLE_FANOUT + at, shape.firstLeb + childLeb, childOffset);
    }
  }
  await descend(0, 0, master.tableRootLeb, master.tableRootOffset);
  const ownUse = await recordsAt(shape.ownUse, 0, master.ownUseLeb, master.ownUseOffset);
  return {
    uses,
    emptyOwnLebs: ownUse.flatMap(([free], at) => (free === lebSize ? [shape.firstLeb + at] : [])),
  };
}
