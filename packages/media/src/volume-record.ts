import { asBytes } from './bytes.ts';
import { readU32, writeU32 } from './big-endian.ts';
import { MAX_NAME_BYTES, VOLUME_RECORD_BYTES, VOLUME_TYPES, type VolumeType } from './constants.ts';
import { crc32 } from './crc.ts';
import type { Layout } from './layout.ts';
import { decodeName, encodeName } from './name.ts';

/** One slot of the volume table. Its index there is the volume's id. */
export interface VolumeRecord {
  readonly name: string;
  readonly type: VolumeType;
  readonly reservedLebs: number;
  readonly alignment: number;
  /** The LEB size modulo the alignment. */
  readonly dataPad: number;
  /** Set while an update runs, so that a cut one is known. */
  readonly updateMarker: boolean;
  readonly autoresize: boolean;
  /** A static volume's CRCs are not checked when it is opened. */
  readonly skipCheck: boolean;
}

export type DecodedRecord =
  | { readonly state: 'valid'; readonly record: VolumeRecord }
  | { readonly state: 'invalid'; readonly fault: string }
  | { readonly state: 'empty' }
  | { readonly state: 'corrupt' };

export type RecordLimits = Pick<Layout, 'lebSize' | 'pageSize'>;

const NAME_AT = 16;
const FLAGS_AT = 144;
const CRC_AT = VOLUME_RECORD_BYTES - 4;
const CRC_OF_ZEROS = 0xf116c36b;
const AUTORESIZE = 1;
const SKIP_CHECK = 2;

/** Why Linux refuses this alignment, if it does. */
export function alignmentFault(alignment: number, { lebSize, pageSize }: RecordLimits): string | undefined {
  if (!Number.isInteger(alignment) || alignment < 1 || alignment > lebSize) {
    return `the alignment must be from 1 to the LEB size of ${lebSize}, not ${alignment}`;
  }
  if (alignment !== 1 && alignment % pageSize !== 0) {
    return `the alignment must be 1 or a multiple of the ${pageSize}-byte page, not ${alignment}`;
  }
  return undefined;
}

/** Most records are empty, and this is much cheaper than their CRC. */
function isEmpty(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, VOLUME_RECORD_BYTES);
  if (view.getUint32(CRC_AT) !== CRC_OF_ZEROS) return false;
  for (let at = 0; at < CRC_AT; at += 4) if (view.getInt32(at) !== 0) return false;
  return true;
}

export function decodeVolumeRecord(bytes: Uint8Array, limits: RecordLimits): DecodedRecord {
  bytes = asBytes(bytes);
  if (bytes.length < VOLUME_RECORD_BYTES) return { state: 'corrupt' };
  if (isEmpty(bytes)) return { state: 'empty' };
  if (crc32(bytes.subarray(0, CRC_AT)) !== readU32(bytes, CRC_AT)) return { state: 'corrupt' };
  const invalid = (fault: string) => ({ state: 'invalid', fault }) as const;
  const reservedLebs = readU32(bytes, 0);
  if (reservedLebs === 0) return invalid('it reserves no LEBs');
  if (reservedLebs > 0x7fffffff) return invalid('its size is negative');

  const alignment = readU32(bytes, 4);
  const misaligned = alignmentFault(alignment, limits);
  if (misaligned) return invalid(misaligned);
  const dataPad = readU32(bytes, 8);
  if (dataPad !== limits.lebSize % alignment)
    return invalid(`its padding ${dataPad} does not suit its alignment`);
  const type = VOLUME_TYPES[bytes[12]!];
  if (!type) return invalid(`its volume type ${bytes[12]} is unknown`);
  if (bytes[13]! > 1) return invalid(`its update marker is ${bytes[13]}`);
  const nameBytes = (bytes[14]! << 8) | bytes[15]!;
  if (nameBytes < 1 || nameBytes > MAX_NAME_BYTES || bytes.indexOf(0, NAME_AT) !== NAME_AT + nameBytes) {
    return invalid(`its name is not the ${nameBytes} bytes long that it says, or is empty or too long`);
  }
  const record: VolumeRecord = {
    name: decodeName(bytes.subarray(NAME_AT, NAME_AT + nameBytes)),
    type,
    reservedLebs,
    alignment,
    dataPad,
    updateMarker: bytes[13] === 1,
    autoresize: (bytes[FLAGS_AT]! & AUTORESIZE) !== 0,
    skipCheck: (bytes[FLAGS_AT]! & SKIP_CHECK) !== 0,
  };
  return { state: 'valid', record };
}

/**
 * Writes a record, or an empty slot, over the start of `into`. Unknown flags and padding that are
 * there stay, so that editing a record keeps what another tool put in it.
 */
export function encodeVolumeRecord(
  record: VolumeRecord | undefined,
  into: Uint8Array = new Uint8Array(VOLUME_RECORD_BYTES),
): Uint8Array {
  into = asBytes(into);
  into.fill(0, 0, record ? FLAGS_AT : CRC_AT);
  if (record) {
    const name = encodeName(record.name);
    if (name.length > MAX_NAME_BYTES) throw new RangeError(`A name holds at most ${MAX_NAME_BYTES} bytes.`);
    writeU32(into, 0, record.reservedLebs);
    writeU32(into, 4, record.alignment);
    writeU32(into, 8, record.dataPad);
    into[12] = VOLUME_TYPES.indexOf(record.type);
    into[13] = record.updateMarker ? 1 : 0;
    into[15] = name.length;
    into.set(name, NAME_AT);
    const unknownFlags = into[FLAGS_AT]! & ~(AUTORESIZE | SKIP_CHECK);
    into[FLAGS_AT] =
      unknownFlags | (record.autoresize ? AUTORESIZE : 0) | (record.skipCheck ? SKIP_CHECK : 0);
  }
  writeU32(into, CRC_AT, crc32(into.subarray(0, CRC_AT)));
  return into;
}
