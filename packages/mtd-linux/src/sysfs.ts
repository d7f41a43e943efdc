// What the kernel says of a device. Unlike MEMGETINFO, sysfs has the sub-page size and sizes past 4 GiB.
import { existsSync, readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { UbiError } from '@ubi/media';
import { checkGeometry, type Geometry } from '@ubi/mtd';
import { isMtdFolder, isPartition, number, text } from './attributes.ts';
import { mayOverlap } from './overlap.ts';

const MTD_MAJOR = 90;
const WRITEABLE = 0x400;
const SLC_ON_MLC = 0x4000;

export interface Chip {
  /** The device's folder in sysfs. */
  readonly folder: string;
  readonly geometry: Geometry;
  readonly hasEcc: boolean;
  /** From this many corrected bits on, the kernel has a block scrubbed. */
  readonly bitflipThreshold: number;
  readonly isMlc: boolean;
  readonly isWriteable: boolean;
}

function mtdIndex(stats: Stats | undefined): number | undefined {
  if (process.platform !== 'linux' || !stats?.isCharacterDevice()) return undefined;
  if (((stats.rdev >>> 8) & 0xfff) !== MTD_MAJOR) return undefined;
  // Each device has two minor numbers: mtdN and mtdNro.
  return ((stats.rdev & 0xff) | ((stats.rdev >>> 20) << 8)) >> 1;
}

/** Whether `path` leads to a /dev/mtdN or /dev/mtdNro. Needs no native code. */
export function isMtdDevice(path: string): boolean {
  return existsSync(path) && mtdIndex(statSync(path)) !== undefined;
}

/** The kernel does not tell a partition's chip size. Its partitions do, as chips come in powers of two. */
function chipBlockCount(folder: string, blockSize: number): number {
  if (!isPartition(folder)) return number(folder, 'size') / blockSize;
  const parent = dirname(folder);
  if (isMtdFolder(parent)) return chipBlockCount(parent, blockSize);
  const ends = readdirSync(parent)
    .map((name) => join(parent, name))
    .filter((other) => isMtdFolder(other) && isPartition(other))
    .filter((other) => number(other, 'erasesize') === blockSize)
    .map((other) => number(other, 'offset') + number(other, 'size'));
  return 2 ** Math.ceil(Math.log2(Math.max(...ends) / blockSize));
}

export function describeChip(path: string): Chip {
  const index = mtdIndex(statSync(path));
  if (index === undefined) {
    throw new UbiError('ENODEV', 'not-mtd', `${path} is no MTD character device, such as Linux's /dev/mtd0.`);
  }
  const link = `/sys/class/mtd/mtd${index}`;
  if (!existsSync(link)) throw new UbiError('ENODEV', 'no-sysfs', `${path} has no ${link}. Is /sys mounted?`);
  const folder = realpathSync(link);
  if (number(folder, 'numeraseregions') !== 0) {
    throw new UbiError(
      'EINVAL',
      'bad-geometry',
      `${path} has blocks of several sizes, which UBI cannot use.`,
    );
  }
  const type = text(folder, 'type');
  const flags = number(folder, 'flags');
  const blockSize = number(folder, 'erasesize');
  const kind = type.endsWith('nand') ? 'nand' : type === 'nor' ? 'nor' : 'ram';
  const geometry: Geometry = {
    kind,
    blockSize,
    blockCount: Math.floor(number(folder, 'size') / blockSize),
    pageSize: number(folder, 'writesize'),
    subPageSize: number(folder, 'subpagesize'),
    ...(kind === 'nand' && { chipBlockCount: chipBlockCount(folder, blockSize) }),
  };
  checkGeometry(geometry);
  return {
    folder,
    geometry,
    hasEcc: kind === 'nand' || number(folder, 'ecc_strength') > 0,
    bitflipThreshold: Math.max(number(folder, 'bitflip_threshold'), 1),
    isMlc: type === 'mlc-nand' && !(flags & SLC_ON_MLC),
    isWriteable: (flags & WRITEABLE) !== 0,
  };
}

/** The kernel's UBI device on this device, or on another that shares flash with it. */
export function kernelUbiOn({ folder }: Chip): { name: string; mtdIndex: number } | undefined {
  const devices = existsSync('/sys/class/ubi') ? readdirSync('/sys/class/ubi') : [];
  for (const name of devices.filter((name) => /^ubi\d+$/.test(name))) {
    const mtdIndex = number(`/sys/class/ubi/${name}`, 'mtd_num');
    if (mayOverlap(folder, realpathSync(`/sys/class/mtd/mtd${mtdIndex}`))) return { name, mtdIndex };
  }
  return undefined;
}
