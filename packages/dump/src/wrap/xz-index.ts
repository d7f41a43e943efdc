// The index at the end of an xz stream, which has a record for each block.

/** Of a stream's header, and of its footer. */
export const END_BYTES = 12;

export interface Stream {
  readonly start: number;
  readonly indexAt: number;
  readonly end: number;
  readonly unpacked: number;
  /** The kind of checksum that ends each block. */
  readonly check: number;
}

interface BlockRecord {
  /** With the checksum, but without the zeros that pad the data in front of it to four bytes. */
  readonly packed: number;
  readonly unpacked: number;
}

export function* recordsOf(index: Uint8Array): Generator<BlockRecord> {
  let at = 1;
  function number(): number {
    let value = 0;
    for (let scale = 1, byte = 0x80; byte & 0x80 && at < index.length; scale *= 128)
      value += ((byte = index[at++]!) & 0x7f) * scale;
    return value;
  }
  for (let left = number(); left > 0 && at < index.length; left--)
    yield { packed: number(), unpacked: number() };
}

/** Without its CRC. */
export function encodeIndex(records: readonly BlockRecord[]): number[] {
  const bytes = [0];
  function add(value: number): void {
    for (; value >= 128; value = Math.floor(value / 128)) bytes.push(0x80 | (value % 128));
    bytes.push(value);
  }
  add(records.length);
  for (const { packed, unpacked } of records) [packed, unpacked].forEach(add);
  while (bytes.length % 4 !== 0) bytes.push(0);
  return bytes;
}
