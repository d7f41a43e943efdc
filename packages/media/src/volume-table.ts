import { VOLUME_RECORD_BYTES } from './constants.ts';
import type { Layout } from './layout.ts';
import { printableName } from './name.ts';
import {
  decodeVolumeRecord,
  encodeVolumeRecord,
  type RecordLimits,
  type VolumeRecord,
} from './volume-record.ts';

export type DecodedTable =
  | { readonly state: 'valid'; readonly records: ReadonlyMap<number, VolumeRecord> }
  | { readonly state: 'invalid'; readonly fault: string }
  | { readonly state: 'corrupt'; readonly slot: number };

/** Decodes one copy of the table into records by volume id. */
export function decodeVolumeTable(
  bytes: Uint8Array,
  layout: RecordLimits & Pick<Layout, 'tableSlots'>,
): DecodedTable {
  const records = new Map<number, VolumeRecord>();
  for (let slot = 0; slot < layout.tableSlots; slot++) {
    const decoded = decodeVolumeRecord(bytes.subarray(slot * VOLUME_RECORD_BYTES), layout);
    if (decoded.state === 'corrupt') return { state: 'corrupt', slot };
    if (decoded.state === 'invalid')
      return { state: 'invalid', fault: `in record ${slot}, ${decoded.fault}` };
    if (decoded.state === 'valid') records.set(slot, decoded.record);
  }
  const names = [...records.values()].map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) return { state: 'invalid', fault: `two volumes are named "${printableName(repeated)}"` };
  if ([...records.values()].filter(({ autoresize }) => autoresize).length > 1) {
    return { state: 'invalid', fault: 'more than one volume has the autoresize flag' };
  }
  return { state: 'valid', records };
}

/** One copy of the table, `tableBytes` long, from records by volume id. */
export function encodeVolumeTable(
  records: ReadonlyMap<number, VolumeRecord>,
  layout: Pick<Layout, 'tableSlots' | 'tableBytes'>,
): Uint8Array {
  const bytes = new Uint8Array(layout.tableBytes);
  for (let slot = 0; slot < layout.tableSlots; slot++) {
    encodeVolumeRecord(records.get(slot), bytes.subarray(slot * VOLUME_RECORD_BYTES));
  }
  return bytes;
}
