// What finding gives: where an image's blocks lie, and what a first look at each showed.
import {
  decodeVolumeTable,
  LAYOUT_VOLUME_ID,
  MAX_VOLUMES,
  VOLUME_RECORD_BYTES,
  type EcHeader,
  type VidHeader,
  type VolumeRecord,
  type Warning,
} from '@ubi/media';
import type { ByteSource } from '../source.ts';
import { readBlock, type Grid } from './grid.ts';
import type { Slot } from './survey.ts';

/**
 * `free` has just an EC header. `erased` and `zeroed` are wholly 0xFF and 0x00, `bad` has a mark in its
 * spare bytes, and `leftover` is another image's. Whatever else is `written`.
 */
export type BlockKind = 'written' | 'free' | 'erased' | 'zeroed' | 'bad' | 'leftover';

/** Something about an image's bounds or layout that is not certain. Every read passes it on. */
export interface Doubt extends Warning {
  /** An edit could destroy data. */
  readonly refusesEdits?: boolean;
  /** The image must not be called healthy. */
  readonly isDamage?: boolean;
}

/** A doubt under which the image is neither edited nor called healthy. */
export const graveDoubt = (reason: string, message: string): Doubt => ({
  reason,
  message,
  refusesEdits: true,
  isDamage: true,
});

export interface FoundImage extends Grid {
  readonly identity: EcHeader;
  readonly blocks: readonly BlockKind[];
  /** For each of `blocks`, the headers that were read. */
  readonly slots: readonly Slot[];
  /** How many blocks of OpenWrt's end marker follow. */
  readonly endMarkers: number;
  readonly doubts: readonly Doubt[];
}

/** A block's word that it holds a LEB of a volume or of the volume table. It may be an old copy. */
export interface Claim {
  readonly block: number;
  readonly vid: VidHeader;
}

export type Records = ReadonlyMap<number, VolumeRecord>;

export const isTable = ({ vid }: Claim) => vid.volumeId === LAYOUT_VOLUME_ID;

export const lebKey = ({ vid }: Claim) => `${vid.volumeId}:${vid.leb}`;

export function claimsOf({ blocks, slots }: FoundImage, leastVolumeId = 0): Claim[] {
  const claims: Claim[] = [];
  slots.forEach(({ vid }, block) => {
    const wanted = vid && vid.volumeId >= leastVolumeId && vid.volumeId <= LAYOUT_VOLUME_ID;
    if (wanted && blocks[block] === 'written') claims.push({ block, vid });
  });
  return claims;
}

/** The copies of the volume table, old and new. */
export const tablesOf = (found: FoundImage) => claimsOf(found, LAYOUT_VOLUME_ID);

/** The table is kept twice, as LEBs 0 and 1. This is how often both are there. */
export function countPairs(tables: readonly Claim[]): number {
  return Math.min(...[0, 1].map((leb) => tables.filter(({ vid }) => vid.leb === leb).length));
}

/** The volumes in one copy of the table, if it is whole. */
export async function readRecords(
  source: ByteSource,
  found: FoundImage,
  { block }: Claim,
): Promise<Records | undefined> {
  const { dataOffset } = found.identity;
  const lebSize = found.pebSize - dataOffset;
  const tableSlots = Math.min(Math.floor(lebSize / VOLUME_RECORD_BYTES), MAX_VOLUMES);
  const bytes = new Uint8Array(tableSlots * VOLUME_RECORD_BYTES);
  await readBlock(source, found, block, dataOffset, bytes);
  const table = decodeVolumeTable(bytes, { lebSize, pageSize: 1, tableSlots });
  return table.state === 'valid' ? table.records : undefined;
}

/** Whether a table has a place for the LEB. */
export function hasPlace(records: Records, claim: Claim): boolean {
  const record = records.get(claim.vid.volumeId);
  return isTable(claim) || (record?.type === claim.vid.volumeType && claim.vid.leb < record.reservedLebs);
}
