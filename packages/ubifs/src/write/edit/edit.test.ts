import { attach } from '@ubi/device';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { InodeField } from '../../format/inode.ts';
import { scanLeb } from '../../format/scan.ts';
import { firstMainLeb } from '../../format/superblock.ts';
import { openUbifs } from '../../index.ts';
import { decodeChange } from '../../read/journal.ts';
import { replay } from '../../read/replay.ts';
import { seal } from '../../testing/build-ubifs.ts';
import { contents } from '../../testing/contents.ts';
import { listingOf } from '../../testing/listing.ts';
import { memoryVolume } from '../../testing/memory-volume.ts';
import { makeImage, noise } from '../../testing/sample-tree.ts';
import { editBareUbifs, editUbifs } from '../index.ts';

const LEB = 15360;
const files = (count, bytes) =>
  Array.from({ length: count }, (_, at) => ({ path: `f${at}`, type: 'file', content: noise(bytes, at) }));
const imageOf = async (entries, options) =>
  (
    await makeImage(entries, {
      pageSize: 512,
      lebSize: LEB,
      maxLebCount: 200,
      compression: 'none',
      ...options,
    })
  ).image;
const volumeOf = async (entries, lebCount, options) =>
  memoryVolume(await imageOf(entries, options), LEB, lebCount);
const failure = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

/** Edits, and checks that a cut before any write leaves the old files, and later the new. */
async function editWithCuts(volume, change, options) {
  const old = JSON.stringify(await contents(volume));
  volume.states.length = 0;
  const edited = await editUbifs(volume, change, options);
  const now = JSON.stringify(await contents(volume));
  expect(now).not.toMatch(/"lost":/);
  let seen = '';
  for (const state of volume.states) {
    const found = JSON.stringify(await contents(state()));
    seen += found === old ? 'o' : found === now ? 'n' : '?';
  }
  expect(seen).toMatch(/^o+n+$/);
  return edited;
}

test.each(['lzo', 'zstd'])('the journal of a dump of a running device is folded in (%s)', async (name) => {
  const image = gunzipSync(readFileSync(new URL(`../../testing/fixtures/${name}.ubifs.gz`, import.meta.url)));
  const before = await openUbifs(image);
  const volume = memoryVolume(image, before.superblock.lebSize);
  await editUbifs(volume, (fs) => fs.mkdir('added'));
  const others = async (fs) => (await listingOf(fs)).filter(({ path }) => !['', '6164646564'].includes(path));
  expect(await others(await openUbifs(volume))).toEqual(await others(before));
});

test('many small edits take no more room than one', async () => {
  const volume = await volumeOf(files(3, 100), 100);
  const counts = [];
  for (let count = 0; count < 8; count++)
    counts.push((await editUbifs(volume, (fs) => fs.mkdir(`d${count}`))).lebCount);
  expect(new Set(counts).size).toBe(1);
});

test('room that lies only in dirty LEBs is packed, and a cut leaves the old files or the new', async () => {
  const volume = await volumeOf(files(150, 1500), 39);
  await editWithCuts(volume, (fs) => Promise.all(files(75, 0).map((_, at) => fs.rm(`f${2 * at}`))));
  const { rebuilt } = await editWithCuts(volume, (fs) => fs.writeFile('large', noise(120000)));
  expect(rebuilt).toBe(false);
  expect(Buffer.compare(await (await openUbifs(volume)).readFile('large'), noise(120000))).toBe(0);
});

test('a refusal for room comes before any write, and names a volume that does', async () => {
  const image = await imageOf(files(3, 100));
  const volume = memoryVolume(image, LEB, 30);
  for (const bytes of [330000, 900000]) {
    const change = (fs) => fs.writeFile('large', noise(bytes));
    const error = await failure(editUbifs(volume, change));
    expect(error).toMatchObject({
      code: 'ENOSPC',
      reason: 'no-room',
      missingBytes: (error.lebsNeeded - 30) * LEB,
    });
    const { warningReasons } = await editUbifs(memoryVolume(image, LEB, error.lebsNeeded), change);
    expect(warningReasons).toEqual(['too-full-to-write']);
  }
  const block = noise(4096);
  function* endless() {
    for (;;) yield block;
  }
  await expect(editUbifs(volume, (fs) => fs.writeFile('large', endless()))).rejects.toThrow(/would not help/);
  expect(volume.states).toEqual([]);
});

test('a rebuild needs leave, and can go to a copy', async () => {
  const volume = await volumeOf(
    [...files(20, 3000), { path: 'large', type: 'file', content: noise(200000) }],
    44,
  );
  const change = (fs) => fs.writeFile('large', noise(210000, 2));
  await expect(editUbifs(volume, change)).rejects.toMatchObject({ code: 'ENOSPC', reason: 'needs-rebuild' });
  const copy = memoryVolume(volume.bytes(), LEB);
  expect(await editUbifs(volume, change, { rebuild: async () => copy })).toMatchObject({ rebuilt: true });
  expect(volume.states).toEqual([]);
  expect(await contents(copy)).toEqual({
    ...(await contents(volume)),
    large: Buffer.from(noise(210000, 2)).toString('latin1'),
  });
});

test('a bare image grows as needed, and says so', async () => {
  const image = await imageOf(files(3, 100));
  const edited = await editBareUbifs(image, (fs) => fs.writeFile('new', noise(50000)));
  expect(edited).toMatchObject({ warningReasons: ['image-grew'], image: { size: edited.lebCount * LEB } });
  expect(Object.keys(await contents(edited.image))).toEqual(['f0', 'f1', 'f2', 'new']);
  expect(Object.keys(await contents(image))).toEqual(['f0', 'f1', 'f2']);
});

