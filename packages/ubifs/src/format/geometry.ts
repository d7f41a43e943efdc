import { hashBytesOf } from './authentication.ts';
import { readFields } from './fields.ts';
import type { TableGeometry } from './space-table.ts';
import { hashAlgorithmOf, SuperblockField, SuperblockFlag, type Superblock } from './superblock.ts';

/** What a writer needs of the superblock. */
export interface Geometry
  extends TableGeometry, Pick<Superblock, 'fanout' | 'journalBytes' | 'reservedBytes'> {
  readonly timeStepNanoseconds: number;
  /** Of the hash in each branch of the index: 0 unless the file system is authenticated. */
  readonly hashBytes: number;
}

export function geometryOf(superblockNode: Uint8Array): Geometry {
  const fields = readFields(SuperblockField, superblockNode);
  const hashBytes = hashBytesOf(hashAlgorithmOf(superblockNode));
  return { ...fields, hashBytes, largeTable: (fields.flags & SuperblockFlag.largeTable) !== 0 };
}
