import { namedLayout } from '@ubi/ecc';
import { buildImage, convertImage, Draft, salvageVolumes } from '@ubi/image';
import { flipInStep, memory, noise } from '../../../ecc/src/testing/pages.ts';
import { buildUbifs, file } from '../../../ubifs/src/testing/build-ubifs.ts';
import { convertToRaw, countFlips, editVolumes, openDump } from '../index.ts';

const SIZES = { pageSize: 512, spareSize: 16 };
const [RAW, PEB, STRIDE, BLOCKS] = [528, 16384, 32 * 528, 48];
const NAME = 'linux-bch4';
const LAYOUT = namedLayout(NAME, SIZES);
const KERNEL = noise(20_000, 1);
const DATA = noise(6 * 512, 2);
const TOO_MANY = [9, 500, 1001, 2002, 3003, 4004];

async function bytesOf(conversion) {
  const parts = [];
  const late = await conversion.writeTo((part) => parts.push(Buffer.from(part)));
  return Object.assign(Buffer.concat(parts), { late });
}

const open = async (input, options) => (await openDump(input, options)).image();
const rawOf = async (bytes, options) => bytesOf(await convertToRaw(await open(bytes), options));
const plainOf = async (image) => bytesOf(await convertImage(image.ubi));
const page = (bytes, block, number) => bytes.subarray(block * STRIDE + number * RAW).subarray(0, RAW);
const reasonsOf = async (image) => (await image.check()).findings.map(({ reason }) => reason);

async function chipWith(volumes, settings = {}) {
  const all = { pebSize: PEB, pageSize: 512, imageSequence: 1, ...settings };
  const built = await buildImage({ ...all, volumes }).bytes();
  return bytesOf(await convertImage((await open(built)).ubi, { size: BLOCKS * all.pebSize }));
}

// Blocks 0 and 1 hold the table, 2 and 3 the kernel, and 4 the data.
const VOLUMES = [
  { name: 'kernel', type: 'static', lebs: 3, data: KERNEL },
  { name: 'data', lebs: 4, data: DATA },
];
let plain, clean;

beforeAll(async () => {
  plain = await chipWith(VOLUMES);
  clean = await rawOf(plain, { ecc: NAME, spareSize: 16 });
});

function changed(change) {
  const bytes = Buffer.from(clean);
  change(bytes);
  return bytes;
}

const ruined = (block, number, bits = TOO_MANY) =>
  changed((bytes) => flipInStep(page(bytes, block, number), LAYOUT, 0, bits));

test('finds the code behind a header of the programmer, with a flip in the magic of every header', async () => {
  const flipped = changed((bytes) => {
    for (let block = 0; block < BLOCKS; block++)
      for (const number of [0, 1]) page(bytes, block, number)[block % 4] ^= 4;
  });
  const image = await open(Buffer.concat([noise(777), flipped]));
  expect(await image.describe()).toMatchObject({
    offset: 777,
    spare: SIZES,
    ecc: { name: NAME, strength: 4 },
    warnings: [],
  });
  expect(await plainOf(image)).toEqualBytes(plain);
  expect((await countFlips(image)).map(({ flips }) => flips)).toEqual(Array(BLOCKS).fill(2));
});

test('a dump without spare bytes costs two small reads', async () => {
  const readsWith = async (options) => {
    const read = jest.fn(memory(plain).read);
    await open({ size: plain.length, read }, options);
    return read.mock.calls.map(([, into]) => into.length).reduce((sum, length) => sum + length);
  };
  expect((await readsWith({})) - (await readsWith({ ecc: 'none' }))).toBe(1024 + 12);
});

test('says that nothing was corrected where no code fits, unless none was wanted, and refuses edits', async () => {
  const bytes = changed((all) => all.forEach((_, at) => at % RAW >= 512 && (all[at] = 0xff)));
  const image = await open(new Draft(bytes));
  expect(await image.describe()).toMatchObject({ warningReasons: ['not-corrected'] });
  expect(await plainOf(image)).toEqualBytes(plain);
  await expect(editVolumes(image, { kind: 'remove', volume: 0 })).rejects.toMatchObject({
    reason: 'has-spare-bytes',
  });
  const { ecc, warnings } = await (await open(clean, { ecc: 'none' })).describe();
  expect([ecc, warnings]).toEqual([undefined, []]);
});

