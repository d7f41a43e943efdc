import {
  Compat,
  encodeEcHeader,
  encodeVidHeader,
  LAYOUT_VOLUME_ID,
  UbiError,
  type EcHeader,
} from '@ubi/media';
import { isReadOnly, type Mtd } from '@ubi/mtd';

/** An internal volume that no UBI knows. */
const UNKNOWN_VOLUME_ID = LAYOUT_VOLUME_ID + 1024;

/**
 * Keeps UBI out of `blocks`. They read as an unknown volume that asks to be preserved, so UBI neither uses them
 * nor counts them as room. Passed off as bad, they would be paid for from the bad-block reserve.
 */
export function fence(mtd: Mtd, blocks: readonly number[], ec: EcHeader): Mtd {
  if (blocks.length === 0) return mtd;
  const fenced = new Set(blocks);
  const headers = encodeEcHeader(ec, new Uint8Array(ec.dataOffset).fill(0xff));
  encodeVidHeader(
    {
      ...{ volumeId: UNKNOWN_VOLUME_ID, compat: Compat.preserve, volumeType: 'dynamic', leb: 0 },
      ...{ isCopy: false, sequence: 0n, dataBytes: 0, dataCrc: 0, dataPad: 0, usedLebs: 0 },
    },
    headers.subarray(ec.vidHeaderOffset),
  );
  return {
    ...guardChanges(mtd, (block) => {
      if (fenced.has(block)) throw new UbiError('EPERM', 'other-data', `Block ${block} is not UBI's.`);
    }),
    read(block, offset, into) {
      if (!fenced.has(block)) return mtd.read(block, offset, into);
      into.fill(0xff).set(headers.subarray(offset, offset + into.length));
      return 'clean';
    },
  };
}

/** Calls `before` ahead of each change of a block, which it may refuse by throwing. */
export function guardChanges(mtd: Mtd, before: (block: number) => void): Mtd {
  return {
    geometry: mtd.geometry,
    readOnly: isReadOnly(mtd),
    read: (block, offset, into) => mtd.read(block, offset, into),
    write: (block, offset, data) => (before(block), mtd.write(block, offset, data)),
    erase: (block) => (before(block), mtd.erase(block)),
    ...(mtd.sync && { sync: () => mtd.sync!() }),
    ...(mtd.isBad && {
      isBad: (block) => mtd.isBad!(block),
      markBad: (block) => (before(block), mtd.markBad!(block)),
    }),
  };
}
