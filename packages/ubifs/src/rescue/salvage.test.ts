import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { checkUbifs } from '../check/index.ts';
import { listingOf } from '../testing/listing.ts';
import { editUbifs } from '../write/index.ts';
import { findDeletedFiles, salvageUbifs } from './index.ts';
import { inventoryOf, volumeIn } from './testing/damage.ts';
import { FILES, LEB, noise, sample, textsOf } from './testing/sample.ts';

const fixture = (name) =>
  gunzipSync(readFileSync(new URL(`../testing/fixtures/${name}.gz`, import.meta.url)));

test.each(['lzo', 'zlib', 'zstd', 'none'])(
  'what Linux wrote with %s is sound, and needs no superblock, master or log',
  async (name) => {
    const image = fixture(`${name}.ubifs`);
    expect(await checkUbifs(image)).toMatchObject({ healthy: true, mountsReadWrite: 'yes', lost: [] });
    const lebSize = image.readUInt32LE(36);
    image.fill(0xff, 0, (3 + image.readUInt32LE(56)) * lebSize);
    const { fs, lost } = await salvageUbifs(volumeIn(image, lebSize, 512));
    // In one, data reached the flash before its file did. With no log, that cannot be told from a lost inode.
    expect(lost.map(({ path }) => path)).toEqual(name === 'zlib' ? ['/lost+found/#149'] : []);
    const isNamed = ({ path }) => path && !`${Buffer.from(path, 'hex')}`.startsWith('lost+found');
    const wanted = JSON.parse(fixture(`${name}.json`));
    expect((await listingOf(fs)).filter(isNamed)).toEqual(wanted.filter(isNamed));
  },
);

test('with no index, every file that Linux had is found, and called perhaps deleted', async () => {
  const image = fixture('lzo.ubifs');
  const lebSize = image.readUInt32LE(36);
  for (const { leb } of (await inventoryOf(image, lebSize)).filter(({ type }) => type === 9))
    image.fill(0xff, leb * lebSize, (leb + 1) * lebSize);
  const { fs, doubts } = await salvageUbifs(image);
  const brief = ({ path, content }) => `${path} ${content}`;
  expect((await listingOf(fs)).map(brief)).toEqual(
    expect.arrayContaining(JSON.parse(fixture('lzo.json')).map(brief)),
  );
  expect(doubts.map(({ reason }) => reason)).toContain('perhaps-deleted');
});

test('one flipped bit is mended anywhere in a node, and said so', async () => {
  const s = await sample();
  const view = s.viewOf(s.ofType(1, 'other')[0]);
  for (const at of [0, 3, 5, 9, 16, 17, 19, 20, 25, 41, 2000, view.length - 1]) {
    view[at] ^= 16;
    const { fs, mended, lost } = await salvageUbifs(s.volume);
    expect([mended.length, lost, await textsOf(fs)]).toEqual([1, [], FILES]);
    view[at] ^= 16;
  }
});

test('a damaged file is given with its hole, which is listed', async () => {
  const s = await sample();
  s.wreck(s.ofType(1, 'other')[0]);
  const { fs, lost } = await salvageUbifs(s.volume);
  expect(lost).toEqual([{ path: '/other', reason: 'lost-data', message: 'bytes 0 to 4095 are lost' }]);
  expect((await textsOf(fs)).other).toBe('\0'.repeat(4096) + FILES.other.slice(4096));
  expect((await checkUbifs(s.volume)).lost).toEqual(lost);
});

test('a bare image is salvaged without its superblock', async () => {
  const s = await sample();
  s.lose(0);
  expect(await textsOf((await salvageUbifs(s.bytes)).fs)).toEqual(FILES);
});

async function edited() {
  const s = await sample();
  const stale = Buffer.from(s.bytes);
  await editUbifs(s.volume, async (fs) => {
    await fs.rm('/dir', { recursive: true });
    await fs.writeFile('/other', 'new');
  });
  return { ...s, stale };
}

test('a file that the index no longer has stays deleted', async () => {
  const s = await edited();
  s.lose(1, 2);
  expect(await textsOf((await salvageUbifs(s.volume)).fs)).toEqual({
    file: FILES.file,
    hard: FILES.hard,
    other: 'new',
  });
});

test('deleted files and earlier versions come under their paths, from stale LEBs too', async () => {
  const s = await edited();
  const wanted = { 'dir/inner.~1~': 'inner', 'other.~1~': FILES.other };
  const { fs, versions } = await findDeletedFiles(s.volume, { staleLebs: volumeIn(s.stale, LEB, 512) });
  expect(await textsOf(fs)).toEqual(wanted);
  expect(versions).toMatchObject([
    { path: 'dir/inner.~1~', deleted: true, whole: true, size: 5 },
    { path: 'other.~1~', deleted: false, whole: true, size: 5000 },
  ]);

  s.wreck(s.ofType(1, 'other')[0]);
  expect((await findDeletedFiles(s.volume)).versions.at(-1)).toMatchObject({
    path: 'other.~1~',
    whole: false,
  });
  expect(
    await textsOf((await findDeletedFiles(s.volume, { staleLebs: volumeIn(s.stale, LEB, 512) })).fs),
  ).toEqual(wanted);
});

test('with no index, each stretch that a file lacks is listed', async () => {
  const s = await sample([{ path: 'long', type: 'file', content: noise(22000, 3) }]);
  for (const block of [1, 3, 5]) s.wreck(s.ofType(1, 'long')[block]);
  s.lose(s.ofType(9)[0].leb);
  const { doubts } = await salvageUbifs(s.volume);
  expect(doubts.filter(({ reason }) => reason === 'perhaps-holes').map(({ message }) => message)).toEqual(
    ['4096 to 8191', '12288 to 16383', '20480 to 21999'].map((bytes) => `bytes ${bytes} are holes or lost`),
  );
});

test('a true hole does not hide a later loss behind a lost part of the index', async () => {
  const content = '\0'.repeat(4096) + noise(20 * 4096, 3);
  const s = await sample([{ path: 'long', type: 'file', content }], { maxLebCount: 40 });
  s.wreck(s.ofType(1, 'long').at(-1));
  s.wreck(s.ofType(9).findLast((node) => s.viewOf(node).readUInt16LE(26) === 0));
  expect((await salvageUbifs(s.volume)).doubts).toContainEqual({
    path: '/long',
    reason: 'perhaps-holes',
    message: 'bytes 81920 to 86015 are holes or lost',
  });
});