test('a file that gained bytes midway is read as it lies', async () => {
  const image = await open(
    Buffer.concat([clean.subarray(0, 20 * STRIDE), noise(100), clean.subarray(20 * STRIDE)]),
    { image: 0 },
  );
  expect((await image.describe()).warningReasons).toContain('not-corrected');
});

describe('an uncorrectable step', () => {
  test('is never passed on in silence, and costs only itself', async () => {
    const image = await open(ruined(4, 3));
    const volume = image.ubi.volume('data');
    await volume.read(0, new Uint8Array(512));
    await expect(volume.read(1000, new Uint8Array(1))).rejects.toMatchObject({ reason: 'uncorrectable' });
    await volume.copyTo(() => {});
    expect(await volume.warningReasons()).toEqual(['uncorrectable']);
    for (const compact of [false, true])
      expect((await bytesOf(await convertImage(image.ubi, { compact }))).late.warningReasons).toEqual([
        'uncorrectable',
      ]);
    const { healthy, findings } = await image.check();
    expect([healthy, findings[0].message]).toEqual([
      false,
      expect.stringMatching(/Page 3 of block 4 .* LEB 0 of volume "data", at offset 512/),
    ]);
  });

  test('is overruled by a CRC that holds, and by none that fails', async () => {
    const image = await open(ruined(2, 5, [4096, 4099, 4105, 4110, 4120, 4140]));
    const volume = image.ubi.volume('kernel');
    const bytes = new Uint8Array(KERNEL.length);
    await volume.read(0, bytes);
    expect(bytes).toEqualBytes(KERNEL);
    const { holes } = await (await salvageVolumes(image.ubi))[0].copyTo(() => {});
    expect([await volume.warnings(), holes, (await plainOf(image)).late.warnings]).toEqual([[], [], []]);
    const lost = (await open(ruined(2, 5))).ubi.volume('kernel');
    await expect(lost.read(0, bytes)).rejects.toMatchObject({ reason: 'uncorrectable' });
  });

  test('is no damage in a bad block, or at the end of a write that was cut', async () => {
    const bytes = changed((all) => {
      page(all, 4, 7).fill(0xff, 200);
      page(all, 9, 3).set(noise(RAW));
      page(all, 9, 0)[517] = 0;
    });
    const { healthy, findings } = await (await open(bytes)).check();
    expect([healthy, findings.map(({ reason }) => reason)]).toEqual([
      true,
      expect.arrayContaining(['bad-blocks', 'torn-page']),
    ]);
    expect(await reasonsOf(await open(ruined(4, 7)))).toContain('uncorrectable');
  });

  test('is named with the file that it costs, and the other files are read', async () => {
    const text = noise(1500, 3).reduce((all, byte) => all + String.fromCharCode(65 + (byte % 26)), '');
    const data = buildUbifs([file(1, 'lost', 65, text), file(1, 'kept', 66, 'fine')]).image;
    const bytes = await rawOf(await chipWith([{ name: 'fs', lebs: 20, data }]), { ecc: NAME, spareSize: 16 });
    const at = [600, 650]
      .map((from) => bytes.indexOf(text.slice(from, from + 20)))
      .find((found) => found >= 0);
    flipInStep(bytes.subarray(at - (at % RAW)), LAYOUT, 0, TOO_MANY);
    const dump = await openDump(bytes);
    expect((await (await dump.image()).check()).findings[0].message).toMatch(
      /uncorrectable.* costs \/lost\.$/,
    );
    expect(await (await dump.fileSystem()).readFile('/kept')).toEqualBytes(Buffer.from('fine'));
  });
});

