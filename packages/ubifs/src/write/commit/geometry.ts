import { readFields } from '../../format/fields.ts';
import type { TableGeometry } from '../../format/space-table.ts';
import { SuperblockField, SuperblockFlag, type Superblock } from '../../format/superblock.ts';

/** What a writer needs of the superblock. */
export interface Geometry
  extends TableGeometry, Pick<Superblock, 'fanout' | 'journalBytes' | 'reservedBytes'> {
  readonly timeStepNanoseconds: number;
}

export function geometryOf(superblockNode: Uint8Array): Geometry {
  const fields = readFields(SuperblockField, superblockNode);
  return { ...fields, largeTable: (fields.flags & SuperblockFlag.largeTable) !== 0 };
}
