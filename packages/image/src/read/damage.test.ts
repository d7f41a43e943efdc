import { UbiError } from '@ubi/media';
import {
  buildImage,
  checkImage,
  convertImage,
  Draft,
  extractVolumes,
  openImage,
  openImages,
  salvageVolumes,
  setFastmap,
} from '../index.ts';
import { collect, contentOf } from '../testing/content.ts';
import {
  BOOT,
  chipImage,
  compactImage,
  erased,
  freeBlock,
  join,
  LEB,
  padTo,
  ROOT,
  seeded,
  SMALL,
} from '../testing/images.ts';

const PEB = SMALL.pebSize;
const damageIn = async (image) =>
  (await checkImage(image)).findings
    .filter(({ severity }) => severity === 'damage')
    .map(({ reason }) => reason);

async function flipped(at: number) {
  const chip = await chipImage();
  chip[at] ^= 1;
  return openImage(chip);
}

test('a damaged static volume fails by name, and the others still read', async () => {
  const image = await flipped(3 * PEB + 999);
  await expect(contentOf(image, 'boot')).rejects.toThrow(/"boot".*LEB 1.*CRC/);
  await expect(image.volume('boot').read(LEB + 5, new Uint8Array(1))).rejects.toThrow(/CRC/);
  expect(await contentOf(image, 'root')).toEqualBytes(padTo(ROOT, 20 * LEB));
  expect(await checkImage(image)).toMatchObject({ healthy: false, linuxAttaches: true });
  const [boot] = await salvageVolumes(image);
  expect((await boot.copyTo(() => {})).holes).toEqual([{ leb: 1, lebCount: 1, cause: 'bad-crc' }]);
});

test('a lost LEB reads as 0xFF, with a warning that names it', async () => {
  const image = await flipped(6 * PEB + 256 + 11);
  expect(await contentOf(image, 'root')).toEqualBytes(padTo(ROOT, 20 * LEB).fill(0xff, LEB, 2 * LEB));
  expect(await image.volume('root').warnings()).toEqual([
    expect.stringMatching(/Block 6.*LEB 1 of volume "root"/),
  ]);
  expect(await image.volume('boot').warnings()).toEqual([]);
  expect(await damageIn(image)).toEqual(['corrupt-block']);
});

test('a salvage lists a lost LEB as a hole, and none that a healthy volume leaves unmapped', async () => {
  const holesOf = async (image) => (await (await salvageVolumes(image))[1].copyTo(() => {})).holes;
  expect(await holesOf(await flipped(6 * PEB + 256 + 11))).toEqual([
    { leb: 1, lebCount: 1, cause: 'missing' },
  ]);
  const chip = await chipImage();
  chip.copyWithin(6 * PEB, 20 * PEB, 21 * PEB);
  const image = await openImage(chip);
  expect([await damageIn(image), await image.volume('root').isMapped(1)]).toEqual([[], false]);
  expect(await holesOf(image)).toEqual([]);
});

test('other data among the blocks is named as such, and gives no room', async () => {
  const chip = await chipImage();
  const room = (await openImage(chip)).info().availableLebs;
  chip.set(seeded(4).bytes(2 * PEB), 20 * PEB);
  const image = await openImage(chip);
  expect(image.info().availableLebs).toBe(room - 2);
  const { findings } = await checkImage(image);
  expect(findings.filter(({ blocks }) => blocks?.includes(20))).toEqual([
    { severity: 'warning', reason: 'other-data', blocks: [20, 21], message: expect.any(String) },
  ]);
});

test('a file that ends inside a dynamic LEB warns', async () => {
  const image = await openImage((await compactImage()).subarray(0, 6 * PEB + 2000));
  expect((await image.volume('root').warnings()).join()).toMatch(/cut short/);
});