describe('an edit', () => {
  const update = { kind: 'update', volume: 'data', data: noise(20_000, 4) };

  test("gives the pages that it changes the controller's bytes, keeps all others, and warns of their flips", async () => {
    const before = changed((bytes) => {
      page(bytes, 2, 9)[5] ^= 1;
      page(bytes, 3, 30)[5] ^= 1;
      page(bytes, 5, 0)[517] = 0;
    });
    const store = memory(Buffer.from(before));
    const { warnings } = await editVolumes(await open(store), update);
    expect(warnings).toEqual([expect.stringMatching(/2 flipped bits, and 1 erased/)]);
    const right = await rawOf(await plainOf(await open(store)), { ecc: NAME, spareSize: 16 });
    const same = (other, number) => page(store.bytes, 0, number).equals(page(other, 0, number));
    expect(
      [...Array(BLOCKS * 32).keys()].filter((number) => !same(before, number) && !same(right, number)),
    ).toEqual([]);
    for (const block of [2, 3, 5])
      expect(store.bytes.subarray(block * STRIDE, (block + 1) * STRIDE)).toEqualBytes(
        before.subarray(block * STRIDE, (block + 1) * STRIDE),
      );
    expect(await (await open(store)).ubi.volume('data').readLeb(0)).toEqualBytes(
      update.data.subarray(0, 15360),
    );
  });

  test('can replace a volume whose pages are uncorrectable', async () => {
    const store = memory(ruined(4, 3));
    await editVolumes(await open(store), update);
    expect((await (await open(store)).check()).healthy).toBe(true);
  });

  test.each([
    ['spare bytes that the layout does not explain', {}, (bytes) => page(bytes, 2, 4).fill(0x11, 512, 515)],
    ['a code that is not its own', { ecc: 'pmecc-bch4' }, () => {}],
  ])('is refused, with no byte changed, for %s', async (_, options, change) => {
    const store = memory(changed(change));
    await expect(editVolumes(await open(store, options), update)).rejects.toMatchObject({
      reason: 'cannot-encode',
    });
    expect(store.bytes).toEqualBytes(changed(change));
  });

  test("leaves a block of other data alone, which the image's code cannot correct", async () => {
    const other = noise(STRIDE, 8);
    for (let number = 0; number < 32; number++) page(other, 0, number).fill(0xff, 512, 518);
    const store = memory(changed((bytes) => bytes.set(other, 20 * STRIDE)));
    const { warningReasons } = await editVolumes(await open(store), update);
    expect(store.bytes.subarray(20 * STRIDE, 21 * STRIDE)).toEqualBytes(other);
    expect(warningReasons).toContain('other-data');
  });

  test('leaves a bad block of a compact image where it is', async () => {
    const bad = Buffer.alloc(STRIDE);
    const blocks = (from, to) => clean.subarray(from * STRIDE, to * STRIDE);
    const store = memory(Buffer.concat([blocks(0, 3), bad, blocks(3, 5)]));
    await editVolumes(await open(store), { kind: 'remove', volume: 'kernel' });
    await editVolumes(await open(store), update);
    expect(store.bytes.subarray(3 * STRIDE, 4 * STRIDE)).toEqualBytes(bad);
    const image = await open(store);
    expect((await image.check()).healthy).toBe(true);
    expect(await image.ubi.volume('data').readLeb(0)).toEqualBytes(update.data.subarray(0, 15360));
  });

  test('stops when another edit of the same file has written', async () => {
    const store = memory(Buffer.from(clean));
    const images = [await open(store), await open(store)];
    const results = await Promise.allSettled(images.map((image) => editVolumes(image, update)));
    expect(results.map(({ reason }) => reason?.reason).sort()).toEqual(['edited', undefined]);
    expect((await (await open(store)).check()).healthy).toBe(true);
  });
});

