import type { FoundVolume, Survey } from '@ubi/attach';
import type { BlockReader } from '@ubi/io';
import {
  counted,
  decodeVolumeRecord,
  decodeVolumeTable,
  LAYOUT_VOLUME_ID,
  printableName,
  VOLUME_RECORD_BYTES,
  type VolumeRecord,
} from '@ubi/media';
import { MAX_BLOCK_COUNT, type ReadResult } from '@ubi/mtd';

export interface Table {
  readonly bytes: Uint8Array;
  readonly records: ReadonlyMap<number, VolumeRecord>;
  /** The copies, 0 or 1, that are missing, damaged, wearing or out of date. */
  readonly copiesToRepair: readonly number[];
  /** Those of them that are merely wearing: right, once ECC had corrected their flipped bits. */
  readonly wearingCopies?: readonly number[];
}

export type TableReading =
  | ({ readonly state: 'valid' } & Table)
  /** No volume was ever made: there is no table, or the torn start of an empty one, and no data. */
  | { readonly state: 'absent' }
  | {
      readonly state: 'refused';
      readonly reason: 'no-volume-table' | 'bad-volume-table';
      readonly message: string;
    };

/** A table is whole words long, and has its buffer to itself. */
function sameTable(one: Uint8Array, other: Uint8Array): boolean {
  const [a, b] = [new Int32Array(one.buffer), new Int32Array(other.buffer)];
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** Why Linux refuses a volume's blocks under this record, if it does. */
export function findMismatch(record: VolumeRecord, found: FoundVolume | undefined): string | undefined {
  if (!found) return undefined;
  const volume = `Volume "${printableName(record.name)}"`;
  if (found.type !== record.type)
    return `${volume} is ${record.type} in the volume table, but its blocks are not.`;
  if (found.dataPad !== record.dataPad)
    return `${volume} has blocks that were written for another alignment.`;
  const needed = Math.max(found.usedLebs, found.lastLeb + 1);
  return needed > record.reservedLebs
    ? `${volume} reserves ${counted(record.reservedLebs, 'LEB')}, but its blocks claim ${needed}.`
    : undefined;
}

/** Reads both copies of the volume table. The first is written first, so it counts if it is whole. */
export async function readTable(io: BlockReader, survey: Survey): Promise<TableReading> {
  const { layout } = io;
  const refused = (message: string) => ({ state: 'refused', reason: 'bad-volume-table', message }) as const;
  const found = survey.volumes.get(LAYOUT_VOLUME_ID);
  if (found && (found.type !== 'dynamic' || found.dataPad || found.lastLeb > 1)) {
    return refused('The layout volume is not two plain LEBs that could hold the volume table.');
  }
  const copies: ({ bytes: Uint8Array; read: ReadResult } | undefined)[] = [];
  for (const [leb, { block }] of found?.lebs ?? []) {
    const bytes = new Uint8Array(layout.tableBytes);
    copies[leb] = { bytes, read: await io.readData(block, 0, bytes) };
  }

  for (const [index, copy] of copies.entries()) {
    const table = copy && decodeVolumeTable(copy.bytes, layout);
    if (table?.state === 'invalid')
      return refused(`Copy ${index} of the volume table is invalid: ${table.fault}.`);
    if (!copy || table?.state !== 'valid') continue;
    if ([...table.records.values()].some(({ reservedLebs }) => reservedLebs > MAX_BLOCK_COUNT)) {
      return refused(`The volume table has a volume of more than ${MAX_BLOCK_COUNT} LEBs.`);
    }
    const isRightAnd = (read: ReadResult, leb: number) =>
      copies[leb]?.read === read && (leb === index || sameTable(copies[leb].bytes, copy.bytes));
    // The bad copy is mended before the one that is merely wearing.
    const copiesToRepair = [1 - index, index].filter((leb) => !isRightAnd('clean', leb));
    const wearingCopies = copiesToRepair.filter((leb) => isRightAnd('corrected', leb));
    return { state: 'valid', bytes: copy.bytes, records: table.records, copiesToRepair, wearingCopies };
  }

  const namesAVolume = (bytes: Uint8Array) =>
    Array.from({ length: layout.tableSlots }).some(
      (_, slot) => decodeVolumeRecord(bytes.subarray(slot * VOLUME_RECORD_BYTES), layout).state === 'valid',
    );
  const hasData = survey.volumes.size > (found ? 1 : 0);
  if (!hasData && !copies[1] && !(copies[0] && namesAVolume(copies[0].bytes))) return { state: 'absent' };
  if (found) return refused('No copy of the volume table is whole.');
  return {
    state: 'refused',
    reason: 'no-volume-table',
    message: 'The flash holds volume data, but no volume table.',
  };
}
