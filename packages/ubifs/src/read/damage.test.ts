import { UbiError } from '@ubi/media';
import { bareImage, openUbifs } from '../index.ts';
import { block, buildUbifs, entry, file, folder, inode, LEB, seal } from '../testing/build-ubifs.ts';
import { contents } from '../testing/contents.ts';

const A = 'a'.repeat(4096);
const good = () => file(1, 'good', 99, 'fine');

test('a flipped bit costs only what its node describes', async () => {
  const [dir, hit] = [folder(1, 'dir', 65), file(65, 'hit', 66, 'x')];
  const { image, at } = buildUbifs([dir, hit, good()]);
  const flipped = (bytes) => {
    const copy = Buffer.from(image);
    copy[at(bytes) + bytes.length - 1] ^= 1;
    return copy;
  };
  expect(await contents(flipped(hit[0]))).toEqual({ dir: '/', good: 'fine', lost: ['dir: bad-node'] });
  expect(await contents(flipped(hit[1]))).toEqual({ dir: '/', good: 'fine', lost: ['dir/hit: bad-node'] });
  expect(await contents(flipped(hit[2]))).toEqual({ dir: '/', good: 'fine', lost: ['dir/hit: bad-node'] });
  expect(await contents(flipped(dir[1]))).toEqual({ 'dir/hit': 'x', good: 'fine', lost: ['dir: bad-node'] });
  expect((await (await openUbifs(flipped(dir[1]))).stat('dir/hit')).size).toBe(1);
});

test('a lost index node is never taken for a hole', async () => {
  const { image, at, index } = buildUbifs([file(1, 'big', 65, A.repeat(12)), good()]);
  image[at(index[2]) + 30] ^= 1;
  expect(await contents(image)).toEqual({ good: 'fine', lost: ['big: bad-node'] });
});

test('an unreadable page costs its file, and a failing backend ends the job', async () => {
  const hit = file(1, 'hit', 65, A);
  const others = Array.from({ length: 30 }, (_, at) => file(1, `f${at}`, 70 + at, 'x'));
  const { image, at } = buildUbifs([hit, others]);
  const source = await bareImage(image);
  const bad = at(hit[2]) + 2000;
  const failing = (code) => ({
    ...source,
    async readLeb(leb, range) {
      const start = leb * LEB + range.offset;
      if (start <= bad && bad < start + range.length) throw new UbiError(code, 'backend', 'no');
      return source.readLeb(leb, range);
    },
  });
  const { lost, ...rest } = await contents(failing('EBADMSG'));
  expect([lost, Object.keys(rest).length]).toEqual([['hit: bad-node'], 30]);
  await expect((await openUbifs(failing('EIO'))).readFile('hit')).rejects.toMatchObject({ code: 'EIO' });
});

test.each(['..', '.', '', 'a/b', '/etc', 'a\0b'])('never hands out the name %j', async (name) => {
  const { image } = buildUbifs([file(1, name, 65, 'evil'), good()]);
  expect(await contents(image)).toEqual({ good: 'fine', lost: [': bad-name'] });
  await expect((await openUbifs(image)).readdir('/')).rejects.toMatchObject({ reason: 'bad-name' });
});

test('stops at a loop in the tree', async () => {
  const { image } = buildUbifs([folder(1, 'a', 65), entry(65, 'up', 1, 'directory'), entry(65, 'self', 65)]);
  expect(await contents(image)).toEqual({ a: '/', lost: ['a/self: loop', 'a/up: loop'] });
  await expect((await openUbifs(image)).stat('a/up')).rejects.toMatchObject({ reason: 'loop' });
});

test('stops at a loop in the index', async () => {
  const { image, at, index } = buildUbifs([file(1, 'a', 65, 'a'), good()]);
  const root = at(index.at(-1));
  image.copy(image, root + 28, LEB + 48, LEB + 60);
  await expect((await openUbifs(seal(image, root))).stat('/')).rejects.toThrow(/index has a loop/);
});

test('visits a node once, however many branches share it', async () => {
  const names = Array.from({ length: 200 }, (_, at) => entry(1, `same${at}`, 65));
  const { image, at, index } = buildUbifs([names, inode(65, 'file')]);
  for (const bytes of index.filter((bytes) => bytes[26] > 0 && bytes[24] === 4)) {
    image.copy(image, at(bytes) + 68, at(bytes) + 48, at(bytes) + 60);
    seal(image, at(bytes));
  }
  expect((await contents(image)).lost).toContain(': bad-index');
});

test.each([
  ['an inode larger than any file', [inode(65, 'file', { size: 2 ** 50 })]],
  ['a block larger than a block', [inode(65, 'file', { size: 1 }), block(65, 0, 'x', { size: 2 ** 31 })]],
  ['a block shorter than it claims', [inode(65, 'file', { size: 9 }), block(65, 0, 'x', { size: 9 })]],
])('refuses %s', async (_, nodes) => {
  const { image } = buildUbifs([entry(1, 'liar', 65), nodes, good()]);
  expect(await contents(image)).toEqual({ good: 'fine', lost: ['liar: bad-size'] });
});

test('gives neither encrypted content nor encrypted names', async () => {
  const locked = { flags: 0x40 };
  const { image } = buildUbifs([
    folder(1, 'dir', 65, locked),
    file(65, 'noise', 66, 'x', locked),
    entry(1, 'moved', 66),
    good(),
  ]);
  expect(await contents(image)).toEqual({
    dir: '/',
    good: 'fine',
    lost: ['dir: encrypted', 'moved: encrypted'],
  });
  await expect((await openUbifs(image)).stat('dir/plain')).rejects.toMatchObject({ code: 'ENOKEY' });
});
