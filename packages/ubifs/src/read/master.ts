import { damaged } from '../damage.ts';
import type { Flash } from './flash.ts';
import { u32, u64 } from '../format/little-endian.ts';
import { nodeFault, NodeType, sequenceOf, type Place } from '../format/node.ts';
import { FIRST_LOG_LEB, type Superblock } from '../format/superblock.ts';

const MASTER_LEBS = [1, 2];
export const MASTER_BYTES = 512;

/** Where the last commit left the index and the log. */
export interface Master {
  readonly sequence: number;
  readonly commit: number;
  readonly logLeb: number;
  readonly root: Place;
}

/** Each commit appends a master node to both LEBs. The newest that is intact, in either, counts. */
export async function readMaster(flash: Flash, superblock: Superblock): Promise<Master> {
  const step = Math.max(MASTER_BYTES, superblock.pageSize);
  let newest: Master | undefined;
  for (const leb of MASTER_LEBS) {
    const bytes = await flash.read(leb, 0, flash.lebSize);
    for (let at = 0; at + MASTER_BYTES <= bytes.length; at += step) {
      const node = bytes.subarray(at, at + MASTER_BYTES);
      if (nodeFault(node, NodeType.master)) continue;
      const master = {
        sequence: sequenceOf(node),
        commit: u64(node, 32),
        logLeb: u32(node, 44),
        root: { leb: u32(node, 48), offset: u32(node, 52), length: u32(node, 56) },
      };
      if (master.logLeb < FIRST_LOG_LEB || master.logLeb >= FIRST_LOG_LEB + superblock.logLebs) continue;
      if (!newest || (master.commit - newest.commit || master.sequence - newest.sequence) > 0)
        newest = master;
    }
  }
  if (!newest) throw damaged('no-master', 'this UBIFS has no intact master node in LEB 1 or 2');
  return newest;
}
