import { buildImage, checkImage, openImage, salvageVolumes } from '../index.ts';
import { chipImage, erased, freeBlock, join, seeded, SMALL, split } from '../testing/images.ts';

/** Each step of a page is followed by its ECC, and the rest of the spare bytes come last. */
function withEccInPage(bytes, random, { pageSize, step, ecc, spare }) {
  const pages = split(bytes, pageSize).map((page) => {
    if (page.every((byte) => byte === 0xff)) return erased(pageSize + spare);
    const steps = split(page, step).flatMap((data) => [data, random.bytes(ecc)]);
    return join(...steps, erased(spare - (ecc * pageSize) / step));
  });
  return join(...pages);
}

test('says on every salvage that the ECC seems to lie inside the pages', async () => {
  for (let seed = 0; seed < 24; seed++) {
    const random = seeded(seed);
    const pageSize = random.pick([2048, 4096]);
    const layout = {
      pageSize,
      step: random.pick([512, 1024]),
      ecc: random.int(3, 14),
      spare: pageSize / random.pick([16, 32]),
    };
    const settings = { pageSize, pebSize: pageSize * random.pick([16, 32]), imageSequence: seed };
    const volumes = [
      { name: 'v', type: seed % 2 ? 'static' : 'dynamic', data: random.bytes(3 * settings.pebSize) },
    ];
    const plain = join(
      await buildImage({ ...settings, volumes }).bytes(),
      ...Array(random.pick([0, 9])).fill(freeBlock(settings)),
    );
    const image = await openImage(withEccInPage(plain, random, layout));
    const [volume] = await salvageVolumes(image);
    expect({ seed, reasons: (await volume.copyTo(() => {})).warningReasons }).toEqual({
      seed,
      reasons: expect.arrayContaining(['unknown-layout']),
    });
    expect((await checkImage(image)).findings.map(({ reason }) => reason)).toContain('unknown-layout');
  }
});

test('damaged tables over sound data are not blamed on the layout', async () => {
  const { pebSize } = SMALL;
  const chip = await chipImage();
  for (const block of [0, 1]) chip.fill(7, block * pebSize + 512, block * pebSize + 4000);
  expect((await openImage(chip)).info()).toMatchObject({ unreadable: expect.any(String), warnings: [] });

  const dynamic = await buildImage({
    ...SMALL,
    volumes: [{ name: 'v', data: seeded(1).bytes(40_000) }],
  }).bytes();
  for (const block of [0, 1]) dynamic[block * pebSize + 600] ^= 1;
  expect((await openImage(dynamic)).info()).toMatchObject({ unreadable: expect.any(String), warnings: [] });
});
