// Hides an image under a random code and layout, flips bits in it, and must get both back unasked.
import { convertToRaw, openDump } from '@ubi/dump';
import { strengthOf, type Extent, type PageLayout } from '@ubi/ecc';
import { buildImage, convertImage } from '@ubi/image';
import { Counts, type OnSeed } from '../counts.ts';
import { seeded, someBytes, type Random } from '../random.ts';
import { bytesOf } from './files.ts';
import { randomLayout } from './random-layout.ts';

const PAGES_IN_A_BLOCK = 32;
const BLOCKS = 32;
/** One step in so many has flips, and so has every block's first header. */
const FLIPPED_ONE_IN = 6;
/** One seed in so many also tries the same dump with noise for parity. */
const NOISE_ONE_IN = 5;

function flip(raw: Uint8Array, bit: number, { code }: PageLayout): void {
  const order = code.kind === 'bch' ? code.bitOrder : 'msb';
  raw[bit >> 3]! ^= 1 << ((bit & 7) ^ { msb: 7, lsb: 0, nibble: 3 }[order]);
}

function pickBits(extents: readonly Extent[], count: number, random: Random): Set<number> {
  const total = extents.reduce((sum, [, length]) => sum + length, 0);
  const bits = new Set<number>();
  while (bits.size < count) {
    let index = random(total);
    const [start] = extents.find(([, length]) => index < length || ((index -= length), false))!;
    bits.add(start + index);
  }
  return bits;
}

function withFlips(dump: Uint8Array, layout: PageLayout, random: Random): Uint8Array {
  const [bytes, rawSize] = [Uint8Array.from(dump), layout.pageSize + layout.spareSize];
  for (let page = 0; page * rawSize < bytes.length; page++) {
    layout.steps.forEach(({ covered, parity }, step) => {
      const isHeader = step === 0 && page % PAGES_IN_A_BLOCK === 0;
      if (!isHeader && random(FLIPPED_ONE_IN) > 0) return;
      const bits = isHeader
        ? [random(512)]
        : pickBits([...covered, ...parity], 1 + random(strengthOf(layout)), random);
      for (const bit of bits) flip(bytes, page * rawSize * 8 + bit, layout);
    });
  }
  return bytes;
}

function withNoiseForParity(dump: Uint8Array, layout: PageLayout, random: Random): Uint8Array {
  const [bytes, rawSize] = [Uint8Array.from(dump), layout.pageSize + layout.spareSize];
  for (let at = 0; at < bytes.length; at += rawSize) {
    if (bytes.subarray(at, at + rawSize).every((byte) => byte === 0xff)) continue;
    for (const [start, length] of layout.steps.flatMap(({ parity }) => parity))
      for (let bit = start; bit < start + length; bit++) if (random(2)) flip(bytes, at * 8 + bit, layout);
  }
  return bytes;
}

async function wholeChip(pageSize: number, random: Random): Promise<Uint8Array> {
  const pebSize = PAGES_IN_A_BLOCK * pageSize;
  const volumes = [
    { name: 'kernel', type: 'static', lebs: 2, data: someBytes(random, pebSize + random(pebSize / 2)) },
    { name: 'data', lebs: 3, data: someBytes(random, 2 * pebSize) },
  ] as const;
  const built = await buildImage({ pebSize, pageSize, imageSequence: random(2 ** 31), volumes }).bytes();
  return bytesOf(await convertImage((await (await openDump(built)).image()).ubi, { size: BLOCKS * pebSize }));
}

export async function soakCodeSeed(seed: number, counts: Counts): Promise<void> {
  const random = seeded(seed);
  const { layout, place } = randomLayout(random);
  const demand = (holds: boolean, fault: string) => {
    if (!holds)
      throw new Error(
        `Seed ${seed}: ${fault} The layout is ${JSON.stringify({ ...layout, data: undefined, steps: layout.steps.slice(0, 2) })}.`,
      );
  };
  const { pageSize } = layout;
  const plain = await wholeChip(pageSize, random);
  const clean = await bytesOf(
    await convertToRaw(await (await openDump(plain, { pageSize })).image(), { ecc: layout }),
  );

  const image = await (await openDump(withFlips(clean, layout, random))).image().catch(() => undefined);
  const found = image?.raw?.codec.layout;
  demand(
    JSON.stringify(found?.code) === JSON.stringify(layout.code),
    `The code found is ${JSON.stringify(found?.code)}.`,
  );
  demand((await bytesOf(await convertImage(image!.ubi))).equals(plain), 'The corrected data differs.');
  demand(
    (await bytesOf(await convertToRaw(image!, { like: image! }))).equals(clean),
    'The refreshed dump differs.',
  );
  for (const label of ['codes found', `with parity ${place}`, `with pages of ${pageSize}`]) counts.add(label);
  if (strengthOf(layout) > 24) counts.add('stronger than 24');

  if (seed % NOISE_ONE_IN !== 0) return;
  const noisy = await (await openDump(withNoiseForParity(clean, layout, random))).images();
  demand(
    noisy.every(({ raw }) => !raw),
    'Noise was taken for a code.',
  );
  counts.add('dumps with noise for parity, and no code found');
}

export async function soakCodes(count: number, firstSeed: number, onSeed?: OnSeed): Promise<Counts> {
  const counts = new Counts();
  for (let seed = firstSeed; seed < firstSeed + count && onSeed?.(seed, counts) !== false; seed++)
    await soakCodeSeed(seed, counts);
  return counts;
}
