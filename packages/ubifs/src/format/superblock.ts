import { counted, UbiError } from '@ubi/media';
import { damaged } from '../damage.ts';
import { HASH_NAMES, isSigned } from './authentication.ts';
import { layout, readFields } from './fields.ts';
import { indexNodeBytes } from './index-node.ts';
import type { KeyHash } from './key.ts';
import {
  BLOCK_BYTES,
  DATA_HEADER_BYTES,
  HeaderField,
  NODE_MAGIC,
  nodeFault,
  NodeType,
  typeOf,
} from './node.ts';

export const SUPERBLOCK_BYTES = 4096;
/** After the superblock's LEB and the two of the master node. */
export const FIRST_LOG_LEB = 3;

export const SuperblockField = layout({
  keyHash: [26, 1],
  keyFormat: [27, 1],
  flags: [28, 4],
  pageSize: [32, 4],
  lebSize: [36, 4],
  lebCount: [40, 4],
  maxLebCount: [44, 4],
  journalBytes: [48, 8],
  logLebs: [56, 4],
  lptLebs: [60, 4],
  orphanLebs: [64, 4],
  dataHeads: [68, 4],
  fanout: [72, 4],
  hintCount: [76, 4],
  formatVersion: [80, 4],
  compressor: [84, 2],
  reservedBytes: [96, 8],
  timeStepNanoseconds: [104, 4],
  readableVersion: [124, 4],
  hashAlgorithm: [256, 2],
});
export const UUID_AT = 108;
export const UUID_BYTES = 16;

/** Both by their number on flash. */
export const KEY_HASHES = ['r5', 'test'] as const;
export const COMPRESSORS = ['none', 'lzo', 'zlib', 'zstd'] as const;
export const MIN_LEB_BYTES = 15 * 1024;
/** Eight times what mkfs.ubifs allows; whole LEBs are held in memory. */
const MAX_LEB_BYTES = 16 << 20;
export const SuperblockFlag = {
  largeTable: 0x02,
  spaceFixup: 0x04,
  doubleHash: 0x08,
  encryption: 0x10,
  authentication: 0x20,
  all: 0x3e,
} as const;

export interface Superblock {
  readonly formatVersion: number;
  readonly uuid: string;
  readonly pageSize: number;
  readonly lebSize: number;
  /** The present size: Linux mounts no volume with fewer LEBs. */
  readonly lebCount: number;
  /** How far Linux grows the file system when it finds a larger volume. */
  readonly maxLebCount: number;
  readonly journalBytes: number;
  readonly logLebs: number;
  readonly lptLebs: number;
  readonly orphanLebs: number;
  readonly fanout: number;
  /** The default: each block names its own. */
  readonly compressor: (typeof COMPRESSORS)[number];
  readonly keyHash: KeyHash;
  /** Flash kept for root, overhead included. */
  readonly reservedBytes: number;
  readonly spaceFixup: boolean;
  readonly encrypted: boolean;
  readonly authenticated: boolean;
  /** If it is authenticated: the name to give Linux as `auth_hash_name`. */
  readonly hashAlgorithm?: string;
  /** If it is authenticated: whether by a signature, as mkfs.ubifs leaves it, and not yet by a key. */
  readonly signed?: boolean;
}

/** Undefined unless the file system is authenticated. */
export function hashAlgorithmOf(node: Uint8Array): string | undefined {
  if (!(SuperblockField.flags.read(node) & SuperblockFlag.authentication)) return undefined;
  const number = SuperblockField.hashAlgorithm.read(node);
  return HASH_NAMES[number] ?? `hash ${number}`;
}

export const firstMainLeb = ({
  logLebs,
  lptLebs,
  orphanLebs,
}: Pick<Superblock, 'logLebs' | 'lptLebs' | 'orphanLebs'>): number =>
  FIRST_LOG_LEB + logLebs + lptLebs + orphanLebs;

