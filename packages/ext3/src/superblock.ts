import { isErased, UbiError } from '@ubi/media';
import { bytesOf, readBytes, type BlockDevice } from './block-device.ts';
import { crc32c } from './checksum.ts';
import { damaged } from './errors.ts';
import type { Extent } from './extent.ts';
import { decodeFeatures } from './features.ts';

export const SUPERBLOCK_POSITION = 1024;
const SUPERBLOCK_BYTES = 1024;
const MAGIC = 0xef53;
const STATE_CLEAN = 1;
const STATE_ERRORS = 2;

const At = {
  blockCount: 0x04,
  reservedBlocks: 0x08,
  freeBlocks: 0x0c,
  firstBlock: 0x14,
  logBlockSize: 0x18,
  blocksPerGroup: 0x20,
  clustersPerGroup: 0x24,
  inodesPerGroup: 0x28,
  magic: 0x38,
  state: 0x3a,
  revision: 0x4c,
  reservedUid: 0x50,
  reservedGid: 0x52,
  inodeSize: 0x58,
  compat: 0x5c,
  incompat: 0x60,
  roCompat: 0x64,
  uuid: 0x68,
  reservedDescriptorBlocks: 0xce,
  journalInode: 0xe0,
  lastOrphan: 0xe8,
  descriptorSize: 0xfe,
  firstMetaGroup: 0x104,
  blockCountHigh: 0x150,
  reservedBlocksHigh: 0x154,
  freeBlocksHigh: 0x158,
  backupGroups: 0x24c,
  checksumSeed: 0x270,
  checksum: 0x3fc,
} as const;

export type Superblock = Readonly<ReturnType<typeof decode>>;

const checksumOf = (raw: DataView) => crc32c(0xffffffff, bytesOf(raw, 0, At.checksum));
const isPowerOfTwoIn = (value: number, least: number, most: number) =>
  value >= least && value <= most && (value & (value - 1)) === 0;

/** The blocks that the bitmaps cover. */
export function wholeOf({ firstBlock, blockCount }: Superblock): Extent {
  return { start: firstBlock, count: blockCount - firstBlock };
}

export function needsRecovery(): UbiError {
  const message = 'The journal needs recovery, so the bitmaps are out of date. Mount it once, or run e2fsck.';
  return new UbiError('EUCLEAN', 'needs-recovery', message);
}

function notExt(start: DataView): UbiError {
  const magic = start.byteLength >= 4 ? start.getUint32(0) : 0;
  let hint = '';
  if (magic === 0x31181006) hint = ': this is UBIFS, which unmaps its own free space';
  else if (magic === 0x68737173) hint = ': this is SquashFS, which has no free space';
  else if (isErased(bytesOf(start))) hint = ': it starts blank';
  return new UbiError('EINVAL', 'not-ext', `There is no ext2, ext3 or ext4 superblock${hint}.`);
}

function decode(raw: DataView) {
  const u16 = (at: number) => raw.getUint16(at, true);
  const u32 = (at: number) => raw.getUint32(at, true);
  const revision = u32(At.revision);
  if (revision > 1) {
    const message = `The file system has revision ${revision}; only 0 and 1 are known.`;
    throw new UbiError('EOPNOTSUPP', 'unsupported-revision', message);
  }
  const features = decodeFeatures(u32(At.compat), u32(At.incompat), u32(At.roCompat));
  const wide = features.has('64bit');
  const u64 = (low: number, high: number) => u32(low) + (wide ? u32(high) * 2 ** 32 : 0);
  const uuid = bytesOf(raw, At.uuid, At.uuid + 16);
  return {
    raw,
    features,
    uuid,
    blockSize: 1024 * 2 ** u32(At.logBlockSize),
    blockCount: u64(At.blockCount, At.blockCountHigh),
    reservedBlocks: u64(At.reservedBlocks, At.reservedBlocksHigh),
    reservedUid: u16(At.reservedUid),
    reservedGid: u16(At.reservedGid),
    firstBlock: u32(At.firstBlock),
    blocksPerGroup: u32(At.blocksPerGroup),
    inodesPerGroup: u32(At.inodesPerGroup),
    inodeSize: revision === 0 ? 128 : u16(At.inodeSize),
    descriptorSize: wide ? u16(At.descriptorSize) : 32,
    reservedDescriptorBlocks: u16(At.reservedDescriptorBlocks),
    firstMetaGroup: u32(At.firstMetaGroup),
    backupGroups: [u32(At.backupGroups), u32(At.backupGroups + 4)],
    journalInode: features.has('has_journal') ? u32(At.journalInode) : 0,
    checksumSeed: features.has('metadata_csum_seed') ? u32(At.checksumSeed) : crc32c(0xffffffff, uuid),
  };
}

