import { computeLayout, crc32, UbiError } from '@ubi/media';
import {
  buildImage,
  checkImage,
  convertImage,
  Draft,
  openImage,
  openImages,
  renameVolumes,
  salvageVolumes,
} from '../index.ts';
import { collect, contentOf } from '../testing/content.ts';
import { erased, freeBlock, join, padTo, seeded, split, withSpare } from '../testing/images.ts';

/** Blocks 0 and 1 are the tables. The last quarter of each block is padding. */
async function randomImage(seed) {
  const random = seeded(seed);
  const pageSize = random.pick([512, 1024, 2048]);
  const settings = {
    pageSize,
    pebSize: pageSize * random.pick([16, 32, 64]),
    imageSequence: random.pick([0, 9]),
  };
  const { lebSize } = computeLayout(settings);
  const padding = settings.pebSize / 4;
  const volumes = ['kernel', 'app'].map((name) => {
    const lebs = random.int(2, 6);
    const data = join(...Array.from({ length: lebs }, () => padTo(random.bytes(lebSize - padding), lebSize)));
    return { name, lebs, data, type: name === 'app' ? 'dynamic' : random.pick(['static', 'dynamic']) };
  });
  const blocks = split(await buildImage({ ...settings, volumes }).bytes(), settings.pebSize);
  const free = Array(random.pick([0, random.int(8, 20)])).fill(freeBlock(settings));
  const lead = random.bytes(random.pick([0, random.int(1, 5000)]));
  return { random, settings, volumes, blocks, free, lead, padding };
}

function endMarker(settings) {
  const marker = freeBlock(settings);
  marker.set(Buffer.from('EOF'), 5);
  new DataView(marker.buffer).setUint32(60, crc32(marker.subarray(0, 60)));
  return marker;
}

async function expectDoubt(image, reason) {
  expect(image.info().warningReasons).toContain(reason);
  expect((await checkImage(image)).findings).toContainEqual(
    expect.objectContaining({ severity: 'damage', reason }),
  );
  for (const volume of await salvageVolumes(image))
    expect((await volume.copyTo(() => {})).warningReasons).toContain(reason);
  await expect(renameVolumes(image, [{ from: 0, to: 'x' }])).rejects.toBeInstanceOf(UbiError);
}

test('blocks that missing or added padding has shifted are joined, and can be put back on the grid', async () => {
  for (let seed = 0; seed < 80; seed++) {
    const { random, settings, volumes, blocks, free, lead, padding } = await randomImage(seed);
    const all = [...blocks, ...free];
    const moved = [...all];
    for (let shifts = random.pick([1, 1, 2, 3]); shifts > 0; shifts--) {
      const at = random.int(3, blocks.length - 2);
      const bytes = random.pick([settings.pageSize, random.int(1, padding / 4)]);
      moved[at] = seed % 4 ? all[at].subarray(0, -bytes) : join(all[at], erased(bytes));
    }
    const images = await openImages(new Draft(join(lead, ...moved)));
    expect({ seed, offsets: images.map((image) => image.info().offset) }).toEqual({
      seed,
      offsets: [lead.length],
    });
    for (const { name, data } of volumes) {
      expect(await contentOf(images[0], name)).toEqualBytes(data);
      expect(await images[0].volume(name).warningReasons()).toEqual(['shifted-blocks']);
    }
    await expectDoubt(images[0], 'shifted-blocks');
    expect(await collect((await convertImage(images[0])).writeTo)).toEqualBytes(join(...all));
  }
});

test('wherever a shift lies, and however large, a read gives the right bytes or says why not', async () => {
  for (let seed = 0; seed < 150; seed++) {
    const { random, settings, volumes, blocks, free, lead, padding } = await randomImage(seed);
    const { pageSize, pebSize } = settings;
    const at = random.int(0, blocks.length - 2);
    const pages = random.int(1, padding / pageSize) * pageSize;
    blocks[at] = random.chance(60)
      ? blocks[at].subarray(0, -pages)
      : join(blocks[at], random.bytes(random.int(0, 3) * pebSize + pages));
    const plain = join(...blocks, ...free);
    const bytes = join(lead, random.chance(25) ? withSpare(plain, pageSize, () => erased(16)) : plain);
    for (const image of await openImages(bytes)) {
      for (const { name, data } of volumes) {
        const content = await (async () => contentOf(image, name))().catch((error) =>
          expect(error).toBeInstanceOf(UbiError),
        );
        if (!content || Buffer.compare(content, data) === 0) continue;
        expect({ seed, said: (await image.volume(name).warnings()).join() }).toEqual({
          seed,
          said: expect.stringMatching(/grid/),
        });
        expect(image.state.refusesEdits).toBeDefined();
      }
    }
  }
});

test("a table past OpenWrt's end marker is used if nothing else follows, and is damage", async () => {
  for (let seed = 0; seed < 20; seed++) {
    const { random, settings, volumes, blocks, free, lead } = await randomImage(seed);
    const markers = Array(random.int(1, 2)).fill(endMarker(settings));
    const image = await openImage(
      new Draft(join(lead, ...blocks.slice(2), ...markers, ...free, ...blocks.slice(0, 2))),
    );
    for (const { name, data } of volumes) expect(await contentOf(image, name)).toEqualBytes(data);
    await expectDoubt(image, 'table-past-end-marker');
    expect(await collect((await convertImage(image, { compact: true })).writeTo)).toEqualBytes(
      join(...blocks),
    );
  }
});

test('with data on both sides of the marker, each piece names the other', async () => {
  for (let seed = 0; seed < 20; seed++) {
    const { settings, blocks, free, lead } = await randomImage(seed);
    const bytes = join(
      lead,
      ...blocks.slice(2, -1),
      endMarker(settings),
      ...free,
      ...blocks.slice(0, 2),
      blocks.at(-1),
    );
    const [front, back] = await openImages(new Draft(bytes));
    await expectDoubt(front, 'table-past-end-marker');
    await expectDoubt(back, 'split-image');
    expect((await back.volume('app').warnings()).join()).toMatch(/Image 0.*marker/);
  }
});

test('a twin that has lost its tables casts no doubt on the whole image beside it', async () => {
  for (let seed = 0; seed < 20; seed++) {
    const { random, blocks, free } = await randomImage(seed);
    const [whole, twin] = await openImages(join(...blocks, ...free, random.bytes(100), ...blocks.slice(2)));
    expect(whole.info().warnings).toEqual([]);
    expect(twin.info().unreadable).toMatch(/no volume table/);
  }
});

test('an image inside a volume is not taken for shifted blocks, wherever in the volume it starts', async () => {
  for (let seed = 0; seed < 40; seed++) {
    const { random, settings, blocks } = await randomImage(seed);
    const inner = join(...blocks.slice(0, random.int(1, blocks.length)));
    const data = join(
      random.bytes(random.pick([0, random.int(1, 3 * settings.pebSize)])),
      inner.subarray(0, -random.int(1, settings.pebSize - 5000)),
    );
    const image = await openImage(
      await buildImage({ ...settings, volumes: [{ name: 'firmware', type: 'static', data }] }).bytes(),
    );
    expect({ seed, warnings: image.info().warnings }).toEqual({ seed, warnings: [] });
    expect(await contentOf(image, 'firmware')).toEqualBytes(data);
  }
});
