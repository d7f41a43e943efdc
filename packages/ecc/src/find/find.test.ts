import { deriveLayout, findLayout, namedLayout, PageCodec } from '../index.ts';
import { evidenceFor, flipInStep, noise, SIZES } from '../testing/pages.ts';

const codecOf = (name, sizes = SIZES) => new PageCodec(namedLayout(name, sizes));

function expectSameBytes(found, codec) {
  const data = noise(codec.layout.pageSize, 999);
  expect(new PageCodec(found).encode(data)).toEqualBytes(codec.encode(data));
}

test.each([
  ...['linux-hamming-smartmedia', 'linux-512-hamming', 'omap-soft-bch8', 'gpmi-bch2', 'gpmi-imx23-bch8'],
  ...['gpmi-bch8-nanddump', 'qualcomm-bch4-nanddump', 'broadcom-v4-bch8', 'pmecc-1024-bch4'],
])('finds %s, and no weaker or unswapped twin', (name) => {
  expect(findLayout(evidenceFor(codecOf(name))).name).toBe(name);
});

test.each(['linux-hamming', 'pmecc-bch4'])('finds %s when every step has a flip', (name) => {
  const codec = codecOf(name);
  const evidence = evidenceFor(codec);
  evidence.pages.forEach((raw, page) =>
    codec.steps.forEach((_, step) => flipInStep(raw, codec.layout, step, [page * 50])),
  );
  expect(findLayout(evidence).name).toBe(name);
});

test('takes over how the dump fills unused spare bytes, and that it has sub-pages', () => {
  const omap = namedLayout('omap-bch8', SIZES);
  const codec = new PageCodec({ ...omap, steps: omap.steps.map((step) => ({ ...step, zeros: undefined })) });
  const evidence = evidenceFor(codec);
  evidence.pages.push(codec.encode(noise(2048).fill(0xff, 512), { erased: [1, 2, 3] }));
  const found = findLayout(evidence);
  expect(found).toMatchObject({ name: 'omap-bch8', subPages: true });
  expectSameBytes(found, codec);
});

test.each(['omap-soft-bch4', 'gpmi-bch5', 'broadcom-bch7'])(
  'works %s out without knowing its name',
  (name) => {
    const codec = codecOf(name);
    const found = deriveLayout(evidenceFor(codec));
    expect(found.code).toEqual(codec.layout.code);
    expectSameBytes(found, codec);
  },
);

test('works out a code whose constant covered bytes lie apart from its parity', () => {
  const base = namedLayout('pmecc-bch4', SIZES);
  const steps = base.steps.map((step, index) => ({
    ...step,
    covered: [...step.covered, [16400 + index * 32, 32]],
  }));
  const codec = new PageCodec({ ...base, steps });
  expectSameBytes(deriveLayout(evidenceFor(codec)), codec);
});

test.each([
  ['noise', (seed) => noise(64, seed + 1000)],
  ['0xFF', () => new Uint8Array(64).fill(0xff)],
  ['zeros', () => new Uint8Array(64)],
])('finds no code in spare bytes of %s', (_, spare) => {
  const evidence = evidenceFor(codecOf('omap-bch8'), 12);
  evidence.pages.forEach((raw, seed) => raw.set(spare(seed), 2048));
  expect([findLayout(evidence), deriveLayout(evidence)]).toEqual([undefined, undefined]);
});

test('exact codewords are not enough where no CRC proves the order of the data', () => {
  const evidence = { ...evidenceFor(codecOf('gpmi-bch8')), judge: () => ({ held: 3, proven: false }) };
  expect(findLayout(evidence)).toBeUndefined();
});