function checkState({ raw, features }: Superblock): void {
  const state = raw.getUint16(At.state, true);
  if (features.has('needs_recovery')) throw needsRecovery();
  if (state & STATE_ERRORS) {
    throw new UbiError('EUCLEAN', 'has-errors', 'The file system is marked with errors. Run e2fsck on it.');
  }
  if (state !== STATE_CLEAN || features.has('orphan_present') || raw.getUint32(At.lastOrphan, true)) {
    const message = 'The file system is not clean: it is mounted, or was not unmounted. Run e2fsck on it.';
    throw new UbiError('EUCLEAN', 'unclean', message);
  }
}

function checkSizes(sb: Superblock, deviceBytes: number): void {
  const { blockSize, blockCount, blocksPerGroup, inodesPerGroup } = sb;
  const expect = (sound: boolean, name: string, value: number) => {
    if (!sound) throw damaged('bad-superblock', `its superblock gives ${value} as the ${name}`);
  };
  const fitsBitmap = (count: number, least: number) => count >= least && count <= 8 * blockSize;
  const leastDescriptor = sb.features.has('64bit') ? 64 : 32;
  const clusters = sb.raw.getUint32(At.clustersPerGroup, true);
  expect(blockSize <= 65536, 'block size', blockSize);
  expect(sb.firstBlock === (blockSize === 1024 ? 1 : 0), 'first block', sb.firstBlock);
  expect(blockCount > sb.firstBlock + 1, 'block count', blockCount);
  expect(sb.reservedBlocks <= blockCount, 'number of reserved blocks', sb.reservedBlocks);
  expect(fitsBitmap(blocksPerGroup, 8) && blocksPerGroup % 8 === 0, 'blocks per group', blocksPerGroup);
  expect(clusters === blocksPerGroup, 'clusters per group', clusters);
  expect(fitsBitmap(inodesPerGroup, 1), 'inodes per group', inodesPerGroup);
  expect(isPowerOfTwoIn(sb.inodeSize, 128, blockSize), 'inode size', sb.inodeSize);
  expect(isPowerOfTwoIn(sb.descriptorSize, leastDescriptor, 1024), 'descriptor size', sb.descriptorSize);
  if (blockCount * blockSize > deviceBytes) {
    const message = `The file system needs ${blockCount * blockSize} bytes, but what holds it has only ${deviceBytes}.`;
    throw new UbiError('EINVAL', 'truncated', message);
  }
  // Every bitmap is kept in memory.
  if (blockCount > 2 ** 32 || blockCount / blocksPerGroup > 2 ** 18) {
    const message = 'File systems of more than 2^32 blocks or 2^18 groups are not supported.';
    throw new UbiError('EFBIG', 'too-large', message);
  }
}

/** Reads the superblock, and refuses a file system that is not safe to change. */
export async function readSuperblock(device: BlockDevice): Promise<Superblock> {
  const end = SUPERBLOCK_POSITION + SUPERBLOCK_BYTES;
  const start = await readBytes(device, 0, Math.min(device.size, end));
  if (device.size < end || start.getUint16(SUPERBLOCK_POSITION + At.magic, true) !== MAGIC)
    throw notExt(start);
  const raw = new DataView(start.buffer, SUPERBLOCK_POSITION);
  const sb = decode(raw);
  if (sb.features.has('metadata_csum') && raw.getUint32(At.checksum, true) !== checksumOf(raw)) {
    throw damaged('bad-superblock', 'its superblock fails its checksum');
  }
  checkState(sb);
  checkSizes(sb, device.size);
  return sb;
}

export function encodeSuperblock(
  sb: Superblock,
  changes: { clean: boolean; freeBlocks: number },
): Uint8Array {
  const raw = new DataView(bytesOf(sb.raw).slice().buffer);
  raw.setUint16(At.state, changes.clean ? STATE_CLEAN : 0, true);
  raw.setUint32(At.freeBlocks, changes.freeBlocks, true);
  if (sb.features.has('64bit')) raw.setUint32(At.freeBlocksHigh, 0, true);
  if (sb.features.has('metadata_csum')) raw.setUint32(At.checksum, checksumOf(raw), true);
  return bytesOf(raw);
}
