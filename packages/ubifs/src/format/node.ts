// Everything that UBIFS writes is a node: magic, CRC, sequence number, length, type and group, then a body.
import { crc32 } from '@ubi/media';
import { u32, u64 } from './little-endian.ts';

export const NODE_MAGIC = 0x06101831;
export const NODE_HEADER_BYTES = 24;
export const BLOCK_BYTES = 4096;
export const DATA_HEADER_BYTES = 48;
export const INODE_HEADER_BYTES = 160;
export const ENTRY_HEADER_BYTES = 56;
export const INDEX_HEADER_BYTES = 28;

/** The first four are also the types of the keys under which the index files them. */
export const NodeType = {
  inode: 0,
  data: 1,
  entry: 2,
  attribute: 3,
  truncation: 4,
  padding: 5,
  superblock: 6,
  master: 7,
  reference: 8,
  index: 9,
  commitStart: 10,
  authentication: 12,
} as const;

const LENGTHS: Record<number, readonly [min: number, max: number]> = {
  [NodeType.inode]: [INODE_HEADER_BYTES, INODE_HEADER_BYTES + BLOCK_BYTES],
  [NodeType.data]: [DATA_HEADER_BYTES, DATA_HEADER_BYTES + BLOCK_BYTES],
  [NodeType.entry]: [ENTRY_HEADER_BYTES + 1, ENTRY_HEADER_BYTES + 256],
  [NodeType.attribute]: [ENTRY_HEADER_BYTES + 1, ENTRY_HEADER_BYTES + 256],
  [NodeType.truncation]: [56, 56],
  [NodeType.padding]: [28, 28],
  [NodeType.superblock]: [4096, 4096],
  [NodeType.master]: [512, 512],
  [NodeType.reference]: [64, 64],
  [NodeType.index]: [INDEX_HEADER_BYTES + 20, Infinity],
  [NodeType.commitStart]: [32, 32],
  [NodeType.authentication]: [NODE_HEADER_BYTES, NODE_HEADER_BYTES + 64],
};

/** Where a node lies. */
export interface Place {
  readonly leb: number;
  readonly offset: number;
  readonly length: number;
}

export const describePlace = ({ leb, offset }: Omit<Place, 'length'>): string => `LEB ${leb}:${offset}`;

export const sequenceOf = (bytes: Uint8Array, at = 0): number => u64(bytes, at + 8);
export const lengthOf = (bytes: Uint8Array, at = 0): number => u32(bytes, at + 16);
export const typeOf = (bytes: Uint8Array, at = 0): number => bytes[at + 20]!;

/** Whether a node's header starts at `at`, with a length that suits its type and fits in `bytes`. */
export function hasHeader(bytes: Uint8Array, at: number): boolean {
  if (at + NODE_HEADER_BYTES > bytes.length || u32(bytes, at) !== NODE_MAGIC) return false;
  const limits = LENGTHS[typeOf(bytes, at)];
  const length = lengthOf(bytes, at);
  return limits !== undefined && length >= limits[0] && length <= limits[1] && at + length <= bytes.length;
}

/** Whether the CRC holds, for a node that `hasHeader`. */
export function crcHolds(bytes: Uint8Array, at: number): boolean {
  return crc32(bytes.subarray(at + 8, at + lengthOf(bytes, at))) === u32(bytes, at + 4);
}

/** Why `bytes` is not exactly one intact node of this type, or undefined if it is. */
export function nodeFault(bytes: Uint8Array, type: number): string | undefined {
  if (bytes.length < NODE_HEADER_BYTES || u32(bytes, 0) !== NODE_MAGIC) return 'is missing';
  if (!hasHeader(bytes, 0) || lengthOf(bytes) !== bytes.length) return 'has a wrong length';
  if (!crcHolds(bytes, 0)) return 'fails its CRC';
  return typeOf(bytes) === type ? undefined : 'is of another type';
}