test('what was removed stays on the flash until a purge, which names what another link keeps', async () => {
  const secret = (path) => ({ path, type: 'file', content: `${path}-content`.repeat(900) });
  const links = [secret('kept'), { path: 'twin', type: 'hardLink', target: 'kept' }];
  const volume = await volumeOf(
    [...files(20, 3000), secret('earlier'), secret('removed'), secret('replaced'), ...links],
    60,
  );
  await editUbifs(volume, (fs) => fs.rm('earlier'));
  expect(volume.bytes().includes('earlier-content')).toBe(true);
  const change = (fs) => Promise.all([fs.rm('removed'), fs.writeFile('replaced', 'new'), fs.rm('twin')]);
  const { unpurged } = await editWithCuts(volume, change, { purge: true });
  expect(unpurged.map(({ path }) => path)).toEqual(['twin']);
  expect(
    ['earlier', 'removed', 'replaced-content', 'twin'].filter((word) => volume.bytes().includes(word)),
  ).toEqual([]);
  expect((await editUbifs(volume, () => {}, { purge: true })).changed).toBe(false);
});

test('records what it removes, so that a scan of the flash does not bring it back', async () => {
  const volume = await volumeOf(files(2, 5000), 30);
  await editUbifs(volume, (fs) => Promise.all([fs.rm('f0'), fs.writeFile('f1', 'short')]));
  const changes = [];
  for (let leb = firstMainLeb((await openUbifs(volume)).superblock); leb < 30; leb++) {
    const { nodes } = scanLeb(await volume.readLeb(leb, { offset: 0, length: LEB }), 0, 512);
    changes.push(...nodes.map((node) => decodeChange(leb, node)));
  }
  const patches = replay(changes.sort((a, b) => a.sequence - b.sequence));
  expect([...patches.get(1).entries.values()].flatMap((names) => [...names.values()])).toEqual(
    expect.arrayContaining([expect.objectContaining({ name: 'f0', inode: 0 })]),
  );
  expect(changes.findLast(({ inode }) => inode === 65)).toMatchObject({ kind: 'inode', links: 0 });
  expect(patches.get(66).blocks).toHaveLength(1);
});

test('a dry run finds room, and writes nothing', async () => {
  const volume = await volumeOf([], 30);
  expect(await editUbifs(volume, (fs) => fs.mkdir('a'), { dryRun: true })).toMatchObject({ changed: true });
  expect(volume.states).toEqual([]);
});

test.each([
  ['a block that fails its CRC', 'EUCLEAN', (image) => image[image.indexOf(noise(100, 1)) + 5]++],
  ['a damaged index', 'EUCLEAN', (image) => image[image.length - LEB + 40]++],
  ['a damaged space table', 'EUCLEAN', (image) => image[(3 + image[56]) * LEB + 5]++],
  [
    'wrong totals',
    'EUCLEAN',
    (image) => [LEB, 2 * LEB].forEach((at) => seal(image.fill(8, at + 88, at + 89), at)),
  ],
  [
    'a wrong count of links',
    'EUCLEAN',
    (image) => {
      const root = image.subarray((6 + image[56]) * LEB);
      InodeField.links.write(root, 9);
      seal(root);
    },
  ],
  ['authentication', 'ENOKEY', (image) => seal(image.fill(0x20, 28, 29))],
])('refuses %s unharmed', async (_, code, spoil) => {
  const image = await imageOf(files(3, 100));
  spoil(image);
  const volume = memoryVolume(image, LEB, 30);
  await expect(editUbifs(volume, (fs) => fs.mkdir('a'))).rejects.toMatchObject({ code });
  expect(volume.states).toEqual([]);
});

test.each([
  [{ kind: 'nand', pageSize: 512 }, 15360],
  [{ kind: 'nor', pageSize: 1 }, 16256],
])(
  'on strict flash (%j), a torn write leaves the old files or the new, and the next edit works',
  async (chip, lebSize) => {
    const image = await imageOf(files(4, 2000), { pageSize: chip.pageSize, lebSize, spaceFixup: true });
    const start = new EmulatedFlash({ ...chip, blockSize: 16384, blockCount: 48 });
    const open = async (flash) => (await attach(flash, { background: false })).openVolume('fs', 'readWrite');
    const ubi = await attach(start, { background: false });
    await ubi.createVolume({ name: 'fs', lebs: 30 });
    const first = await ubi.openVolume('fs', 'readWrite');
    await first.update(image);
    await first.close();
    await ubi.detach();

    const seen = new Set();
    for (let after = 0, failed = true; failed; after += 3) {
      const flash = start.snapshot();
      const volume = await open(flash);
      flash.cutPower({ after, tear: after % 2 ? 'garbage' : 'partial' });
      failed = await failure(
        editUbifs(volume, (fs) => Promise.all([fs.rm('f1'), fs.writeFile('new', noise(20000))])),
      );
      flash.cutPower();
      flash.restorePower();
      const again = await open(flash);
      await editUbifs(again, (fs) => fs.rm('f0'));
      seen.add(Object.keys(await contents(again)).join());
    }
    expect([...seen]).toEqual(['f1,f2,f3', 'f2,f3,new']);
  },
);