test('with no table, only a salvage reads', async () => {
  const image = await openImage((await chipImage()).fill(0xff, 0, 2 * PEB));
  expect(() => image.volume(0)).toThrow(/volume table/);
  expect(await checkImage(image)).toMatchObject({ linuxAttaches: false });
  const saved = await salvageVolumes(image);
  expect(saved.map(({ fileName }) => fileName)).toEqual(['volume~0', 'volume~1']);
  expect(await collect(saved[0].copyTo)).toEqualBytes(BOOT);
});

test('with two copies that tie, only a salvage reads, and it lists the LEB', async () => {
  const chip = (await chipImage()).copyWithin(20 * PEB, 6 * PEB, 7 * PEB);
  chip[20 * PEB + 999] ^= 1;
  const image = await openImage(chip);
  expect(() => extractVolumes(image)).toThrow(/sequence number/);
  const [, root] = await salvageVolumes(image);
  expect((await root.copyTo(() => {})).holes).toEqual([{ leb: 1, lebCount: 1, cause: 'tie' }]);
});

test('no name steers where a file lands, or takes the file of another volume', async () => {
  const names = [
    '../../up',
    '.._.._up',
    '..',
    'a/b',
    'a\\b',
    'Data',
    'data',
    'data~6',
    'NUL',
    '\x1b[2J',
    '\udcff',
    '-rf',
    'données x',
  ];
  const bytes = await buildImage({ ...SMALL, volumes: names.map((name) => ({ name, lebs: 1 })) }).bytes();
  const files = extractVolumes(await openImage(bytes)).map(({ fileName }) => fileName);
  expect(new Set(files.map((name) => name.toLowerCase())).size).toBe(names.length);
  for (const name of files) expect(name).toMatch(/^[\p{L}_][\p{L}\d_. ~]*$/u);
  expect(files.slice(8, 9).concat(files.slice(-1))).toEqual(['_NUL~8', 'données x']);
});

test('a compact image is checked against the size of a flash', async () => {
  const bytes = await compactImage();
  expect(await damageIn(await openImage(bytes, { flashSize: 32 * PEB }))).toEqual([]);
  expect(await damageIn(await openImage(bytes, { flashSize: 16 * PEB }))).toEqual(['too-small']);
});

test('random damage gives a result or a UbiError, and never wrong static data', async () => {
  const random = seeded(9);
  const chip = await chipImage(30);
  const orRefusal = (call) => call().catch((error) => expect(error).toBeInstanceOf(UbiError));
  for (let round = 0; round < 150; round++) {
    const bytes = chip.slice(0, random.chance(20) ? random.int(1, chip.length) : undefined);
    for (let hits = random.int(1, 6); hits > 0; hits--) {
      const at = random.int(0, 9) * PEB + random.pick([0, 0, 256, 512]) + random.pick([0, random.int(0, 64)]);
      const length = random.pick([1, 8, 600, PEB]);
      if (at + length <= bytes.length)
        bytes.set(random.pick([erased(length), new Uint8Array(length), random.bytes(length)]), at);
    }
    for (const image of (await orRefusal(() => openImages(bytes))) ?? []) {
      await checkImage(image);
      for (const volume of await salvageVolumes(image)) await volume.copyTo(() => {});
      await orRefusal(async () => collect((await convertImage(image, { compact: true })).writeTo));
      const boot = await orRefusal(() => contentOf(image, 'boot'));
      if (boot?.length) expect(boot).toEqualBytes(BOOT);
    }
  }
});

test('a blank block of NOR is no bad block where a fastmap lists all', async () => {
  const settings = { pebSize: 8192, pageSize: 1, imageSequence: 4 };
  const built = await buildImage({ ...settings, volumes: [{ name: 'v', data: BOOT }] }).bytes();
  const draft = new Draft(join(built, ...Array(90).fill(freeBlock(settings))));
  await setFastmap(await openImage(draft), true);
  await draft.write(90 * 8192, erased(8192));
  expect((await openImage(draft)).info().blocksByState).toMatchObject({ blank: 0, bad: 0, erase: 1 });
});
