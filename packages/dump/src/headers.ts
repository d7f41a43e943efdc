// The headers in a stretch of bytes, field by field, for a hex view to mark.
import { decodeEcHeader, decodeVidHeader, EC_MAGIC, HEADER_BYTES, VID_MAGIC } from '@ubi/media';
import { describeNodeHeader } from '@ubi/ubifs/check';

export interface HeaderField {
  /** Such as "EC header" or "UBIFS inode node". */
  readonly header: string;
  /** Whether the CRC holds. */
  readonly intact: boolean;
  readonly name: string;
  readonly offset: number;
  readonly length: number;
  readonly value: bigint;
}

/** Every header starts at a multiple of this, within its block or its LEB. */
const ALIGNMENT = 4;

const UBI_HEADERS = [
  {
    header: 'EC header',
    magic: EC_MAGIC,
    decode: decodeEcHeader,
    fields: { eraseCount: [8, 8], vidHeaderOffset: [16, 4], dataOffset: [20, 4], imageSequence: [24, 4] },
  },
  {
    header: 'VID header',
    magic: VID_MAGIC,
    decode: decodeVidHeader,
    fields: {
      volumeType: [5, 1],
      isCopy: [6, 1],
      compat: [7, 1],
      volumeId: [8, 4],
      leb: [12, 4],
      dataBytes: [20, 4],
      usedLebs: [24, 4],
      dataPad: [28, 4],
      dataCrc: [32, 4],
      sequence: [40, 8],
    },
  },
] as const;

const bigEndian = (bytes: Uint8Array) => bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);

function ubiFields(bytes: Uint8Array, magic: number): HeaderField[] | undefined {
  const kind = UBI_HEADERS.find((header) => header.magic === magic);
  if (!kind || bytes.length < HEADER_BYTES) return undefined;
  const intact = kind.decode(bytes).state !== 'corrupt';
  const places: Record<string, readonly [number, number]> = {
    magic: [0, 4],
    version: [4, 1],
    ...kind.fields,
    crc: [60, 4],
  };
  return Object.entries(places).map(([name, [offset, length]]) => {
    const value = bigEndian(bytes.subarray(offset, offset + length));
    return { header: kind.header, intact, name, offset, length, value };
  });
}

function nodeFields(bytes: Uint8Array, at: number): HeaderField[] | undefined {
  const node = describeNodeHeader(bytes, at);
  return node?.fields.map(({ value, ...field }) => ({
    header: `UBIFS ${node.type} node`,
    intact: node.intact,
    ...field,
    value: BigInt(value),
  }));
}

/** The fields of UBI's headers, and of the headers of the UBIFS nodes that lie wholly in `bytes`. In order. */
export function findHeaderFields(bytes: Uint8Array): HeaderField[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const found: HeaderField[] = [];
  for (let at = 0; at + ALIGNMENT <= bytes.length; at += ALIGNMENT) {
    const fields =
      ubiFields(bytes.subarray(at, at + HEADER_BYTES), view.getUint32(at)) ?? nodeFields(bytes, at);
    for (const field of fields ?? []) found.push({ ...field, offset: at + field.offset });
  }
  return found;
}
