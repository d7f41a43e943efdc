import { LAYOUT_VOLUME_ID } from '@ubi/media';
import {
  checkImage,
  convertImage,
  Draft,
  extractVolumes,
  openImage,
  openImages,
  renameVolumes,
  salvageVolumes,
} from '../index.ts';
import { bytesOf, collect, contentOf } from '../testing/content.ts';
import { compactImage, erased, join, seeded } from '../testing/images.ts';
import { dumpsAtCuts, randomChip, usedPartition } from '../testing/partitions.ts';

async function randomPair(seed) {
  const random = seeded(seed);
  const chip = randomChip(random);
  const common = { imageSequence: random.pick([0, 777]), name: 'root', lebs: random.int(2, 9) };
  const unlike = random.pick([{}, { name: 'other' }, { lebs: 10 }, { name: 'other', lebs: 11 }]);
  const first = await usedPartition(random, chip, { ...common, fills: random.pick([1, 2, 30]) });
  const second = await usedPartition(random, chip, { ...common, ...unlike, fills: random.pick([1, 7, 40]) });
  const lead = random.bytes(random.pick([0, random.int(1, 9999)]));
  const between = random.bytes(random.pick([0, 0, 4]) * chip.geometry.blockSize);
  return { first, second, offset: lead.length, bytes: join(lead, first.bytes, between, second.bytes) };
}

test('two used partitions with one image sequence are never read, edited or passed as one in silence', async () => {
  for (let seed = 0; seed < 60; seed++) {
    const { first, offset, bytes } = await randomPair(seed);
    const draft = new Draft(bytes);
    const image = await openImage(draft);
    expect({ seed, reasons: image.info().warningReasons }).toEqual({
      seed,
      reasons: expect.arrayContaining(['two-partitions']),
    });
    expect((await checkImage(image)).healthy).toBe(false);
    for (const volume of await salvageVolumes(image))
      expect((await volume.copyTo(() => {})).warningReasons).toContain('two-partitions');
    await expect(renameVolumes(image, [{ from: 0, to: 'x' }])).rejects.toThrow(/`length`/);
    expect(await bytesOf(draft)).toEqualBytes(bytes);
    if (image.info().unreadable) expect(() => extractVolumes(image)).toThrow(/`length`/);
    else expect((await image.volume(0).warnings()).join()).toMatch(/`length`/);

    const picked = await openImage(bytes, { offset, length: first.bytes.length });
    expect(picked.info().warnings).toEqual([]);
    expect(await contentOf(picked, 'root')).toEqualBytes(first.content);
  }
});

test('the offsets that the warning gives hold the true boundary', async () => {
  for (let seed = 100; seed < 130; seed++) {
    const { second, bytes } = await randomPair(seed);
    const said = (await openImage(bytes)).info().warnings.join();
    const [, least, most = least] = /offsets? (\d+)(?: and (\d+))?/.exec(said);
    expect(bytes.length - second.bytes.length).toBeGreaterThanOrEqual(Number(least));
    expect(bytes.length - second.bytes.length).toBeLessThanOrEqual(Number(most));
  }
});

test('two edited images with no free blocks are split, since only one boundary parts their repeats', async () => {
  for (const pebSize of [8192, 16384, 24576]) {
    const parts = [];
    for (const to of ['a', 'b']) {
      const draft = new Draft(await compactImage({ pebSize, pageSize: 512, imageSequence: 5 }));
      await renameVolumes(await openImage(draft), [{ from: 'boot', to }]);
      parts.push(await bytesOf(draft));
    }
    for (const gap of [0, 3 * pebSize]) {
      const images = await openImages(join(erased(77), parts[0], erased(gap), parts[1]));
      expect(images.map((image) => image.info())).toMatchObject([
        { offset: 77, length: parts[0].length, volumes: [{ name: 'a' }, {}], warnings: [] },
        {
          offset: 77 + parts[0].length + gap,
          length: parts[1].length,
          volumes: [{ name: 'b' }, {}],
          warnings: [],
        },
      ]);
      expect(await collect((await convertImage(images[1])).writeTo)).toEqualBytes(parts[1]);
    }
  }
});

test('a length settles a doubt, but not repeats that prove two partitions', async () => {
  const random = seeded(1);
  const chip = randomChip(random);
  const used = async (fills) =>
    (await usedPartition(random, chip, { name: 'v', lebs: 3, fills, imageSequence: 1 })).bytes;
  const reasons = async (bytes) => (await openImage(bytes, { length: bytes.length })).info().warningReasons;
  const once = await used(1);
  expect(await reasons(join(once, await used(20)))).toEqual([]);
  expect(await reasons(join(once, once))).toContain('two-partitions');
});

test('old tables and stale LEBs that power cuts leave are never taken for a second partition', async () => {
  let withOldPair = 0;
  for (let seed = 0; seed < 40; seed++) {
    for await (const bytes of dumpsAtCuts(seeded(seed), 10)) {
      const images = await openImages(bytes);
      expect({ seed, doubts: images.map(({ state }) => state.refusesEdits) }).toEqual({
        seed,
        doubts: [undefined],
      });
      if (images[0].blocks().filter(({ vid }) => vid?.volumeId === LAYOUT_VOLUME_ID).length >= 4)
        withOldPair++;
    }
  }
  expect(withOldPair).toBeGreaterThan(150);
});
