import { gzipSync } from 'node:zlib';
import { crc32 } from '@ubi/media';
import { openImage, openImages } from '../index.ts';
import {
  BOOT,
  chipImage,
  compactImage,
  erased,
  freeBlock,
  join,
  seeded,
  SMALL,
  split,
  withSpare,
} from '../testing/images.ts';
import { contentOf } from '../testing/content.ts';
import { randomDump } from '../testing/wrap.ts';

const PEB = SMALL.pebSize;
const spareOf = (marked: number[]) => (page: number) =>
  erased(16).fill(marked.includes(page / 32) ? 0 : 0xff);

test('finds every image of random geometry, however it is wrapped', async () => {
  for (let seed = 0; seed < 200; seed++) {
    const dump = await randomDump(seed);
    const found = await openImages(dump.bytes);
    const shape = ({ offset, pebSize, spare }) => ({ seed, offset, pebSize, spare });
    expect(found.map((image) => shape(image.info()))).toEqual(dump.images.map(shape));
    for (const [index, { volumes }] of dump.images.entries()) {
      for (const { name, content } of volumes)
        expect(await contentOf(found[index], name)).toEqualBytes(content);
    }
  }
});

test('a second block that is erased does not double the block size', async () => {
  const [first, ...rest] = split(await chipImage(), PEB);
  expect((await openImage(join(first, erased(PEB), ...rest))).info().pebSize).toBe(PEB);
});

test("a static LEB's length proves the block size, whichever of the blocks it is in", async () => {
  const blocks = split(await chipImage(), PEB);
  // With every other EC header broken, the headers alone would say that blocks are twice as long.
  const broken = blocks.map((block, index) => (index % 2 ? block.fill(0, 0, 300) : block));
  broken[1].fill(7, PEB - 512);
  expect((await openImages(join(...broken)))[0].info().pebSize).toBe(PEB);
});

test('blocks before the first header count if they are blank from the start, or damaged UBI', async () => {
  const chip = await chipImage();
  expect((await openImage(join(erased(2 * PEB), chip))).info()).toMatchObject({
    offset: 0,
    blocksByState: { blank: 2 },
  });
  expect((await openImage(join(seeded(0).bytes(PEB), erased(PEB), chip))).info().offset).toBe(2 * PEB);
  expect((await openImage(chip.fill(7, 0, 64))).info()).toMatchObject({ offset: 0, blockCount: 40 });
});

test('two copies of one image are two images', async () => {
  const image = await compactImage();
  expect((await openImages(join(image, image))).map((found) => found.info().offset)).toEqual([
    0,
    image.length,
  ]);
  await expect(openImage(join(image, image))).rejects.toMatchObject({ reason: 'several-images' });
});

test('an older chip under a short image is leftovers, even with its table', async () => {
  const settings = { ...SMALL, imageSequence: 9 };
  const older = join(...Array(24).fill(freeBlock(settings)), await compactImage(settings));
  const image = await compactImage();
  expect((await openImage(join(image, older.subarray(image.length)))).info().blocksByState).toMatchObject({
    used: 8,
    leftover: 24,
  });
  expect((await openImage(join(image, older), { image: 1 })).info().warnings.join()).toMatch(/older one/);
});

test("what follows OpenWrt's end marker is void", async () => {
  const marker = freeBlock(SMALL);
  marker.set(Buffer.from('EOF'), 5);
  new DataView(marker.buffer).setUint32(60, crc32(marker.subarray(0, 60)));
  const images = await openImages(join(await compactImage(), marker, (await chipImage()).subarray(2 * PEB)));
  expect(images.map((image) => image.info().blockCount)).toEqual([8]);
});

test('a block that is marked bad in its spare bytes is not believed', async () => {
  const chip = await chipImage();
  chip.copyWithin(20 * PEB, 2 * PEB, 3 * PEB);
  const image = await openImage(withSpare(chip, 512, spareOf([20])));
  expect(image.info().blocksByState.bad).toBe(1);
  expect(await contentOf(image, 'boot')).toEqualBytes(BOOT);
});

test('ECC in the place of the mark makes no block bad', async () => {
  const random = seeded(3);
  const image = await openImage(withSpare(await chipImage(), 512, () => random.bytes(16)));
  expect(image.info()).toMatchObject({
    spare: { pageSize: 512, spareSize: 16 },
    blocksByState: { bad: 0, used: 8 },
  });
});

test('says where the evidence is ambiguous, and an option settles it', async () => {
  const raw = withSpare(join(...Array(8).fill(freeBlock(SMALL))), 512, spareOf([]));
  expect((await openImage(raw)).info().warnings.join()).toMatch(/`spareSize`/);
  expect((await openImage(raw, { spareSize: 16, pageSize: 512 })).info()).toMatchObject({
    pebSize: PEB,
    warnings: [],
  });
  expect((await openImage(freeBlock(SMALL))).info().warnings.join()).toMatch(/`pebSize`/);
});

