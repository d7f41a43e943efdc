import { damaged } from '../damage.ts';
import type { Flash } from './flash.ts';
import { readFields } from '../format/fields.ts';
import { MASTER_BYTES, MASTER_LEBS, MasterField, type MasterValues } from '../format/master-node.ts';
import { nodeFault, NodeType, sequenceOf, type Place } from '../format/node.ts';
import { FIRST_LOG_LEB, type Superblock } from '../format/superblock.ts';

export interface Master extends MasterValues {
  readonly sequence: number;
  readonly root: Place;
}

export function decodeMaster(node: Uint8Array): Master {
  const values = readFields(MasterField, node);
  const root = { leb: values.rootLeb, offset: values.rootOffset, length: values.rootLength };
  return { ...values, sequence: sequenceOf(node), root };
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
      const master = decodeMaster(node);
      if (master.logLeb < FIRST_LOG_LEB || master.logLeb >= FIRST_LOG_LEB + superblock.logLebs) continue;
      if (!newest || (master.commit - newest.commit || master.sequence - newest.sequence) > 0)
        newest = master;
    }
  }
  if (!newest) throw damaged('no-master', 'this UBIFS has no intact master node in LEB 1 or 2');
  return newest;
}
