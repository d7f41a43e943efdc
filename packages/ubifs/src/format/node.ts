// Everything that UBIFS writes is a node: magic, CRC, sequence number, length, type and group, then a body.
import { crc32 } from '@ubi/media';
import { layout } from './fields.ts';

export const NODE_MAGIC = 0x06101831;
export const NODE_HEADER_BYTES = 24;
export const BLOCK_BYTES = 4096;
export const DATA_HEADER_BYTES = 48;
export const INODE_HEADER_BYTES = 160;
export const ENTRY_HEADER_BYTES = 56;
export const INDEX_HEADER_BYTES = 28;
export const BRANCH_BYTES = 20;
export const MAX_NAME_BYTES = 255;
export const MAX_LEAF_BYTES = INODE_HEADER_BYTES + BLOCK_BYTES;
/** Nodes start at multiples of this. */
export const NODE_ALIGNMENT = 8;
/** Fills a gap that is too small for a padding node. */
export const PADDING_BYTE = 0xce;

export const HeaderField = layout({
  magic: [0, 4],
  crc: [4, 4],
  sequence: [8, 8],
  length: [16, 4],
  type: [20, 1],
  group: [21, 1],
});

/** `bytes` is how much follows the node. */
export const PaddingField = layout({ bytes: [24, 4] });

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
  orphan: 11,
  authentication: 12,
  signature: 13,
} as const;

/** By type. */
export const LEAF_NAMES = ['inode', 'data node', 'directory entry', 'attribute entry'];

const LENGTHS: Record<number, readonly [min: number, max: number]> = {
  [NodeType.inode]: [INODE_HEADER_BYTES, MAX_LEAF_BYTES],
  [NodeType.data]: [DATA_HEADER_BYTES, DATA_HEADER_BYTES + BLOCK_BYTES],
  [NodeType.entry]: [ENTRY_HEADER_BYTES + 1, ENTRY_HEADER_BYTES + MAX_NAME_BYTES + 1],
  [NodeType.attribute]: [ENTRY_HEADER_BYTES + 1, ENTRY_HEADER_BYTES + MAX_NAME_BYTES + 1],
  [NodeType.truncation]: [56, 56],
  [NodeType.padding]: [28, 28],
  [NodeType.superblock]: [4096, 4096],
  [NodeType.master]: [512, 512],
  [NodeType.reference]: [64, 64],
  [NodeType.index]: [INDEX_HEADER_BYTES + BRANCH_BYTES, Infinity],
  [NodeType.commitStart]: [32, 32],
  [NodeType.orphan]: [40, Infinity],
  [NodeType.authentication]: [NODE_HEADER_BYTES, NODE_HEADER_BYTES + 64],
  [NodeType.signature]: [64, Infinity],
};

/** The length of a node of this type, without any name, data or branches. */
export const leastLength = (type: number): number => LENGTHS[type]![0];

/** The room that a node of this length takes. */
export const footprint = (length: number): number => (length + NODE_ALIGNMENT - 1) & -NODE_ALIGNMENT;

/** Where a node lies. */
export interface Place {
  readonly leb: number;
  readonly offset: number;
  readonly length: number;
  /** In an authenticated file system, the hash that whatever points to it vouches for. */
  readonly hash?: Uint8Array;
}

export const describePlace = ({ leb, offset }: Omit<Place, 'length'>): string => `LEB ${leb}:${offset}`;

export const sequenceOf = (bytes: Uint8Array, at = 0): number => HeaderField.sequence.read(bytes, at);
export const lengthOf = (bytes: Uint8Array, at = 0): number => HeaderField.length.read(bytes, at);
export const typeOf = (bytes: Uint8Array, at = 0): number => HeaderField.type.read(bytes, at);

/** Whether a node's header starts at `at`, with a length that suits its type and fits in `bytes`. */
export function hasHeader(bytes: Uint8Array, at: number): boolean {
  if (at + NODE_HEADER_BYTES > bytes.length || HeaderField.magic.read(bytes, at) !== NODE_MAGIC) return false;
  const limits = LENGTHS[typeOf(bytes, at)];
  const length = lengthOf(bytes, at);
  return limits !== undefined && length >= limits[0] && length <= limits[1] && at + length <= bytes.length;
}

/** The CRC that the node should carry. */
export const crcOf = (bytes: Uint8Array, at = 0): number =>
  crc32(bytes.subarray(at + HeaderField.sequence.at, at + lengthOf(bytes, at)));

/** Whether the CRC holds, for a node that `hasHeader`. */
export function crcHolds(bytes: Uint8Array, at: number): boolean {
  return crcOf(bytes, at) === HeaderField.crc.read(bytes, at);
}

/** Why `bytes` is not exactly one intact node of this type, or undefined if it is. */
export function nodeFault(bytes: Uint8Array, type: number): string | undefined {
  if (bytes.length < NODE_HEADER_BYTES || HeaderField.magic.read(bytes) !== NODE_MAGIC) return 'is missing';
  if (!hasHeader(bytes, 0) || lengthOf(bytes) !== bytes.length) return 'has a wrong length';
  if (!crcHolds(bytes, 0)) return 'fails its CRC';
  return typeOf(bytes) === type ? undefined : 'is of another type';
}
