import { hashBytesOf } from '../../format/authentication.ts';
import { readFields } from '../../format/fields.ts';
import type { TableGeometry } from '../../format/space-table.ts';
import {
  hashAlgorithmOf,
  SuperblockField,
  SuperblockFlag,
  type Superblock,
} from '../../format/superblock.ts';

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
