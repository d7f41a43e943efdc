import { bareImage, openUbifs } from '../index.ts';
import {
  attribute,
  block,
  buildUbifs,
  entry,
  file,
  folder,
  inode,
  LEB,
  symlink,
} from '../testing/build-ubifs.ts';
import { contents } from '../testing/contents.ts';

const text = (bytes) => Buffer.from(bytes).toString('latin1');
const long = Array.from({ length: 2500 }, (_, at) => String(at).padStart(4)).join('');
const { image } = buildUbifs([
  folder(1, 'etc', 65),
  file(65, 'passwd', 66, 'root', { links: 2, uid: 7, mode: 0o104750 }),
  entry(1, 'twin', 66),
  attribute(66, 'user.note', 67, 'hi'),
  attribute(66, 'c', 68, 'secret'),
  file(1, 'raw\udcff', 69, long),
  symlink(65, 'relative', 70, '../../etc/./passwd'),
  symlink(65, 'absolute', 71, '/etc'),
  symlink(1, 'circle', 72, 'circle'),
  [entry(1, 'sparse', 73), inode(73, 'file', { size: 2 ** 40 }), block(73, 1, 'a'), block(73, 2 ** 27, 'z')],
  [
    entry(1, 'tty', 74, 'charDevice'),
    inode(74, 'charDevice', { data: Uint8Array.of(0x45, 0xbc, 0x3a, 0x12) }),
  ],
]);
let fs;
beforeAll(async () => (fs = await openUbifs(image)));

test('describes files, links and devices', async () => {
  expect(await fs.stat('/etc/passwd')).toMatchObject({
    type: 'file',
    size: 4,
    links: 2,
    uid: 7,
    mode: 0o4750,
  });
  expect((await fs.stat('twin')).inode).toBe(66);
  expect((await fs.stat('tty')).device).toEqual({ major: 0xabc, minor: 0x12345 });
  expect(await fs.readlink('etc/absolute')).toBe('/etc');
  expect((await fs.readdir('etc')).map(({ name }) => name)).toEqual(['absolute', 'passwd', 'relative']);
  expect([...(await fs.attributes('twin'))].map(([name, value]) => [name, text(value)])).toEqual([
    ['user.note', 'hi'],
  ]);
});

test('follows symbolic links without leaving the image', async () => {
  expect(text(await fs.readFile('etc/absolute/absolute/relative'))).toBe('root');
  expect((await fs.lstat('etc/absolute')).type).toBe('symlink');
  expect((await fs.lstat('etc/absolute/')).type).toBe('directory');
});

test.each([
  ['readFile', 'nothing', 'ENOENT'],
  ['readFile', 'etc', 'EISDIR'],
  ['readFile', 'twin/', 'ENOTDIR'],
  ['readFile', 'tty', 'EINVAL'],
  ['readFile', 'circle', 'ELOOP'],
  ['readFile', 'sparse', 'EFBIG'],
  ['readdir', 'twin', 'ENOTDIR'],
  ['readlink', 'twin', 'EINVAL'],
])('refuses %s of %s with %s', async (method, path, code) => {
  await expect(fs[method](path)).rejects.toMatchObject({ code });
});

test('reads any range, whole or streamed', async () => {
  for (const offset of [0, 1, 4095, 4096, 9999, 10000, 20000]) {
    for (const length of [0, 1, 4096, 5000, 1e6]) {
      const wanted = long.slice(offset, offset + length);
      expect(text(await fs.readFile('raw\udcff', { offset, length }))).toBe(wanted);
      let streamed = '';
      for await (const piece of fs.stream('raw\udcff', { offset, length })) streamed += text(piece);
      expect(streamed).toBe(wanted);
    }
  }
  await expect(fs.readFile('twin', { offset: -1 })).rejects.toMatchObject({ reason: 'bad-range' });
});

test('skips the holes of a huge file, and clears what a reused buffer held', async () => {
  const seen = [];
  for await (const { offset, bytes } of fs.extents('sparse', { into: new Uint8Array(8192).fill(1) })) {
    seen.push([offset, text(bytes)]);
  }
  expect(seen).toEqual([
    [4096, 'a'.padEnd(4096, '\0')],
    [2 ** 39, 'z'.padEnd(4096, '\0')],
  ]);
  expect(text(await fs.readFile('sparse', { offset: 2 ** 39 - 2, length: 4 }))).toBe('\0\0z\0');
});

test('tells apart names whose hashes collide across index nodes', async () => {
  const names = Array.from({ length: 30 }, (_, at) => `same${at}`);
  const many = await openUbifs(buildUbifs(names.map((name, at) => file(1, name, 65 + at, name))).image);
  for (const name of names) expect(text(await many.readFile(name))).toBe(name);
});

test('reads a file of more blocks than one query gives, with the journal over it', async () => {
  const blocks = Array.from({ length: 2100 }, (_, at) => block(65, at, 'o'));
  const committed = [entry(1, 'f', 65), inode(65, 'file', { size: 2100 * 4096 }), blocks];
  const newer = [0, 1023, 1024, 2099];
  const buds = [{ head: 2, nodes: newer.map((at) => block(65, at, 'n')) }];
  const bytes = await (await openUbifs(buildUbifs(committed, { buds }).image)).readFile('f');
  expect(blocks.map((_, at) => bytes[at * 4096])).toEqual(
    blocks.map((_, at) => (newer.includes(at) ? 110 : 111)),
  );
});

test('looks a file up by reading only its path through the index', async () => {
  const big = buildUbifs(
    Array.from({ length: 3000 }, (_, at) => file(1, `${at}`, 65 + at, 'x')),
    { fanout: 8 },
  );
  const source = await bareImage(big.image);
  let reads = [];
  const counted = await openUbifs({
    ...source,
    readLeb: (leb, range) => (reads.push(range.length), source.readLeb(leb, range)),
  });
  reads = [];
  expect(text(await counted.readFile('1234'))).toBe('x');
  // Five levels, for each of the entry, the inode and the block.
  expect(reads.length).toBeLessThanOrEqual(3 * (5 + 1));
  expect(Math.max(...reads)).toBeLessThanOrEqual(28 + 8 * 20);
});

test('reads the longer branches of an authenticated index', async () => {
  expect(
    await contents(buildUbifs([file(1, 'a', 65, 'A'), file(1, 'b', 66, 'B')], { hashBytes: 32 }).image),
  ).toEqual({ a: 'A', b: 'B' });
});

test('names the cause when it cannot open something', async () => {
  await expect(openUbifs(new Uint8Array(0))).rejects.toMatchObject({ reason: 'not-ubifs' });
  await expect(openUbifs(image.subarray(0, 100))).rejects.toThrow(/superblock is cut short/);
  await expect(openUbifs(image.subarray(0, LEB))).rejects.toMatchObject({ reason: 'no-master' });
});

test('reads an image that was put in a volume with other LEBs', async () => {
  const readLeb = async (leb, { offset, length }) => image.subarray(leb * 896 + offset).subarray(0, length);
  const other = await openUbifs({ lebSize: 896, lebCount: Math.ceil(image.length / 896), readLeb });
  expect(text(await other.readFile('raw\udcff'))).toBe(long);
});
