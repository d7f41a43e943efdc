import { readU32, writeU32 } from './big-endian.ts';
import { asBytes } from './bytes.ts';
import {
  Compat,
  HEADER_BYTES,
  LAYOUT_VOLUME_ID,
  MAX_VOLUMES,
  VOLUME_TYPES,
  type VolumeType,
} from './constants.ts';
import { seal, unsealed, type Decoded } from './header.ts';
import type { Layout } from './layout.ts';

/** "UBI!" */
export const VID_MAGIC = 0x55424921;

/** The volume-identifier header: says which LEB a block holds. */
export interface VidHeader {
  readonly volumeType: VolumeType;
  /** Written by an atomic change or a move: it beats an older copy only if `dataCrc` holds. */
  readonly isCopy: boolean;
  /** One of `Compat`. */
  readonly compat: number;
  readonly volumeId: number;
  readonly leb: number;
  /** The bytes that `dataCrc` covers. Both are 0 in a dynamic LEB that is no copy. */
  readonly dataBytes: number;
  /** How many LEBs the static volume's data fills; 0 in a dynamic volume. */
  readonly usedLebs: number;
  /** The bytes at the end of each LEB that the volume's alignment leaves unused. */
  readonly dataPad: number;
  readonly dataCrc: number;
  /** Grows with every VID header written to the chip. */
  readonly sequence: bigint;
}

function findFault(header: VidHeader, lebSize: number | undefined): string | undefined {
  const { volumeId, leb, compat, dataBytes, usedLebs, dataPad } = header;
  if ((volumeId | leb | dataBytes | usedLebs | dataPad) < 0) return 'a field is negative';
  const internal = volumeId >= LAYOUT_VOLUME_ID;
  if (!internal && volumeId >= MAX_VOLUMES) return `its volume id ${volumeId} is out of range`;
  if (internal ? ![1, 2, 4, 5].includes(compat) : compat !== Compat.none) {
    return `its compatibility flag ${compat} does not suit volume ${volumeId}`;
  }
  if (lebSize !== undefined) {
    if (dataPad >= lebSize >>> 1) return `its padding of ${dataPad} bytes is half a LEB or more`;
    if (dataBytes > lebSize) return `its ${dataBytes} bytes of data do not fit a LEB`;
    if (leb < usedLebs - 1 && dataBytes !== lebSize - dataPad) return 'a LEB before the last is not full';
  }
  if (header.volumeType === 'static') {
    if (leb >= usedLebs) return `it is LEB ${leb} of a static volume with ${usedLebs} in use`;
  } else if (usedLebs !== 0) {
    return 'it counts used LEBs in a dynamic volume';
  } else if (!header.isCopy) {
    return dataBytes || header.dataCrc
      ? 'it has a data size or CRC, but is neither static nor a copy'
      : undefined;
  }
  return dataBytes === 0 ? 'its data size is zero' : undefined;
}

/** Decodes the header at the start of `bytes`. Given a layout, its sizes must suit the LEB size too. */
export function decodeVidHeader(bytes: Uint8Array, layout?: Pick<Layout, 'lebSize'>): Decoded<VidHeader> {
  bytes = asBytes(bytes);
  const broken = unsealed(bytes, VID_MAGIC);
  if (broken) return broken;
  const volumeType = VOLUME_TYPES[bytes[5]!];
  if (!volumeType) return { state: 'invalid', fault: `its volume type ${bytes[5]} is unknown` };
  if (bytes[6]! > 1) return { state: 'invalid', fault: `its copy flag is ${bytes[6]}` };
  const high = readU32(bytes, 40);
  const low = BigInt(readU32(bytes, 44));
  const header: VidHeader = {
    volumeType,
    isCopy: bytes[6] === 1,
    compat: bytes[7]!,
    volumeId: readU32(bytes, 8),
    leb: readU32(bytes, 12),
    dataBytes: readU32(bytes, 20),
    usedLebs: readU32(bytes, 24),
    dataPad: readU32(bytes, 28),
    dataCrc: readU32(bytes, 32),
    sequence: high ? (BigInt(high) << 32n) | low : low,
  };
  const fault = findFault(header, layout?.lebSize);
  return fault ? { state: 'invalid', fault } : { state: 'valid', header };
}

/** Writes the header over the start of `into`, and returns `into`. */
export function encodeVidHeader(
  header: VidHeader,
  into: Uint8Array = new Uint8Array(HEADER_BYTES),
): Uint8Array {
  into = asBytes(into);
  into.fill(0, 0, HEADER_BYTES);
  into[5] = VOLUME_TYPES.indexOf(header.volumeType);
  into[6] = header.isCopy ? 1 : 0;
  into[7] = header.compat;
  writeU32(into, 8, header.volumeId);
  writeU32(into, 12, header.leb);
  writeU32(into, 20, header.dataBytes);
  writeU32(into, 24, header.usedLebs);
  writeU32(into, 28, header.dataPad);
  writeU32(into, 32, header.dataCrc);
  writeU32(into, 40, Number(header.sequence >> 32n));
  writeU32(into, 44, Number(header.sequence & 0xffffffffn));
  return seal(into, VID_MAGIC);
}
