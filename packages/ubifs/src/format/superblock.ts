import { UbiError } from '@ubi/media';
import { damaged } from '../damage.ts';
import type { KeyHash } from './key.ts';
import { u16, u32, u64 } from './little-endian.ts';
import { NODE_MAGIC, nodeFault, NodeType, typeOf } from './node.ts';

export const SUPERBLOCK_BYTES = 4096;
/** After the superblock's LEB and the two of the master node. */
export const FIRST_LOG_LEB = 3;

const COMPRESSORS = ['none', 'lzo', 'zlib', 'zstd'] as const;
const MIN_LEB_BYTES = 15 * 1024;
/** Eight times what mkfs.ubifs allows; whole LEBs are held in memory. */
const MAX_LEB_BYTES = 16 << 20;
const Flag = { spaceFixup: 0x04, encryption: 0x10, authentication: 0x20, all: 0x3e } as const;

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
}

export const firstMainLeb = ({ logLebs, lptLebs, orphanLebs }: Superblock): number =>
  FIRST_LOG_LEB + logLebs + lptLebs + orphanLebs;

/** Whether `bytes` begin like a UBIFS, be it a damaged one. */
export function startsLikeUbifs(bytes: Uint8Array): boolean {
  return bytes.length > 20 && u32(bytes, 0) === NODE_MAGIC && typeOf(bytes) === NodeType.superblock;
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

  const flags = u32(bytes, 28);
  const formatVersion = u32(bytes, 80);
  const compressor = COMPRESSORS[u16(bytes, 84)];
  const keyHash = (['r5', 'test'] as const)[bytes[26]!];
  // A newer format may declare that old readers can still read it.
  if (formatVersion < 3 || (formatVersion > 5 && u32(bytes, 124) > 0)) {
    throw unsupported(`format version ${formatVersion}`);
  }
  if (flags & ~Flag.all) throw unsupported(`the feature flags 0x${flags.toString(16)}`);
  if (!keyHash || bytes[27] !== 0) throw unsupported('a kind of key');
  if (!compressor) throw unsupported(`compressor ${u16(bytes, 84)}`);

  const hex = Array.from(bytes.subarray(108, 124), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const superblock: Superblock = {
    formatVersion,
    uuid: hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
    pageSize: u32(bytes, 32),
    lebSize: u32(bytes, 36),
    lebCount: u32(bytes, 40),
    maxLebCount: u32(bytes, 44),
    journalBytes: u64(bytes, 48),
    logLebs: u32(bytes, 56),
    lptLebs: u32(bytes, 60),
    orphanLebs: u32(bytes, 64),
    fanout: u32(bytes, 72),
    compressor,
    keyHash,
    reservedBytes: u64(bytes, 96),
    spaceFixup: (flags & Flag.spaceFixup) !== 0,
    encrypted: (flags & Flag.encryption) !== 0,
    authenticated: (flags & Flag.authentication) !== 0,
  };
  const { pageSize, lebSize, lebCount, logLebs, fanout } = superblock;
  if (lebSize < MIN_LEB_BYTES || lebSize > MAX_LEB_BYTES) throw bad(`claims LEBs of ${lebSize} bytes`);
  if (pageSize === 0 || pageSize > lebSize || pageSize & (pageSize - 1)) {
    throw bad(`claims pages of ${pageSize} bytes`);
  }
  if (logLebs === 0 || firstMainLeb(superblock) >= lebCount) throw bad('has areas that do not add up');
  if (fanout < 3 || fanout > lebSize) throw bad(`claims an index fanout of ${fanout}`);
  return superblock;
}
