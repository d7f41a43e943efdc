import type { FoundNode } from '../check/inventory.ts';
import { isLoss } from '../damage.ts';
import { NodeType } from '../format/node.ts';
import { decodeChange, type Change } from '../read/journal.ts';

export const isChange = ({ type }: FoundNode): boolean => type <= NodeType.truncation;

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
