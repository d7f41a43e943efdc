import { UbiError } from '@ubi/media';
import { openSquashfs } from './index.ts';
import { IMAGES, NUMBERS, squashfsImage } from './testing/images.ts';

async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}
const text = (bytes) => Buffer.from(bytes).toString();
const SPARSE = Buffer.concat([Buffer.from('start\n'), Buffer.alloc(19994), Buffer.from('end\n')]);

test.each(IMAGES)('reads blocks, fragments, holes and attributes from the %s image', async (name) => {
  const fs = await openSquashfs(squashfsImage(name));
  expect(fs.superblock).toMatchObject({
    compressor: name.replace('plain', 'gzip'),
    blockSize: 4096,
    madeAt: 7,
  });
  expect(await fs.readFile('link/numbers')).toEqualBytes(NUMBERS);
  expect(Buffer.concat(await all(fs.stream('sparse')))).toEqualBytes(SPARSE);
  expect((await all(fs.extents('sparse'))).map(({ offset }) => offset)).toEqual([0, 16384]);
  expect(Buffer.from(await fs.readFile('code')).readUInt32LE(4092)).toBe(0xeb100000 - 1023);
  expect(text(await fs.readFile('twin'))).toBe('router\n');
  expect(await fs.readFile('nothing')).toHaveLength(0);
  expect(await fs.readdir('many')).toHaveLength(300);
  for (const path of ['twin', 'etc']) {
    expect([...(await fs.attributes(path))].map(([name, value]) => [name, text(value)])).toEqual([
      [`trusted.${path}`, '1'],
      ['user.long', 'v'.repeat(99)],
    ]);
  }
  const ranges = [
    [0, 1],
    [4095, 2],
    [5000, 8000],
    [12288, 5],
    [13000, 9999],
    [99999, 1],
  ];
  for (const [offset, length] of ranges)
    expect(await fs.readFile('link/numbers', { offset, length })).toEqualBytes(
      NUMBERS.subarray(offset, offset + length),
    );
});

describe('the calls', () => {
  let fs;
  beforeAll(async () => (fs = await openSquashfs(squashfsImage('lz4'))));

  test('describe hard links, devices and symbolic links', async () => {
    const twin = await fs.stat('twin');
    expect(twin).toMatchObject({ mode: 0o4750, uid: 1000, gid: 100, links: 2, mtime: { seconds: 86400 } });
    expect(await fs.stat('/link/../hostname')).toEqual(twin);
    expect(text(await fs.readFile({ ...twin }))).toBe('router\n');
    expect(await fs.stat('null')).toMatchObject({ type: 'charDevice', device: { major: 259, minor: 65539 } });
    expect([(await fs.lstat('link')).type, await fs.readlink('link')]).toEqual(['symlink', '/etc/deep']);
  });

  test('walk by name, a folder before what it holds, down to a depth', async () => {
    const paths = async (...args) => (await all(fs.walk(...args))).map(({ path }) => path);
    expect(await paths('etc')).toEqual(['', 'deep', 'deep/numbers', 'hostname']);
    expect(await paths('etc', { depth: 1 })).toEqual(['', 'deep', 'hostname']);
    expect(await paths('twin')).toEqual(['']);
  });

  test('give pieces that the caller may overwrite, also to calls that overlap', async () => {
    const fresh = await openSquashfs(squashfsImage('xz'));
    const read = async (path) => Buffer.concat(await all(fresh.stream(path)));
    for await (const piece of fresh.stream('twin')) piece.fill(0);
    const [twin, numbers, sparse] = await Promise.all(['twin', 'link/numbers', 'sparse'].map(read));
    expect([text(twin), numbers.equals(NUMBERS), sparse.equals(SPARSE)]).toEqual(['router\n', true, true]);
  });

  test.each([
    ['stat', 'nope', 'ENOENT'],
    ['stat', 'twin/', 'ENOTDIR'],
    ['stat', 'loop', 'ELOOP'],
    ['stat', 'x'.repeat(257), 'ENAMETOOLONG'],
    ['readdir', 'twin', 'ENOTDIR'],
    ['readFile', 'etc', 'EISDIR'],
    ['readFile', 'fifo', 'EINVAL'],
    ['readlink', 'twin', 'EINVAL'],
  ])('%s refuses %s with %s', (call, path, code) => expect(fs[call](path)).rejects.toMatchObject({ code }));

  test.each([{ offset: -1 }, { length: 0.5 }, { offset: NaN }])('refuse the range %j', (range) =>
    expect(fs.readFile('twin', range)).rejects.toMatchObject({ reason: 'bad-range' }),
  );
});

