// The space table (Linux's LPT) says of each LEB of the main area how much is free and how much is dirty. It is a
// tree of fanout 4 in LEBs of its own. Its nodes are packed bit by bit, in widths that follow from the geometry:
// a CRC-16, a type, in the large form the node's number, and then a run of values.
import { alignUp } from '@ubi/media';
import { u16 } from './little-endian.ts';
import { FIRST_LOG_LEB, firstMainLeb, type Superblock } from './superblock.ts';

export const TABLE_FANOUT = 4;
/** Space is counted in units of this. */
export const SPACE_UNIT = 8;
const CRC_BYTES = 2;
const TYPE_BITS = 4;

/** What decides the table's shape. */
export interface TableGeometry extends Pick<
  Superblock,
  'pageSize' | 'lebSize' | 'maxLebCount' | 'logLebs' | 'lptLebs' | 'orphanLebs'
> {
  readonly largeTable: boolean;
  /** How many LEBs the large form names for Linux to look at first. */
  readonly hintCount: number;
}

/** Free space is unwritten, at the LEB's end. Dirty space is written, but holds nothing that counts. */
export interface LebUse {
  readonly free: number;
  readonly dirty: number;
  readonly index: boolean;
}

export interface TableNodeLayout {
  readonly type: number;
  /** 0 if it carries no number. */
  readonly numberBits: number;
  /** The widths of one record's values. */
  readonly widths: readonly number[];
  readonly records: number;
  readonly bytes: number;
}

export interface TableShape {
  readonly firstLeb: number;
  /** The levels of inner nodes. */
  readonly height: number;
  /** For four LEBs: free, dirty, and whether it is the index's. */
  readonly leaf: TableNodeLayout;
  /** For four children: the LEB within the table, or their count if the child is absent, and the offset. */
  readonly inner: TableNodeLayout;
  /** For each of the table's own LEBs: free and dirty, in bytes. */
  readonly ownUse: TableNodeLayout;
  readonly hints: TableNodeLayout;
}

const bitsFor = (value: number) => 32 - Math.clz32(value);

export function tableShape(geometry: TableGeometry): TableShape {
  const { lebSize, maxLebCount, lptLebs } = geometry;
  const node = (type: number, numberBits: number, widths: number[], records: number) => {
    const bits = TYPE_BITS + numberBits + records * widths.reduce((sum, width) => sum + width);
    return { type, numberBits, widths, records, bytes: CRC_BYTES + Math.ceil(bits / 8) };
  };
  const numberBits = geometry.largeTable ? bitsFor(Math.ceil(maxLebCount / TABLE_FANOUT) - 1) : 0;
  const spaceBits = bitsFor(lebSize / SPACE_UNIT);
  let height = 1;
  while (TABLE_FANOUT ** (height + 1) < maxLebCount - firstMainLeb(geometry)) height++;
  return {
    firstLeb: FIRST_LOG_LEB + geometry.logLebs,
    height,
    leaf: node(0, numberBits, [spaceBits, spaceBits, 1], TABLE_FANOUT),
    inner: node(1, numberBits, [bitsFor(lptLebs), bitsFor(lebSize - 1)], TABLE_FANOUT),
    ownUse: node(2, 0, [bitsFor(lebSize), bitsFor(lebSize)], lptLebs),
    hints: node(3, 0, [bitsFor(maxLebCount - 1)], geometry.hintCount),
  };
}

/** The room that the table of a file system at its largest takes, hints and the waste at each LEB's end included. */
export function largestTableBytes(geometry: TableGeometry): number {
  const { lebSize, pageSize, maxLebCount } = geometry;
  const { height, leaf, inner, ownUse, hints } = tableShape(geometry);
  let count = Math.ceil((maxLebCount - firstMainLeb(geometry)) / TABLE_FANOUT);
  let bytes = count * leaf.bytes + ownUse.bytes + hints.bytes;
  for (let level = 0; level < height; level++)
    bytes += (count = Math.ceil(count / TABLE_FANOUT)) * inner.bytes;
  const waste = Math.max(leaf.bytes, inner.bytes);
  return alignUp(bytes + waste * Math.ceil(bytes / (lebSize - waste)), pageSize);
}

/** An inner node's number: a 1, then the turns that lead to it from the root, the last turn first. */
export function innerNumber(depth: number, column: number): number {
  let number = 1;
  for (let turn = 0; turn < depth; turn++) number = number * TABLE_FANOUT + ((column >> (2 * turn)) & 3);
  return number;
}

function crc16(bytes: Uint8Array): number {
  let crc = 0xffff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (crc & 1 ? 0xa001 : 0);
  }
  return crc;
}

export function packTableNode(
  layout: TableNodeLayout,
  number: number,
  records: readonly number[][],
): Uint8Array {
  const bytes = new Uint8Array(layout.bytes);
  let at = CRC_BYTES * 8;
  function put(value: number, width: number) {
    for (let bit = 0; bit < width; bit++, at++) bytes[at >> 3]! |= ((value >>> bit) & 1) << (at & 7);
  }
  put(layout.type, TYPE_BITS);
  put(number, layout.numberBits);
  for (const record of records) layout.widths.forEach((width, field) => put(record[field]!, width));
  const crc = crc16(bytes.subarray(CRC_BYTES));
  bytes.set([crc, crc >> 8]);
  return bytes;
}

/** The records, unless `bytes` are no intact node of this layout and number. */
export function unpackTableNode(
  layout: TableNodeLayout,
  number: number,
  bytes: Uint8Array,
): number[][] | undefined {
  let at = CRC_BYTES * 8;
  function take(width: number) {
    let value = 0;
    for (let bit = 0; bit < width; bit++, at++) value += ((bytes[at >> 3]! >> (at & 7)) & 1) * 2 ** bit;
    return value;
  }
  if (bytes.length !== layout.bytes || crc16(bytes.subarray(CRC_BYTES)) !== u16(bytes, 0)) return undefined;
  if (take(TYPE_BITS) !== layout.type || take(layout.numberBits) !== number % 2 ** layout.numberBits)
    return undefined;
  return Array.from({ length: layout.records }, () => layout.widths.map(take));
}

/** The length of the intact node, of any kind and number, that starts at `at`, or 0. */
export function tableNodeLength(
  { leaf, inner, ownUse, hints }: TableShape,
  bytes: Uint8Array,
  at: number,
): number {
  const type = bytes[at + CRC_BYTES]! & (2 ** TYPE_BITS - 1);
  const length = [leaf, inner, ownUse, hints].find((layout) => layout.type === type)?.bytes ?? 0;
  return length > 0 && crc16(bytes.subarray(at + CRC_BYTES, at + length)) === u16(bytes, at) ? length : 0;
}
