import type { FoundNode, Inventory } from '../check/inventory.ts';
import { isLoss } from '../damage.ts';
import { HeaderField, NodeType } from '../format/node.ts';
import { decodeChange, MORE_IN_GROUP, type Change } from '../read/journal.ts';

export const isChange = ({ type }: FoundNode): boolean => type <= NodeType.truncation;

/**
 * The start of a change, such as a rename, whose end never reached the flash. Only the newest can be that:
 * elsewhere, it is garbage collection that has parted the nodes of a group.
 */
export function findUnfinished(inventory: Inventory): FoundNode[] {
  const groupOf = ({ bytes }: FoundNode) => HeaderField.group.read(bytes);
  let newest: FoundNode | undefined;
  for (const node of inventory.filter((node) => isChange(node) && groupOf(node) !== 0))
    if (node.sequence > (newest?.sequence ?? -1)) newest = node;
  const { nodes } = inventory.leb(newest?.leb ?? -1);
  if (nodes.at(-1) !== newest) return [];
  return nodes.slice(nodes.findLastIndex((node) => groupOf(node) !== MORE_IN_GROUP) + 1);
}

/** What nodes that a scan found would do if they were in the journal, oldest first. Malformed ones do nothing. */
export function changesOf(nodes: readonly FoundNode[]): Change[] {
  const changes: Change[] = [];
  for (const node of nodes) {
    try {
      const change = decodeChange(node.leb, node);
      // Only the header of a data node is at hand, so its length has to be put right.
      changes.push(
        change.kind === 'data' ? { ...change, place: { ...change.place, length: node.length } } : change,
      );
    } catch (error) {
      if (!isLoss(error)) throw error;
    }
  }
  return changes.sort((a, b) => a.sequence - b.sequence);
}
