// A /dev/mtdN in the place of a FILE.
import { createInterface } from 'node:readline';
import { computeLayout, UbiError, type Warning } from '@ubi/media';
import type { Geometry } from '@ubi/mtd';
import { openLinuxMtd, type LinuxMtd } from '@ubi/mtd-linux';
import type { ImageFlags } from '../flags/image-flags.ts';
import { UsageError } from '../frame/failure.ts';
import { formatSize } from '../frame/numbers.ts';
import { STDERR, terminalSafe, writeAll } from '../frame/print.ts';

/** A device knows its geometry. A flag that says otherwise shows that another chip was meant. */
function refuseContradictions(path: string, geometry: Geometry, flags: ImageFlags): void {
  const { blockSize, blockCount, pageSize, subPageSize = pageSize, kind } = geometry;
  for (const flag of ['offset', 'length', 'spare'] as const)
    if (flags[flag]) throw new UsageError(`--${flag} is for a dump, and ${path} is a device.`);
  for (const [what, given, real] of [
    ['block size', flags.pebSize, blockSize],
    ['page size', flags.minIoSize, pageSize],
    ['sub-page size', flags.subPageSize, subPageSize],
    ['size', flags.flashSize, blockCount * blockSize],
    ['kind', flags.flash, kind === 'nand' ? 'nand' : 'nor'],
  ] as const) {
    if (given !== undefined && given !== real)
      throw new UsageError(`The ${what} of ${path} is ${real}, not ${given}. A device needs no such flag.`);
  }
  const { chipSize } = flags;
  if (chipSize !== undefined && (chipSize % blockSize !== 0 || chipSize < blockCount * blockSize))
    throw new UsageError(`--chip-size must be at least ${blockCount} whole blocks of ${blockSize} bytes.`);
}

export async function openDevice(path: string, write: boolean, flags: ImageFlags): Promise<LinuxMtd> {
  const probe = await openLinuxMtd(path, { readOnly: true });
  await probe.close();
  refuseContradictions(path, probe.geometry, flags);
  const chipBlockCount = flags.chipSize && flags.chipSize / probe.geometry.blockSize;
  return openLinuxMtd(path, { readOnly: !write, chipBlockCount });
}

/** Throws unless the answer on standard input is yes. */
export async function confirmErase(path: string, { blockSize, blockCount }: Geometry): Promise<void> {
  const size = formatSize(blockSize * blockCount);
  writeAll(STDERR, `ubi: This erases all ${size} of ${terminalSafe(path)}. Go on? [y/N] `);
  const lines = createInterface(process.stdin);
  const answer = await lines[Symbol.asyncIterator]().next();
  lines.close();
  if (answer.done || !process.stdin.isTTY) writeAll(STDERR, '\n');
  if (answer.done || !/^y(es)?$/i.test(answer.value.trim()))
    throw new UbiError('ECANCELED', 'not-confirmed', 'Nothing was changed. Answer "y", or give --yes.');
}

/** Linux does not look where the VID headers are: it must be told, unless they lie where it would put them. */
export function attachAdvice(geometry: Geometry, vidHeaderOffset: number): Warning | undefined {
  if (computeLayout({ ...geometry, pebSize: geometry.blockSize }).vidHeaderOffset === vidHeaderOffset)
    return undefined;
  const message = `The VID headers are not at this flash's default offset: Linux needs "ubiattach -O ${vidHeaderOffset}".`;
  return { reason: 'unusual-vid-offset', message };
}