describe('an image for a programmer', () => {
  const [boot, table] = [noise(2 * STRIDE, 5), noise(3 * STRIDE, 6)];
  const marked = () => changed((bytes) => [5, 6].forEach((block) => (page(bytes, block, 0)[517] = 0)));

  test('like its own dump is that dump without the flips', async () => {
    const bytes = marked();
    page(bytes, 2, 9)[5] ^= 1;
    page(bytes, 20, 9)[5] ^= 1;
    const image = await open(Buffer.concat([boot, bytes, table]));
    expect(await bytesOf(await convertToRaw(image, { like: image }))).toEqualBytes(
      Buffer.concat([boot, marked(), table]),
    );
  });

  test('like another dump avoids its bad blocks, and keeps all that lies outside', async () => {
    const data = noise(6 * 15360, 7);
    const other = await buildImage({
      pebSize: PEB,
      pageSize: 512,
      volumes: [{ name: 'new', type: 'static', lebs: 6, data }],
    }).bytes();
    const chip = Buffer.concat([boot, marked(), table]);
    const result = await rawOf(other, { like: await open(chip) });
    for (const [from, to] of [
      [0, 2],
      [7, 9],
      [50, 99],
    ])
      expect(result.subarray(from * STRIDE, to * STRIDE)).toEqualBytes(
        chip.subarray(from * STRIDE, to * STRIDE),
      );
    const read = new Uint8Array(data.length);
    await (await open(result)).ubi.volume('new').read(0, read);
    expect(read).toEqualBytes(data);
  });

  test('keeps a bad-block table that lists no block, on a chip that was flashed and never booted', async () => {
    const chip = changed((bytes) => {
      bytes.fill(0xff, 5 * STRIDE);
      page(bytes, BLOCKS - 1, 0).write('Bbt0', 512);
    });
    const result = await rawOf(chip, { like: await open(chip) });
    expect(result.subarray(-STRIDE)).toEqualBytes(chip.subarray(-STRIDE));
    expect(result.subarray(0, -STRIDE)).toEqualBytes(clean.subarray(0, -STRIDE));
  });

  test("in a dump's own layout is made only if that explains the dump's spare bytes", async () => {
    expect(await rawOf(clean)).toEqualBytes(clean);
    const tagged = changed((bytes) => page(bytes, 2, 4).fill(0x11, 512, 515));
    await expect(rawOf(tagged)).rejects.toMatchObject({ reason: 'cannot-encode' });
  });

  test.each([{ spareSize: 32 }, { ecc: LAYOUT, spareSize: 32 }, { ecc: LAYOUT, pageSize: 1024 }])(
    'is refused where a size contradicts the layout (%#)',
    (options) => expect(rawOf(clean, options)).rejects.toThrow(/contradicts/),
  );

  test('like a dump gives no fresh parity to flips that were not corrected', async () => {
    const image = await open(ruined(4, 3, [9]), { ecc: 'none' });
    await expect(convertToRaw(image, { like: await open(clean) })).rejects.toMatchObject({
      reason: 'not-corrected',
    });
  });

  test('is refused for a chip that is too small, or of another shape', async () => {
    const like = await open(marked());
    const build = (settings, lebs) =>
      buildImage({ pebSize: PEB, pageSize: 512, ...settings, volumes: [{ name: 'a', lebs }] }).bytes();
    await expect(rawOf(await build({}, BLOCKS - 5), { like })).rejects.toMatchObject({ reason: 'no-space' });
    await expect(rawOf(await build({ pebSize: 2 * PEB }, 2), { like })).rejects.toMatchObject({
      reason: 'bad-geometry',
    });
  });

  test('has pages as long as its headers lie apart, and says so, unless told otherwise', async () => {
    const image = await open(plain);
    expect(await convertToRaw(image, { ecc: NAME, spareSize: 16 })).toMatchObject({
      size: BLOCKS * STRIDE,
      warningReasons: ['guessed-page-size'],
    });
    expect(await convertToRaw(image, { ecc: NAME, spareSize: 64, pageSize: 1024 })).toMatchObject({
      size: BLOCKS * 16 * 1088,
      warnings: [],
    });
    await expect(convertToRaw(image, { ecc: NAME, spareSize: 64, pageSize: 2048 })).rejects.toThrow(
      /does not suit/,
    );
  });

  test("leaves a free block's second sub-page erased, and is refused where the layout has no sub-pages", async () => {
    const chip = await chipWith(VOLUMES, { pageSize: 2048, subPageSize: 512 });
    const bytes = await rawOf(chip, { ecc: 'omap-bch8', spareSize: 64 });
    expect(bytes.subarray(-STRIDE).subarray(2048 + 16, 2112)).toEqualBytes(Buffer.alloc(48, 0xff));
    expect((await (await open(bytes)).describe()).ecc.layout).toMatchObject({
      name: 'omap-bch8',
      subPages: true,
    });
    await expect(rawOf(chip, { ecc: 'gpmi-bch8', spareSize: 64 })).rejects.toThrow(/sub-pages/);
  });
});
