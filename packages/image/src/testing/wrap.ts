import { computeLayout } from '@ubi/media';
import { buildImage } from '../build/build.ts';
import { erased, freeBlock, join, padTo, seeded, split, withSpare } from './images.ts';

type Random = ReturnType<typeof seeded>;

function randomSettings(random: Random) {
  const pageSize = random.pick([1, 512, 512, 1024, 2048, 2048, 4096]);
  const pebSize =
    pageSize === 1 ? random.pick([2048, 4096, 12288]) : pageSize * random.pick([8, 12, 16, 24, 32]);
  const subPageSize = pageSize > 1 && random.chance(50) ? pageSize / random.pick([2, 4]) : pageSize;
  return { pebSize, pageSize, subPageSize, imageSequence: random.chance(15) ? 0 : random.int(1, 2 ** 31) };
}

async function randomImage(random: Random, settings, mayNest: boolean) {
  const { lebSize } = computeLayout(settings);
  const volumes = [];
  for (let id = 0, count = random.int(1, 3); id < count; id++) {
    const inner = random.chance(50) ? randomSettings(random) : { ...settings, pebSize: settings.pebSize / 2 };
    const nests = mayNest && random.chance(20);
    const data = nests
      ? (await randomImage(random, inner, false)).bytes
      : random.bytes(random.int(1, 3 * lebSize));
    const type = random.pick(['static', 'dynamic']);
    const lebs = Math.ceil(data.length / lebSize) + 1;
    volumes.push({
      name: `v${id}`,
      type,
      lebs,
      data,
      content: type === 'static' ? data : padTo(data, lebs * lebSize),
    });
  }
  return { volumes, bytes: await buildImage({ ...settings, volumes }).bytes() };
}

/** A file as the field brings them, and the images that are in it. */
export async function randomDump(seed: number) {
  const random = seeded(seed);
  const parts: Uint8Array[] = [];
  const images = [];
  if (random.chance(50))
    parts.push(join(random.bytes(random.int(1, 40_000)), Buffer.from('UBI#\x01'), random.bytes(70)));
  for (let count = random.chance(25) ? 2 : 1; count > 0; count--) {
    const settings = randomSettings(random);
    const { pebSize, pageSize, imageSequence } = settings;
    const { bytes, volumes } = await randomImage(random, settings, true);
    let blocks = split(bytes, pebSize);
    if (random.chance(40)) {
      blocks.push(...Array(random.int(1, 12)).fill(freeBlock(settings)));
      blocks = blocks
        .map((block) => ({ block, key: random.int(0, 1e6) }))
        .sort((a, b) => a.key - b.key)
        .map(({ block }) => block);
      // Linux never leaves both tables as ubinize does, so neither may the shuffle.
      if (images.length > 0 && (imageSequence === 0 || images[0].imageSequence === 0))
        blocks = split(bytes, pebSize);
    }
    if (random.chance(30)) {
      const gap = () => Array(random.int(0, 2)).fill(erased(pebSize));
      blocks = blocks.flatMap((block, index) => (index < 2 ? [block] : [...gap(), block]));
    }
    if (imageSequence !== 0 && count === 1 && random.chance(20)) {
      const older = await randomImage(random, { ...settings, imageSequence: imageSequence ^ 0x55 }, false);
      blocks.push(...split(older.bytes, pebSize).slice(2));
    }
    let raw = join(...blocks);
    const spare =
      pageSize > 1 && random.chance(35) ? { pageSize, spareSize: random.int(8, pageSize / 8) } : undefined;
    if (spare) raw = withSpare(raw, pageSize, () => random.bytes(spare.spareSize).fill(0xff, 0, 6));
    images.push({ offset: join(...parts).length, pebSize, spare, volumes, imageSequence });
    parts.push(raw);
    if (random.chance(30)) parts.push(random.bytes(random.int(1, 30_000)));
  }
  const bytes = join(...parts);
  const end = random.chance(30) ? bytes.findLastIndex((byte) => byte !== 0xff) + 1 : bytes.length;
  return { bytes: bytes.subarray(0, end), images };
}