describe('damage', () => {
  const changed = (change, name = 'plain') => {
    const image = squashfsImage(name);
    change(image);
    return image;
  };
  /** The entry of this name starts eight bytes before it. */
  const entryAt = (image, name) => image.indexOf(name, Number(image.readBigUInt64LE(72))) - 8;
  const lossesIn = async (image) =>
    (await all((await openSquashfs(image)).walk())).flatMap(({ path, error }) =>
      error ? `${path}: ${error.message}` : [],
    );

  test.each([
    ['not SquashFS', (image) => image.write('UBI#')],
    ['big-endian', (image) => image.write('sqsh')],
    ['version 3.0', (image) => image.writeUInt16LE(3, 28)],
    ['uses LZMA', (image) => image.writeUInt16LE(2, 20)],
    ['blocks of 1073741824', (image) => (image.writeUInt32LE(2 ** 30, 12), image.writeUInt16LE(30, 22))],
    ['cut short', (image) => image.writeUInt32LE(image.length + 1, 40)],
    ['outside the SquashFS', (image) => image.writeUInt32LE(1, 68)],
  ])('refuses an image as "%s"', (why, change) => expect(openSquashfs(changed(change))).rejects.toThrow(why));

  test.each([
    ['../x', /^: an entry has the forbidden name/],
    ['twin', /^: two entries are named "twin"/],
  ])('leaves out an entry renamed to %s, and keeps the rest', async (name, why) => {
    const image = changed((image) => image.write(name, entryAt(image, 'fifo') + 8));
    expect(await lossesIn(image)).toEqual([expect.stringMatching(why)]);
    expect(await (await openSquashfs(image)).readFile('link/numbers')).toEqualBytes(NUMBERS);
  });

  test("gives a folder's entries to no second one", async () => {
    // Gives "empty" the entries of the root.
    const image = changed((image) => {
      const [table, root] = [Number(image.readBigUInt64LE(64)), image.readUInt32LE(32)];
      const rootAt = table + (root >> 16) + 2 + (root & 0xffff);
      image.copy(
        image,
        table + 2 + image.readUInt16LE(entryAt(image, 'empty')) + 16,
        rootAt + 16,
        rootAt + 28,
      );
    });
    expect(await lossesIn(image)).toEqual(["empty: the folder claims another's entries"]);
  });

  test('enters a folder only once, though two entries lead to it', async () => {
    const image = changed((image) => {
      const from = entryAt(image, 'empty');
      image.copy(image, entryAt(image, 'etc'), from, from + 4);
    });
    expect(await lossesIn(image)).toEqual([expect.stringMatching(/^etc: .* reached twice/)]);
  });

  test.each(['gzip', 'xz'])('a flipped bit in %s data costs one file', async (name) => {
    const fs = await openSquashfs(changed((image) => (image[300] ^= 1), name));
    const results = await Promise.allSettled(
      ['code', 'link/numbers', 'twin'].map((path) => fs.readFile(path)),
    );
    expect(results.flatMap(({ reason }) => reason?.reason ?? [])).toEqual(['bad-squashfs']);
  });

  test('an unreadable LEB costs the files in it, and any other error ends the call', async () => {
    const image = squashfsImage('plain');
    const bad = Math.floor(image.indexOf('\n1500\n') / 1000);
    const failing = (error) => ({
      ...{ lebSize: 1000, lebCount: Math.ceil(image.length / 1000) },
      readLeb: async (leb, { offset, length }) =>
        leb === bad ? Promise.reject(error) : image.subarray(leb * 1000 + offset).subarray(0, length),
    });
    const fs = await openSquashfs(failing(new UbiError('EBADMSG', 'uncorrectable', 'ECC failed')));
    await expect(fs.readFile('link/numbers')).rejects.toMatchObject({ code: 'EUCLEAN' });
    expect(await fs.readFile('sparse')).toEqualBytes(SPARSE);
    const unplugged = await openSquashfs(failing(new Error('unplugged')));
    await expect(unplugged.readFile('link/numbers')).rejects.toThrow(/^unplugged$/);
  });
});
