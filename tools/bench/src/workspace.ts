import { createCipheriv } from 'node:crypto';
import { appendFileSync, existsSync, mkdtempSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const MiB = 2 ** 20;
export const GiB = 2 ** 30;

const TMPFS_MAGIC = 0x01021994;

/** Moves into a new folder in tmpfs, or under BENCH_DIR, that goes when the process ends. */
export function enterWorkspace(neededBytes: number): string {
  const parent = process.env.BENCH_DIR ?? (existsSync('/dev/shm') ? '/dev/shm' : tmpdir());
  const { type, bavail, bsize } = statfsSync(parent);
  if (bavail * bsize < neededBytes) {
    throw new Error(
      `This needs ${Math.ceil(neededBytes / MiB)} MiB in ${parent}. Set BENCH_DIR to a larger tmpfs.`,
    );
  }
  if (type !== TMPFS_MAGIC) console.log(`${parent} is no tmpfs, so these figures include its disk.`);
  const folder = mkdtempSync(join(parent, 'ubi-bench-'));
  process.chdir(folder);
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
  return folder;
}

/** Writes whole MiB of bytes that never repeat, and are the same in every run. */
export function writeNoise(path: string, bytes: number): void {
  const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
  const zeros = Buffer.alloc(MiB);
  writeFileSync(path, '');
  for (let done = 0; done < bytes; done += MiB) appendFileSync(path, cipher.update(zeros));
}
