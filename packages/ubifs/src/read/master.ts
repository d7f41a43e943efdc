import type { UbiError } from '@ubi/media';
import { altered, damaged } from '../damage.ts';
import type { Flash } from './flash.ts';
import { hashField, MASTER_HASH_AT } from '../format/authentication.ts';
import { readFields } from '../format/fields.ts';
import { MASTER_BYTES, MASTER_LEBS, MasterField, type MasterContents } from '../format/master-node.ts';
import { describePlace, nodeFault, NodeType, sequenceOf, type Place } from '../format/node.ts';
import { FIRST_LOG_LEB, type Superblock } from '../format/superblock.ts';

export interface Master extends MasterContents {
  readonly sequence: number;
  readonly root: Place;
}

export function decodeMaster(node: Uint8Array): Master {
  const values = readFields(MasterField, node);
  const [rootHash, tableHash] = [hashField(node, MASTER_HASH_AT.root), hashField(node, MASTER_HASH_AT.table)];
  const root = { leb: values.rootLeb, offset: values.rootOffset, length: values.rootLength, hash: rootHash };
  return { ...values, rootHash, tableHash, sequence: sequenceOf(node), root };
}

const isNewer = (master: Master, than: Master | undefined) =>
  !than || (master.commit - than.commit || master.sequence - than.sequence) > 0;

/**
 * Each commit appends a master node to both LEBs. The newest that is intact, in either, counts. If the newest of
 * a LEB is not authentic, that is thrown, or else told to `onAltered`.
 */
export async function readMaster(
  flash: Flash,
  superblock: Superblock,
  onAltered?: (error: UbiError, leb: number) => void,
): Promise<Master> {
  const step = Math.max(MASTER_BYTES, superblock.pageSize);
  let newest: Master | undefined;
  for (const leb of MASTER_LEBS) {
    const bytes = await flash.read(leb, 0, flash.lebSize);
    let own: { master: Master; node: Uint8Array; offset: number } | undefined;
    for (let offset = 0; offset + MASTER_BYTES <= bytes.length; offset += step) {
      const node = bytes.subarray(offset, offset + MASTER_BYTES);
      if (nodeFault(node, NodeType.master)) continue;
      const master = decodeMaster(node);
      if (master.logLeb < FIRST_LOG_LEB || master.logLeb >= FIRST_LOG_LEB + superblock.logLebs) continue;
      if (isNewer(master, own?.master)) own = { master, node, offset };
    }
    if (!own) continue;
    if (flash.auth?.verifies(own.node) === false) {
      const error = altered(
        'master',
        `the master node at ${describePlace({ leb, offset: own.offset })}`,
        'HMAC',
      );
      if (!onAltered) throw error;
      onAltered(error, leb);
    }
    if (isNewer(own.master, newest)) newest = own.master;
  }
  if (!newest) throw damaged('no-master', 'this UBIFS has no intact master node in LEB 1 or 2');
  return newest;
}