test('assumes the commonest page to read and the largest that fits to write, unless told', async () => {
  const image = await compactImage({ ...SMALL, pebSize: 131072, pageSize: 2048, subPageSize: 2048 });
  expect((await openImage(image)).info()).toMatchObject({
    pageSize: 2048,
    editPageSize: 4096,
    assumptions: [/`pageSize`/, /`flashKind`/].map(expect.stringMatching),
  });
  expect((await openImage(image, { pageSize: 4096 })).info().pageSize).toBe(4096);
  await expect(openImage(image, { pageSize: 512 })).rejects.toThrow(/4096, 2048/);
});

test('names what is not UBI', async () => {
  const image = await compactImage();
  const cases = [
    [new Uint8Array(0), /empty/],
    [gzipSync(image), /gzip/],
    [Buffer.from(image).swap16(), /byte-swapped.*pair/],
    [Buffer.from(image).swap32(), /byte-swapped.*four/],
    [Buffer.from('hsqs'.padEnd(99)), /SquashFS/],
    [Buffer.from('31181006', 'hex'), /UBIFS/],
    [Buffer.from('85190320', 'hex'), /JFFS2/],
    [erased(5000), /0xFF/],
    [Buffer.from('UBI#'.repeat(99)), /no erase-counter header/],
  ];
  for (const [bytes, message] of cases) await expect(openImage(bytes)).rejects.toThrow(message);
});

test('takes an ArrayBuffer and any view of one', async () => {
  const image = await compactImage();
  const shifted = join(erased(4), image).buffer;
  for (const input of [
    image.buffer,
    new Int8Array(shifted, 4),
    new Uint32Array(shifted, 4),
    new DataView(shifted, 4),
  ]) {
    const opened = await openImage(input);
    expect(opened.info().offset).toBe(0);
    expect(await contentOf(opened, 'boot')).toEqualBytes(BOOT);
  }
});

test('names what it accepts when given anything else', async () => {
  const cases = [
    [compactImage(), /promise/],
    ['dump.bin', /path/],
    [undefined, /undefined/],
    [null, /null/],
    [7, /number/],
    [[1, 2], /object/],
    [{ read() {} }, /object/],
    [new Map(), /object/],
  ];
  for (const [input, got] of cases) {
    const error = await openImage(input).catch((error) => error);
    expect(error).toMatchObject({ reason: 'bad-input', message: expect.stringMatching(/Uint8Array.*Blob/) });
    expect(error.message.split('but got')[1]).toMatch(got);
  }
});

test('refuses more blocks than the limit after a few reads', async () => {
  const settings = { pebSize: 1024, pageSize: 1, imageSequence: 5 };
  const block = freeBlock(settings);
  let reads = 0;
  const read = (position, into) => (
    reads++,
    into.forEach((_, at) => (into[at] = block[(position + at) % 1024]))
  );
  await expect(openImage({ size: 2 ** 40, read })).rejects.toMatchObject({ reason: 'too-many-blocks' });
  expect(reads).toBeLessThan(200);
});

test('refuses a length of too many blocks without reading them', async () => {
  const chip = await chipImage();
  for (const options of [{ pebSize: PEB }, {}]) {
    let bytesRead = 0;
    const read = (position, into) => {
      bytesRead += into.length;
      into.fill(0).set(chip.subarray(position, position + into.length));
    };
    const size = 17 * 2 ** 30;
    await expect(openImage({ size, read }, { ...options, length: size })).rejects.toMatchObject({
      reason: 'too-many-blocks',
    });
    expect(bytesRead).toBeLessThan(2 * chip.length);
  }
});

test('reads a blank tail once, and finds an image at any byte after it', async () => {
  const [chip, image] = [await chipImage(), await compactImage({ ...SMALL, imageSequence: 3 })];
  for (const fill of [0, 0xff]) {
    const tail = new Uint8Array(500 * PEB + 13).fill(fill);
    const bytes = join(chip, tail);
    let bytesRead = 0;
    const read = (position, into) => {
      bytesRead += into.length;
      into.set(bytes.subarray(position, position + into.length));
    };
    await openImage({ size: bytes.length, read });
    expect(bytesRead).toBeLessThan(1.3 * bytes.length);
    const images = await openImages(join(bytes, image));
    expect(images.map((found) => found.info().offset)).toEqual([0, bytes.length]);
  }
});

test('reads an image that lies past 4 GiB, and one in a Blob', async () => {
  const [image, offset] = [await compactImage(), 5 * 2 ** 30];
  const read = (position, into) =>
    into.set(image.subarray(position - offset, position - offset + into.length));
  expect(
    await contentOf(await openImage({ size: offset + image.length, read }, { offset }), 'boot'),
  ).toEqualBytes(BOOT);
  expect(await contentOf(await openImage(new Blob([image])), 'boot')).toEqualBytes(BOOT);
});
