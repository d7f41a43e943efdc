// Tells the leaves that were altered from those that are merely lost.
import type { FileNodes } from './files.ts';
import type { Index } from './index-walk.ts';
import { failsHash, type FoundNode, type Inventory } from './inventory.ts';

/** Where the journal has replaced a leaf, its old place may well hold another node. That leaf is not lost. */
export function findAlteredLeaves(
  inventory: Inventory,
  { leaves }: Index,
  files: ReadonlyMap<number, FileNodes>,
): Set<FoundNode> {
  const lost = new Set(
    [...files.values()].flatMap(({ inode, lost }) => lost.map((slot) => `${inode} ${slot}`)),
  );
  const altered = new Set<FoundNode>();
  for (const leaf of leaves) {
    const node = inventory.nodeAt(leaf);
    if (node && failsHash(node, leaf) && lost.has(`${leaf.inode} ${leaf.slot}`)) altered.add(node);
  }
  return altered;
}
