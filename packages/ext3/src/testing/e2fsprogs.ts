import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { noise } from './random.ts';

const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin:/sbin`, LC_ALL: 'C' };
const folder = mkdtempSync(join(tmpdir(), 'ubi-ext3-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
let serial = 0;

export const newPath = () => join(folder, `${serial++}`);

export function saved(bytes) {
  const path = newPath();
  writeFileSync(path, bytes);
  return path;
}

export function tool(name, args, options = {}) {
  return execFileSync(name, args, { env, encoding: 'latin1', stdio: 'pipe', maxBuffer: 1 << 28, ...options });
}

export function mke2fs(options, size, variables = {}) {
  const path = newPath();
  tool('mke2fs', ['-qF', ...options.split(' '), path, size], { env: { ...env, ...variables } });
  return path;
}

export const debugfs = (path, ...commands) =>
  tool('debugfs', ['-w', '-f', '-', path], { input: commands.join('\n') });

/** `complaints` is all that it says beyond its headings and its summary. */
export function e2fsck(path, flags = '-fn') {
  const { status, stdout, error } = spawnSync('e2fsck', [flags, path], {
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (error) throw error;
  const complaints = stdout
    .split('\n')
    .filter((line) => line && !/^Pass \d|files.*blocks$|^Fix\? no|WARNING/.test(line));
  return { status, complaints };
}

export const CLEAN = { status: 0, complaints: [] };

/** "3-5, 9" or "-(3--5) -9" as extents. */
export function parseRanges(text) {
  return [...text.matchAll(/(\d+)(?:--?(\d+))?/g)].map(([, first, last = first]) => ({
    start: Number(first),
    count: last - first + 1,
  }));
}

export function dumpe2fs(path) {
  const [head, ...groups] = tool('dumpe2fs', [path]).split(/^Group \d+:/m);
  const field = (name) => new RegExp(`^${name}: +(.*)`, 'm').exec(head)[1];
  const range = (text, label) => parseRanges(new RegExp(`${label} ([\\d-]+)`).exec(text)?.[1] ?? '')[0];
  return {
    blockSize: Number(field('Block size')),
    blockCount: Number(field('Block count')),
    reservedBlocks: Number(field('Reserved block count')),
    freeBlocks: Number(field('Free blocks')),
    features: field('Filesystem features').replace('(none)', '').split(' ').filter(Boolean),
    groups: groups.map((text) => ({
      ...range(text, '\\(Blocks'),
      hasSuperblock: /superblock at/.test(text),
      descriptorBlocks: range(text, 'Group descriptors? at')?.count ?? 0,
      reservedDescriptorBlocks: range(text, 'Reserved GDT blocks at')?.count ?? 0,
      blockBitmap: range(text, 'Block bitmap at').start,
      inodeBitmap: range(text, 'Inode bitmap at').start,
      inodeTable: range(text, 'Inode table at'),
      freeBlocks: Number(/(\d+) free blocks/.exec(text)[1]),
    })),
    free: groups.flatMap((text) => parseRanges(/Free blocks: (.*)/.exec(text)[1])),
  };
}

/** A file system with live files of `liveKiB` among deleted ones of `deadKiB`, `count` of each. */
export function usedFileSystem(options, size, { count, liveKiB, deadKiB }) {
  const path = mke2fs(options, size);
  const files = {};
  const [writes, removals] = [[], []];
  for (let index = 0; index < count; index++) {
    files[`live${index}`] = noise(liveKiB * 1024, index);
    writes.push(`write ${saved(files[`live${index}`])} live${index}`);
    writes.push(`write ${saved(noise(deadKiB * 1024, 1000 + index))} dead${index}`);
    removals.push(`rm dead${index}`);
  }
  debugfs(path, ...writes, ...removals);
  return { path, files };
}

export function expectSound(bytes, files) {
  const [path, out] = [saved(bytes), newPath()];
  expect(e2fsck(path)).toEqual(CLEAN);
  mkdirSync(out);
  tool('debugfs', ['-R', `rdump / ${out}`, path]);
  expect(readdirSync(out).sort()).toEqual([...Object.keys(files), 'lost+found'].sort());
  for (const name in files) expect(readFileSync(join(out, name))).toEqualBytes(files[name]);
  for (const used of [path, out]) rmSync(used, { recursive: true });
}
