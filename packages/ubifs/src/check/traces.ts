import { crcHolds, hasHeader, MAX_LEAF_BYTES } from '../format/node.ts';
import { Flash } from '../read/flash.ts';
import type { LebSource } from '../source.ts';

const LEBS_SEARCHED = 256;

/** Whether LEBs start with nodes of UBIFS, as they still do when its superblock and masters are lost. */
export async function hasTracesOfUbifs(volume: LebSource): Promise<boolean> {
  const flash = new Flash(volume);
  const head = new Uint8Array(Math.min(MAX_LEAF_BYTES, volume.lebSize));
  let found = 0;
  for (let leb = 0; leb < Math.min(volume.lebCount, LEBS_SEARCHED) && found < 2; leb++) {
    await flash.fill(leb, 0, head);
    if (hasHeader(head, 0) && crcHolds(head, 0)) found++;
  }
  return found === 2;
}
