// Whether a superblock makes sense, and suits its volume and chip.
import { counted } from '@ubi/media';
import { readFields } from '../format/fields.ts';
import { indexNodeBytes } from '../format/index-node.ts';
import { NODE_ALIGNMENT } from '../format/node.ts';
import { largestTableBytes, tableShape } from '../format/space-table.ts';
import { firstMainLeb, SuperblockField, SuperblockFlag, type Superblock } from '../format/superblock.ts';
import { leastLebCount } from '../write/commit/budget.ts';
import { geometryOf } from '../format/geometry.ts';

const MAX_FREE_HINTS = 256;
const REFERENCE_BYTES = 64;

/** What the volume itself does not tell. */
export interface Surroundings {
  /** Each page size that the chip may have, the likeliest first. By default, any. */
  readonly pageSizes?: readonly number[];
  /** The LEBs that the volume will have when it is mounted, or `enough` if it will grow by an unknown amount. */
  readonly lebCount?: number | 'enough';
  /** Linux mounts a static volume only read-only. */
  readonly isStatic?: boolean;
}

export interface VolumeShape extends Surroundings {
  readonly lebSize: number;
  readonly lebCount: number | 'enough';
}

/** UBIFS writes no less than eight bytes at once, whatever the chip could. */
export const writeUnit = (pageSize: number): number => Math.max(pageSize, NODE_ALIGNMENT);

/** The smallest volume from which Linux mounts it. */
export const leastVolumeLebs = (superblock: Superblock): number =>
  Math.max(superblock.lebCount, leastLebCount(superblock));

/** The LEBs that it has once mounted: Linux grows it to fill its volume. */
export function mountedLebs(superblock: Superblock, { lebCount }: VolumeShape): number {
  const room = lebCount === 'enough' ? leastVolumeLebs(superblock) : lebCount;
  return Math.max(superblock.lebCount, Math.min(superblock.maxLebCount, room));
}

/** Why Linux would not mount this file system from this volume. Each goes on from "its UBIFS". */
export function findMisfits(superblock: Superblock, volume: VolumeShape): string[] {
  const { lebSize, pageSize, lebCount, maxLebCount, journalBytes, reservedBytes } = superblock;
  const pages = [...new Set(volume.pageSizes?.map(writeUnit))];
  const misfits: string[] = [];
  if (lebSize !== volume.lebSize) misfits.push(`is for LEBs of ${lebSize} bytes, not ${volume.lebSize}`);
  if (pages.length > 0 && !pages.includes(pageSize))
    misfits.push(`is for pages of ${counted(pageSize, 'byte')}, not ${pages.join(' or ')}`);
  const [least, mounted] = [leastLebCount(superblock), mountedLebs(superblock, volume)];
  if (volume.lebCount !== 'enough' && lebCount > volume.lebCount) {
    misfits.push(`has ${counted(lebCount, 'LEB')}, and the volume ${volume.lebCount}`);
  } else if (mounted < least) {
    const [bytes, what] =
      journalBytes >= reservedBytes ? [journalBytes, 'a journal'] : [reservedBytes, 'reserved space'];
    const cause =
      (least - firstMainLeb(superblock) - 1) * lebSize < bytes ? ` for ${what} of ${bytes} bytes` : '';
    const limit = mounted < maxLebCount ? 'the volume has' : 'may have at most';
    misfits.push(`needs ${least} LEBs${cause}, and ${limit} ${mounted}`);
  }
  return misfits;
}

/** What Linux refuses in a superblock that can be decoded, whatever its volume. Each goes on from "has". */
export function findSuperblockFaults(node: Uint8Array): string[] {
  const fields = readFields(SuperblockField, node);
  const geometry = geometryOf(node);
  const { lebSize, pageSize, maxLebCount, logLebs, lptLebs, journalBytes, hintCount, flags } = fields;
  const references = Math.ceil(journalBytes / lebSize) * Math.max(REFERENCE_BYTES, pageSize);
  const needsVersion5 = (flags & SuperblockFlag.encryption) !== 0;
  const rules: [broken: boolean, what: string][] = [
    [pageSize < NODE_ALIGNMENT || lebSize % pageSize !== 0, `pages of ${counted(pageSize, 'byte')}`],
    [
      logLebs < 2 || logLebs <= Math.ceil(references / lebSize),
      `too short a log, of ${counted(logLebs, 'LEB')}`,
    ],
    [fields.orphanLebs < 1, 'no LEB for orphans'],
    [maxLebCount < fields.lebCount || maxLebCount >= 2 ** 31, `a limit of ${counted(maxLebCount, 'LEB')}`],
    [journalBytes < 3 * lebSize, `too small a journal, of ${journalBytes} bytes`],
    [fields.dataHeads !== 1, `${fields.dataHeads} journal heads for data`],
    [indexNodeBytes(fields.fanout, geometry.hashBytes) > lebSize, `an index fanout of ${fields.fanout}`],
    [
      hintCount > Math.max(MAX_FREE_HINTS, maxLebCount - firstMainLeb(fields)),
      `${hintCount} hints of free space`,
    ],
    [fields.timeStepNanoseconds < 1 || fields.timeStepNanoseconds > 1e9, 'an impossible step of time'],
    [
      fields.formatVersion < 5 ? needsVersion5 : !(flags & SuperblockFlag.doubleHash),
      `features that do not go with format version ${fields.formatVersion}`,
    ],
    [
      lptLebs < 2 ||
        2 * largestTableBytes(geometry) > lptLebs * lebSize ||
        tableShape(geometry).ownUse.bytes > lebSize,
      `${counted(lptLebs, 'LEB')} for its space table, which does not suit it`,
    ],
  ];
  return rules.flatMap(([broken, what]) => (broken ? [what] : []));
}
