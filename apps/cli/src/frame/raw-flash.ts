import { existsSync, realpathSync } from 'node:fs';
import { isMtdDevice } from '@ubi/mtd-linux';
import { UsageError } from './failure.ts';

/** For a path that is about to be written as a plain file, with no erases and over bad blocks. */
export function refuseRawFlash(path: string): void {
  if (isMtdDevice(path))
    throw new UsageError(`${path} is raw flash. Write a file, then flash that: ubi format ${path} -f FILE`);
  const name = existsSync(path) ? realpathSync(path) : path;
  const block = /^\/dev\/mtdblock(\d+)$/.exec(name);
  if (block) throw new UsageError(`${path} hides erases and bad blocks. Use /dev/mtd${block[1]}.`);
  // A mistyped device would otherwise become a file in /dev.
  if (/^\/dev\/mtd\d/.test(name)) throw new Error(`${path} is no flash device. /proc/mtd lists them.`);
}
