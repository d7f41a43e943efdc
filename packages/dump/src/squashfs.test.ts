import { gzipSync } from 'node:zlib';
import { Draft } from '@ubi/image';
import { NUMBERS, squashfsImage } from '../../squashfs/src/testing/images.ts';
import { VENDOR_BLOCKS, vendorUbifs } from '../../ubifs/src/testing/vendor-ubifs.ts';
import { diffDumps, editFiles } from './files/index.ts';
import { checkDump, findModel, openDump, pickPaths, repair, toTar } from './index.ts';
import { deviceWith, imageWith, passwdOf } from './testing/dumps.ts';
import { ubifsOf } from './testing/files.ts';

const root = (data = squashfsImage('xz'), type = 'dynamic') => ({ name: 'rootfs', type, data });
const overlay = { name: 'rootfs_data', lebs: 40 };
beforeAll(
  async () => (overlay.data = await ubifsOf([{ path: 'etc/passwd', type: 'file', content: 'overlay' }])),
);
const numbersOf = (fs) => fs.readFile('/etc/deep/numbers');

async function opened(input) {
  const warnings = [];
  return { warnings, dump: await openDump(input, { onWarning: (message) => warnings.push(message) }) };
}

describe('which file system is read', () => {
  test('the UBIFS, and the SquashFS beside it is named', async () => {
    const { dump, warnings } = await opened(await imageWith([root(), overlay]));
    expect(await numbersOf(await dump.fileSystem({ volume: 'rootfs' }))).toEqualBytes(NUMBERS);
    const all = await dump.fileSystems({ all: true });
    await Promise.all(all.map(({ open }) => open()));
    expect([all.map(({ folder }) => folder), warnings]).toEqual([['rootfs', 'rootfs_data'], []]);
    expect(await passwdOf(await dump.fileSystem())).toBe('overlay');
    expect(warnings).toEqual(['Left out "rootfs", which holds SquashFS (xz). `volume` rootfs reads it.']);
  });

  test.each([
    ['in a dynamic volume', () => imageWith([root(), { name: 'rootfs_data' }])],
    ['in a static volume', () => imageWith([root(squashfsImage('lzo'), 'static')])],
    ['bare', () => squashfsImage('zstd')],
    ['bare and gzipped', () => gzipSync(squashfsImage('lz4'))],
  ])('the SquashFS, where there is no UBIFS: %s', async (_, make) => {
    const { dump, warnings } = await opened(await make());
    expect(await numbersOf(await dump.fileSystem())).toEqualBytes(NUMBERS);
    expect([(await checkDump(dump)).healthy, warnings]).toEqual([true, []]);
  });

  test('UBI, where that follows a bare SquashFS', async () => {
    const front = Buffer.concat([squashfsImage('xz')], 16384);
    const dump = await openDump(Buffer.concat([front, await imageWith([overlay])]));
    expect(await passwdOf(await dump.fileSystem())).toBe('overlay');
    expect(await checkDump(dump)).toMatchObject({ images: [{ healthy: true }] });
  });

  test("not a vendor's SquashFS, which is named and is no damage", async () => {
    const { dump, warnings } = await opened(
      await imageWith([root(squashfsImage('xz').fill(2, 20, 21)), overlay]),
    );
    expect(
      await dump
        .fileSystems({ all: true })
        .then(([only]) => only.open())
        .then(passwdOf),
    ).toBe('overlay');
    expect(warnings).toEqual([expect.stringMatching(/SquashFS \(lzma\)\. `extractVolumes`/)]);
    expect((await checkDump(dump)).images[0].fileSystems).toHaveLength(1);
  });
});

test('a check names the file that a flipped bit costs, unless another volume is asked for', async () => {
  const data = squashfsImage('gzip');
  data[300] ^= 1;
  const dump = await openDump(await imageWith([root(data), overlay]));
  const { healthy, images } = await checkDump(dump);
  expect([healthy, images[0].fileSystems[0].lost]).toMatchObject([false, [{ path: '/code' }]]);
  const [other] = (await checkDump(dump, { volume: 'rootfs_data' })).images;
  expect(other.fileSystems).toMatchObject([{ volumeId: 1, healthy: true }]);
  expect(other.findings).toContainEqual(expect.objectContaining({ reason: 'not-checked', volumeId: 0 }));
  await expect(checkDump(dump, { volume: 'nope' })).rejects.toMatchObject({ reason: 'no-such-volume' });
});

