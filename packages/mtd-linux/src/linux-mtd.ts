import { closeSync, openSync, readSync, writeSync } from 'node:fs';
import { asBytes, UbiError } from '@ubi/media';
import { checkGeometry, checkRange, isReadOnly, type Mtd } from '@ubi/mtd';
import { eccReader, type Reads } from './ecc.ts';
import { describeChip, kernelUbiOn, type Chip } from './sysfs.ts';
import { loadSystemCalls } from './system-calls.ts';

export interface LinuxMtdOptions {
  readonly readOnly?: boolean;
  /** Of the whole chip, if the guess from its partitions is wrong. */
  readonly chipBlockCount?: number;
}

export interface LinuxMtd extends Mtd, AsyncDisposable {
  close(): Promise<void>;
}

function refuseUnsafeWrites(path: string, chip: Chip): void {
  if (chip.isMlc) {
    const message = `${path} is MLC NAND, where a cut write can destroy other pages. Like Linux, we do not write UBI to it.`;
    throw new UbiError('EINVAL', 'mlc', message);
  }
  if (!chip.isWriteable) throw new UbiError('EROFS', 'read-only', `The kernel keeps ${path} read-only.`);
  const user = kernelUbiOn(chip);
  if (user) {
    const message = `The kernel has ${path}, or flash that overlaps it, attached as ${user.name}. Detach it first: ubidetach -m ${user.mtdIndex}`;
    throw new UbiError('EBUSY', 'attached', message);
  }
}

/** Opens a /dev/mtdN. For writing, it must be neither MLC NAND, nor attached by the kernel, nor open in another writer. */
export async function openLinuxMtd(path: string, options: LinuxMtdOptions = {}): Promise<LinuxMtd> {
  const { chipBlockCount } = options;
  const readOnly = isReadOnly(options);
  const chip = describeChip(path);
  const geometry = { ...chip.geometry, ...(chipBlockCount !== undefined && { chipBlockCount }) };
  checkGeometry(geometry);
  const { blockSize, pageSize } = geometry;
  const isNand = geometry.kind === 'nand';
  const system = await loadSystemCalls();
  if (!readOnly) refuseUnsafeWrites(path, chip);
  const fd = openSync(path, readOnly ? 'r' : 'r+');
  if (!readOnly && !system.tryLock(fd)) {
    closeSync(fd);
    throw new UbiError('EBUSY', 'locked', `Another program is writing to ${path}.`);
  }
  let closed = false;

  function locate(block: number, offset = 0, length = 0): number {
    if (closed) throw new UbiError('EBADF', 'closed', `${path} has been closed.`);
    checkRange(geometry, block, offset, length);
    return block * blockSize + offset;
  }

  function mayChange(): void {
    if (readOnly) throw new UbiError('EROFS', 'read-only', `${path} was opened read-only.`);
    // Nothing keeps the kernel from attaching it while we have it open.
    refuseUnsafeWrites(path, chip);
  }

  function change(block: number, verb: string, call: () => void): void {
    const blamed = (how: string, cause?: unknown) =>
      new UbiError('EBADBLOCK', 'bad-block', `Block ${block} of ${path} ${how}.`, { cause });
    mayChange();
    // The kernel would let a write through, over the mark.
    if (isNand && system.isBad(fd, block * blockSize)) throw blamed('is marked bad');
    try {
      call();
    } catch (error) {
      // EIO is how a NAND driver tells of a failed program or erase. Other flash has no bad blocks.
      throw isNand && (error as NodeJS.ErrnoException).code === 'EIO'
        ? blamed(`failed to ${verb}`, error)
        : error;
    }
  }

  function transfer(call: typeof readSync | typeof writeSync, position: number, bytes: Uint8Array): void {
    const count = (call as typeof readSync)(fd, bytes, 0, bytes.length, position);
    if (count === bytes.length) return;
    throw new UbiError('EPROTO', 'short-transfer', `${path} moved only ${count} of ${bytes.length} bytes.`);
  }

  const reads: Reads = {
    withReport: (position, into) => system.read(fd, position, into),
    plain: (position, into) => transfer(readSync, position, into),
    eccCounts: () => system.eccCounts(fd),
  };
  const size = geometry.blockCount * blockSize;
  const readWithEcc = eccReader(reads, { pageSize, size, threshold: chip.bitflipThreshold });

  async function close(): Promise<void> {
    if (closed) return;
    closed = true;
    closeSync(fd);
  }

  return {
    geometry,
    readOnly,
    read(block, offset, into) {
      into = asBytes(into);
      const position = locate(block, offset, into.length);
      if (chip.hasEcc && into.length > 0) return readWithEcc(position, into);
      reads.plain(position, into);
      return 'clean';
    },
    write(block, offset, data) {
      data = asBytes(data);
      const position = locate(block, offset, data.length);
      change(block, 'write', () => transfer(writeSync, position, data));
    },
    erase(block) {
      const position = locate(block);
      change(block, 'erase', () => system.erase(fd, position, blockSize));
    },
    ...(isNand && {
      isBad: (block) => system.isBad(fd, locate(block)),
      markBad(block) {
        const position = locate(block);
        mayChange();
        system.markBad(fd, position);
      },
    }),
    close,
    [Symbol.asyncDispose]: close,
  };
}
