import { conformanceChecks } from '@ubi/mtd';
import { namedLayout, RawDump, rawFlash, surveyPages } from './index.ts';
import { erased, flipInStep, memory, noise, SIZES } from './testing/pages.ts';

const RAW = 2112;
const OMAP = namedLayout('omap-bch8', SIZES);
const TOO_MANY = [1, 20, 300, 400, 500, 1000, 2000, 3000, 4000];

async function written(layout = OMAP, pages = 4) {
  const store = memory(erased(pages * RAW));
  const dump = new RawDump(store, layout);
  await dump.write(0, noise(2 * 2048));
  return { store, dump };
}

describe.each([
  ['linux-hamming', 512],
  ['gpmi-bch4', 2048],
])('as flash under %s', (name, subPageSize) => {
  const stores = new WeakMap();
  const checks = conformanceChecks({
    eraseFlash: true,
    mayMarkBad: true,
    open() {
      const store = memory(erased(12 * 4 * RAW));
      const mtd = rawFlash(new RawDump(store, namedLayout(name, SIZES)), { blockSize: 8192, subPageSize });
      stores.set(mtd, store);
      return mtd;
    },
    damagePage(mtd, block) {
      const bits = name.includes('hamming') ? [90, 900] : TOO_MANY;
      flipInStep(stores.get(mtd).bytes.subarray(block * 4 * RAW), namedLayout(name, SIZES), 0, bits);
    },
  });
  test.each(checks)('keeps $name', ({ run }) => expect(run()).resolves.toBeUndefined());
});

test('an uncorrectable step costs only the reads that touch it', async () => {
  const { store, dump } = await written();
  flipInStep(store.bytes, OMAP, 1, TOO_MANY);
  flipInStep(store.bytes.subarray(RAW), OMAP, 0, [5]);
  const results = [];
  for (const position of [0, 511, 1024, 2048, 4096])
    results.push(await dump.read(position, new Uint8Array(2)));
  expect(results).toEqual(['clean', 'uncorrectable', 'clean', 'corrected', 'clean']);
  expect([dump.isDamaged(0, 512), dump.isDamaged(1023, 1)]).toEqual([false, true]);
});

test('a write never gives fresh parity to what is left of a damaged step', async () => {
  const { store, dump } = await written();
  flipInStep(store.bytes, OMAP, 1, TOO_MANY);
  await expect(dump.write(600, new Uint8Array(4))).rejects.toMatchObject({ reason: 'uncorrectable' });
  await dump.write(0, new Uint8Array(4));
  expect(await dump.read(512, new Uint8Array(1))).toBe('uncorrectable');
  await dump.write(512, new Uint8Array(512));
  expect(await dump.read(0, new Uint8Array(2048))).toBe('clean');
});

test.each([
  [true, 512, [1, 2, 3]],
  [true, 1024, [2, 3]],
  [true, 2000, [1, 2, 3]],
  [undefined, 512, []],
])(
  'with subPages %s, a header padded to %i bytes leaves the steps %j erased',
  async (subPages, length, steps) => {
    const { store, dump } = await written({ ...OMAP, subPages });
    await dump.write(4096, erased(length).fill(0, 0, 64));
    expect(dump.codec.decode(store.bytes.subarray(2 * RAW, 3 * RAW), new Uint8Array(2048)).erased).toEqual(
      steps,
    );
  },
);

test('writes that overlap in one page all land, however slow the file', async () => {
  const store = memory(erased(RAW));
  const later =
    (call) =>
    async (...args) => (await new Promise(setImmediate), call(...args));
  const dump = new RawDump({ size: RAW, read: later(store.read), write: later(store.write) }, OMAP);
  const data = noise(2048);
  await Promise.all(
    [0, 1, 2, 3].map((step) => dump.write(step * 512, data.subarray(step * 512, (step + 1) * 512))),
  );
  expect(store.bytes).toEqualBytes(dump.codec.encode(data));
});

test('a survey counts flips, and tells a torn page and strange spare bytes', async () => {
  const { store, dump } = await written(OMAP, 5);
  await dump.write(4096, noise(2048));
  store.bytes[9] ^= 3;
  store.bytes[RAW + 2110] = 0;
  store.bytes.fill(0xff, 2 * RAW + 700, 3 * RAW);
  store.bytes[3 * RAW + 2111] = 0xfe;
  expect(await surveyPages(dump, 0, 5, { encodeAgain: true })).toEqual({
    ...{
      flips: 3,
      worstFlips: 2,
      erasedWithFlips: 1,
      lastWritten: 2,
      clean: 1,
      inexact: 1,
      unexplained: [1],
    },
    damaged: [{ page: 2, lacksParity: true, ranges: [0, 512].map((offset) => ({ offset, length: 512 })) }],
  });
});

test('refuses a read past its end, and a write to what cannot be written', async () => {
  const { size, read } = memory(erased(RAW));
  const dump = new RawDump({ size, read }, OMAP);
  await expect(dump.read(2048, new Uint8Array(1))).rejects.toMatchObject({ reason: 'out-of-range' });
  await expect(dump.write(0, new Uint8Array(1))).rejects.toMatchObject({ reason: 'read-only' });
});
