import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bareImage, identify, openUbifs } from '../index.ts';
import { contents } from '../testing/contents.ts';

const cwd = mkdtempSync(join(tmpdir(), 'ubi-mkfs-'));
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin:/sbin` };
afterAll(() => rmSync(cwd, { recursive: true }));
cpSync(new URL('..', import.meta.url), join(cwd, 'tree'), { recursive: true });

function mkfs(flags) {
  execFileSync('mkfs.ubifs', ['-r', 'tree', '-o', 'image', ...flags], { cwd, env, stdio: 'pipe' });
  return readFileSync(join(cwd, 'image'));
}

test.each([
  '-m 2048 -e 126976 -c 100',
  '-m 512 -e 15360 -c 9000 -x zlib -f 3 -k test -R 12345',
  '-m 4096 -e 253952 -c 64 -x zstd -F -j 2MiB -l 7 -p 2 -f 21 -R 1MiB',
  '-m 1 -e 65408 -c 200 -x none',
  '-m 2048 -e 129024 -c 100 -x favor_lzo',
])('reads mkfs.ubifs %s, and gives flags that make the same superblock', async (flags) => {
  const image = mkfs(flags.split(' '));
  const { lost, ...found } = await contents(image);
  expect(lost).toBeUndefined();
  const files = Object.keys(found).filter((path) => found[path] !== '/');
  expect(files).toContain('testing/fixtures/lzo.ubifs.gz');
  for (const path of files)
    expect(found[path] === readFileSync(join(cwd, 'tree', path), 'latin1')).toBe(true);

  const { superblock, mkfsFlags } = await identify(await bareImage(image));
  const rebuilt = (await openUbifs(mkfs(mkfsFlags))).superblock;
  // favor_lzo leaves no trace in the superblock, and packs a little tighter.
  expect({ ...rebuilt, uuid: '', lebCount: 0 }).toEqual({ ...superblock, uuid: '', lebCount: 0 });
});

test('reports what mkfs.ubifs encrypted as encrypted', async () => {
  writeFileSync(join(cwd, 'key'), Buffer.from(Array.from({ length: 64 }, (_, at) => at)));
  const image = mkfs('-m 2048 -e 126976 -c 100 -C AES-256-XTS -K key -b 0123456789abcdef'.split(' '));
  expect(await contents(image)).toEqual({ lost: [': encrypted'] });
  expect((await identify(await bareImage(image))).description).toMatch(/encrypted/);
});

test.each(['ext2', 'ext3', 'ext4'])('recognises %s from mke2fs', async (type) => {
  execFileSync('mke2fs', ['-qF', '-t', type, '-L', 'data', type, '4M'], { cwd, env, stdio: 'pipe' });
  const bytes = readFileSync(join(cwd, type));
  const readLeb = async (_, { offset, length }) => bytes.subarray(offset, offset + length);
  const content = await identify({ lebSize: bytes.length, lebCount: 1, readLeb });
  expect(content).toEqual({ kind: 'ext', description: `${type} "data"`, bytes: 4 << 20 });
});