test('a bare one that is cut short is damaged, and is not repaired', async () => {
  const dump = await openDump(new Draft(squashfsImage('gzip').subarray(0, -1)));
  expect((await checkDump(dump)).bare.findings[0].message).toMatch(/cut short/);
  await expect(repair(dump, { force: true })).rejects.toThrow(/This is SquashFS/);
});

test('a diff compares files, however they are packed', async () => {
  const changed = squashfsImage('plain');
  changed.write('ROUTER', changed.indexOf('router'));
  const [before, after] = await Promise.all(
    [root(), root(changed)].map(async (one) => openDump(await imageWith([one, overlay]))),
  );
  const { differences } = await diffDumps(before, after);
  expect(differences.map(({ path, fields }) => [path, fields[0].field])).toEqual([
    [undefined, 'holds'],
    ['/etc/hostname', 'content'],
    ['/twin', 'content'],
  ]);
  expect(
    (await diffDumps(await openDump(squashfsImage('lzo')), before, { volume: 'rootfs' })).differences,
  ).toEqual([]);
});

test.each([
  ['an image', async () => [new Draft(await imageWith([root(), overlay])), { volume: 'rootfs' }]],
  ['a bare file', () => [new Draft(squashfsImage('xz'))]],
  ['a running device', async () => [(await deviceWith([root(), overlay])).device, { volume: 'rootfs' }]],
])('an edit of the SquashFS of %s is refused with the recipe', async (_, make) => {
  const [target, options] = await make();
  await expect(editFiles(target, (fs) => fs.mkdir('new'), options)).rejects.toMatchObject({
    code: 'EROFS',
    message: expect.stringContaining('mksquashfs squashfs-root NEW -comp xz -b 4096'),
  });
  if (options) expect((await editFiles(target, (fs) => fs.mkdir('new'))).changed).toBe(true);
});

test.each([
  [
    ['/etc/deep', 'twin', './twin'],
    ['', 'etc', 'etc/deep', 'etc/deep/numbers', 'twin'],
  ],
  [['link'], ['', 'link']],
  [['link/'], ['', 'link', 'link/numbers']],
  [
    ['etc/hostname', 'etc'],
    ['', 'etc', 'etc/deep', 'etc/deep/numbers', 'etc/hostname'],
  ],
  [
    ['link', 'link/numbers', '../../null'],
    ['', 'link', 'link/numbers', 'null'],
  ],
])('picking %j walks %j', async (paths, walked) => {
  const found = [];
  const fs = await (await openDump(squashfsImage('lz4'))).fileSystem();
  for await (const { state, path } of pickPaths(fs, paths).walk()) found.push(state === 'found' && path);
  expect(found).toEqual(walked);
});

test('a folder that is picked by two names is a folder under both in an archive', async () => {
  const fs = await (await openDump(squashfsImage('lz4'))).fileSystem();
  const headers = [];
  for await (const piece of toTar(pickPaths(fs, ['etc/deep', 'link/']))) headers.push(Buffer.from(piece));
  const typeOf = (name) =>
    headers.find((header) => header.indexOf(`./${name}/\0`) === 0).toString('latin1', 156, 157);
  expect([typeOf('etc/deep'), typeOf('link')]).toEqual(['5', '5']);
});

test('a bare SquashFS is no model for a UBIFS', async () => {
  await expect(findModel(await openDump(squashfsImage('xz')))).rejects.toMatchObject({ reason: 'not-ubifs' });
});

test("a new UBIFS like a vendor's is not compressed, since that kernel reads no zstd", async () => {
  const { mkfsFlags, warningReasons } = await findModel(await openDump(await vendorUbifs(VENDOR_BLOCKS.xz)));
  expect([mkfsFlags.join(' '), warningReasons]).toEqual([
    expect.stringContaining('-x none'),
    ['vendor-compression'],
  ]);
});