/** Whether `bytes` begin like a UBIFS, be it a damaged one. */
export function startsLikeUbifs(bytes: Uint8Array): boolean {
  return (
    bytes.length > 20 && HeaderField.magic.read(bytes) === NODE_MAGIC && typeOf(bytes) === NodeType.superblock
  );
}

/** The page size that the first bytes of a volume record, if they are an intact superblock. */
export function recordedPageSize(head: Uint8Array): number | undefined {
  const isIntact = !nodeFault(head.subarray(0, SUPERBLOCK_BYTES), NodeType.superblock);
  return isIntact ? SuperblockField.pageSize.read(head) : undefined;
}

export function decodeSuperblock(bytes: Uint8Array): Superblock {
  if (!startsLikeUbifs(bytes)) {
    throw new UbiError('EINVAL', 'not-ubifs', 'this is not UBIFS: it does not start with a superblock');
  }
  const bad = (why: string) => damaged('bad-superblock', `the UBIFS superblock ${why}`);
  const unsupported = (what: string) =>
    new UbiError('EINVAL', 'unsupported-format', `this UBIFS has ${what}, which Linux 6.12 does not know`);
  const fault = nodeFault(bytes.subarray(0, SUPERBLOCK_BYTES), NodeType.superblock);
  if (fault) throw bad(bytes.length < SUPERBLOCK_BYTES ? 'is cut short' : fault);

  const fields = readFields(SuperblockField, bytes);
  const { flags, formatVersion } = fields;
  const compressor = COMPRESSORS[fields.compressor];
  const keyHash = KEY_HASHES[fields.keyHash];
  // A newer format may declare that old readers can still read it.
  if (formatVersion < 3 || (formatVersion > 5 && fields.readableVersion > 0)) {
    throw unsupported(`format version ${formatVersion}`);
  }
  if (flags & ~SuperblockFlag.all) throw unsupported(`the feature flags 0x${flags.toString(16)}`);
  if (!keyHash || fields.keyFormat !== 0) throw unsupported('a kind of key');
  if (!compressor) throw unsupported(`compressor ${fields.compressor}`);

  const hex = Array.from(bytes.subarray(UUID_AT, UUID_AT + UUID_BYTES), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
  const hashAlgorithm = hashAlgorithmOf(bytes);
  const superblock: Superblock = {
    formatVersion,
    uuid: hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
    pageSize: fields.pageSize,
    lebSize: fields.lebSize,
    lebCount: fields.lebCount,
    maxLebCount: fields.maxLebCount,
    journalBytes: fields.journalBytes,
    logLebs: fields.logLebs,
    lptLebs: fields.lptLebs,
    orphanLebs: fields.orphanLebs,
    fanout: fields.fanout,
    compressor,
    keyHash,
    reservedBytes: fields.reservedBytes,
    spaceFixup: (flags & SuperblockFlag.spaceFixup) !== 0,
    encrypted: (flags & SuperblockFlag.encryption) !== 0,
    authenticated: hashAlgorithm !== undefined,
    ...(hashAlgorithm !== undefined && {
      hashAlgorithm,
      signed: isSigned(bytes),
    }),
  };
  const { pageSize, lebSize, lebCount, logLebs, fanout } = superblock;
  if (lebSize < MIN_LEB_BYTES || lebSize > MAX_LEB_BYTES) throw bad(`claims LEBs of ${lebSize} bytes`);
  if (pageSize === 0 || pageSize > lebSize || pageSize & (pageSize - 1)) {
    throw bad(`claims pages of ${counted(pageSize, 'byte')}`);
  }
  if (logLebs === 0 || firstMainLeb(superblock) >= lebCount) throw bad('has areas that do not add up');
  if (fanout < 3 || fanout > lebSize) throw bad(`claims an index fanout of ${fanout}`);
  return superblock;
}

/** The flash that a full block of a file costs, with its header and three times its share of the index. */
export const blockCost = (fanout: number): number =>
  BLOCK_BYTES +
  DATA_HEADER_BYTES +
  Math.floor((3 * indexNodeBytes(fanout, 0)) / (Math.max(fanout >> 1, 2) - 1));
