import fc from 'fast-check';
import { lengthOf, toHex } from './bits.ts';
import { checkLayout, namedLayout, namedLayouts, PageCodec, strengthOf } from './index.ts';
import { erased, flipInStep, noise, SIZES } from './testing/pages.ts';

const codecOf = (name, sizes = SIZES) => new PageCodec(namedLayout(name, sizes));

function decoded(codec, raw) {
  const data = new Uint8Array(codec.layout.pageSize);
  return { ...codec.decode(raw, data), data };
}

test("gives the parity that Broadcom's hardware does", () => {
  const raw = codecOf('broadcom-bch8').encode(new Uint8Array(2048));
  expect(toHex(raw.subarray(2048))).toBe('ffffad71a91fc9c927a591f5eb49f8c1'.repeat(4));
});

const ONE_OF_EACH = [
  ...[
    'linux-hamming',
    'linux-512-hamming-smartmedia',
    'linux-bch4',
    'linux-1024-bch7',
    'omap-bch8',
    'omap-soft-bch4',
  ],
  ...[
    'gpmi-bch5',
    'gpmi-bch4-nanddump',
    'gpmi-imx23-bch8',
    'qualcomm-bch4',
    'qualcomm-bch4-nanddump',
    'broadcom-bch8',
  ],
  ...['broadcom-v4-bch1', 'pmecc-bch2', 'pmecc-1024-bch12', 'marvell-bch16'],
];
const STRONG = { pageSize: 4096, spareSize: 1024 };
const CODECS = [
  ...ONE_OF_EACH.map((name) => codecOf(name)),
  ...['gpmi-bch63', 'pmecc-1024-bch64', 'marvell-bch64', 'marvell-bch16-nanddump'].map((name) =>
    codecOf(name, STRONG),
  ),
];

describe.each(CODECS.map((codec) => [codec.layout.name, codec]))('%s', (_, codec) => {
  const { layout } = codec;
  const flips = fc.nat(layout.steps.length - 1).chain((step) => {
    const bits = lengthOf([...layout.steps[step].covered, ...layout.steps[step].parity]);
    // Half of them near the end, where the parity is.
    const bit = fc.oneof(fc.nat(bits - 1), fc.integer({ min: bits - 100, max: bits - 1 }));
    return fc.tuple(fc.constant(step), fc.uniqueArray(bit, { maxLength: strengthOf(layout), size: 'max' }));
  });

  test('corrects any flips up to its strength', () => {
    const holds = fc.property(fc.nat(), flips, (seed, [step, bits]) => {
      const data = noise(layout.pageSize, seed);
      const clean = codec.encode(data);
      const raw = flipInStep(clean.slice(), layout, step, bits);
      const result = decoded(codec, raw);
      expect([result.flips, result.uncorrectable]).toEqual([bits.length, []]);
      expect(result.data).toEqualBytes(data);
      expect(raw).toEqualBytes(clean);
    });
    fc.assert(holds, { numRuns: 40 });
  });

  test('takes an erased step with as many flips for erased', () => {
    const holds = fc.property(flips, ([step, bits]) => {
      const raw = flipInStep(codec.encode(erased(layout.pageSize)), layout, step, bits);
      const result = decoded(codec, raw);
      expect([result.flips, result.erased.length]).toEqual([bits.length, layout.steps.length]);
      expect(raw).toEqualBytes(erased(codec.rawSize));
    });
    fc.assert(holds, { numRuns: 10, seed: 1 });
  });
});

test.each([
  ['linux-hamming', [3, 900]],
  ['omap-bch8', [1, 20, 300, 400, 500, 1000, 2000, 3000, 4000]],
])('%s leaves a step with too many flips as it is, and corrects the others', (name, bits) => {
  const codec = codecOf(name);
  const damaged = flipInStep(codec.encode(noise(2048)), codec.layout, 1, bits);
  const raw = flipInStep(damaged.slice(), codec.layout, 2, [7]);
  expect(decoded(codec, raw)).toMatchObject({ flips: 1, uncorrectable: [1] });
  expect(raw).toEqualBytes(damaged);
});

test("keeps the bad-block mark's byte set, unless the controller is known not to", () => {
  const marks = ONE_OF_EACH.filter((name) => codecOf(name).encode(new Uint8Array(2048))[2048] !== 0xff);
  expect(marks).toEqual(['gpmi-imx23-bch8']);
});

test("nanddump's form has the data first, and GPMI's parity after ten bytes of metadata", () => {
  const data = noise(2048);
  const [chip, shown] = ['gpmi-bch8', 'gpmi-bch8-nanddump'].map((name) => codecOf(name).encode(data));
  const parity = [0, 1, 2, 3].map((step) => chip.subarray(522 + step * 525, 535 + step * 525));
  expect(shown).toEqualBytes(Buffer.concat([data, erased(10), ...parity, erased(2)]));
});

test('every named layout survives JSON, and its name makes it again', () => {
  const layouts = namedLayouts({ pageSize: 512, spareSize: 16 });
  expect(layouts.map(({ name }) => name)).toEqual(expect.arrayContaining(['linux-hamming', 'omap-bch8']));
  for (const layout of layouts)
    expect(checkLayout(JSON.parse(JSON.stringify(layout)))).toEqual(namedLayout(layout.name, layout));
});

test.each([
  ['omap-bch16', /does not fit/],
  ['omap-bch8-nanddump', /No page layout is named/],
  ['constructor-bch8', /No page layout is named/],
])('refuses the name %s', (name, message) => expect(() => namedLayout(name, SIZES)).toThrow(message));

const OMAP = namedLayout('omap-bch8', SIZES);
const withStep = (change) => ({ steps: [{ ...OMAP.steps[0], ...change }, ...OMAP.steps.slice(1)] });

test.each([
  [{ pagesize: 2048 }, /no field "pagesize"/],
  [{ spareSize: 2 ** 40 }, /spare size/],
  [{ code: { ...OMAP.code, polynomial: 0x2001 } }, /not primitive/],
  [{ code: { ...OMAP.code, strength: 65 } }, /strength/],
  [{ code: null }, /kind/],
  [{ data: [[0, 8]] }, /data has 8 bits/],
  [{ steps: OMAP.steps.slice(1) }, /in no step/],
  [withStep({ parity: [[16400, 100]] }), /100 bits of parity/],
  [withStep({ parity: OMAP.steps[1].parity }), /overlap/],
  [withStep({ covered: [[0, 99999]] }), /runs past/],
  [withStep({ covered: [[0, 1.5]] }), /list of/],
  [withStep({ mask: 'ff' }), /26 hex digits/],
])('refuses a layout with %j', (change, message) =>
  expect(() => checkLayout({ ...OMAP, ...change })).toThrow(message),
);
