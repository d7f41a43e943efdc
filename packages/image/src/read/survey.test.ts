import { scan } from '@ubi/attach';
import { computeLayout, encodeVidHeader } from '@ubi/media';
import { openImage } from '../index.ts';
import {
  compactImage,
  erased,
  freeBlock,
  join,
  LEB,
  seeded,
  SMALL,
  split,
  withSpare,
} from '../testing/images.ts';

const { pebSize, vidHeaderOffset } = computeLayout(SMALL);

const PLAIN = { isCopy: false, compat: 0, dataBytes: 0, usedLebs: 0, dataPad: 0, dataCrc: 0 };
const SHAPES = [
  { ...PLAIN, volumeId: 0, volumeType: 'static', dataBytes: LEB, usedLebs: 30 },
  { ...PLAIN, volumeId: 1, volumeType: 'dynamic' },
  { ...PLAIN, volumeId: 2, volumeType: 'dynamic', isCopy: true, dataBytes: 512 },
];
const ODDITIES = [
  { leb: 0 },
  { leb: 29, dataBytes: 7 },
  { leb: 30 },
  { leb: 2 ** 31 - 1 },
  { leb: 2 ** 31 },
  { dataCrc: 1 },
  { dataBytes: 7 },
  { usedLebs: 29 },
  { dataPad: 512 },
  { compat: 1 },
  { isCopy: true },
  { volumeType: 'static' },
  { volumeId: 128 },
];

/** Three volumes' blocks in any order, of which every other chip has one amiss. */
function randomChip(seed, tables) {
  const random = seeded(seed);
  const odd = seed % 2 ? random.int(0, 39) : -1;
  const sequences = random.pick([[77], [77], [77], [0], [0, 77]]);
  const next = [0, 0, 0];
  const blocks = Array.from({ length: 40 }, (_, index) => {
    if (index > 4 && random.chance(5)) return erased(pebSize);
    const block = freeBlock({ ...SMALL, imageSequence: random.pick(sequences) }, random.int(0, 3));
    if (index === 0 || random.chance(20)) return block;
    const shape = random.pick(SHAPES);
    const header = {
      ...shape,
      leb: next[shape.volumeId]++,
      dataCrc: shape.dataBytes ? random.int(0, 2 ** 32 - 1) : 0,
      sequence: BigInt(random.int(0, 2 ** 32 - 1)) << BigInt(random.int(0, 32)),
      ...(index === odd && random.chance(70) && random.pick(ODDITIES)),
    };
    encodeVidHeader(header, block.subarray(vidHeaderOffset));
    if (index === odd && random.chance(30))
      block[random.pick([0, vidHeaderOffset]) + random.int(0, 63)] ^= 1 << random.int(0, 7);
    return block;
  });
  return join(...tables, ...blocks);
}

test('the headers read while finding an image say just what a scan of it does', async () => {
  const tables = split(await compactImage(), pebSize).slice(0, 2);
  for (let seed = 0; seed < 200; seed++) {
    const { state } = await openImage(randomChip(seed, tables), { pebSize, spareSize: 0 });
    const { survey, io } = state;
    const scanned = await scan(io);
    expect({ seed, ...survey }).toEqual({ seed, ...scanned });
  }
});

test("a static volume's short last LEB does not vouch for a short one before it", async () => {
  const tables = split(await compactImage(), pebSize).slice(0, 2);
  const blocks = [29, 3].map((leb) => {
    const block = freeBlock(SMALL);
    encodeVidHeader({ ...SHAPES[0], leb, dataBytes: 7, sequence: 0n }, block.subarray(vidHeaderOffset));
    return block;
  });
  const image = await openImage(join(...tables, ...blocks), { pebSize, spareSize: 0 });
  expect(image.blocks().map(({ state }) => state)).toEqual(['used', 'used', 'used', 'foreign']);
});

test('blocks of two image sequences are refused, even where the first blocks have none', async () => {
  const free = (imageSequence) => freeBlock({ ...SMALL, imageSequence });
  const good = (block) => withSpare(block, 512, () => erased(16));
  const bad = withSpare(seeded(1).bytes(pebSize), 512, () => new Uint8Array(16));
  const start = [await compactImage({ ...SMALL, imageSequence: 0 }), ...Array(22).fill(free(0))].map(good);
  const bytes = join(...start, bad, bad, bad, good(free(77)), good(free(88)));
  const { state } = await openImage(bytes, { length: bytes.length });
  const { imageSequence, refusals } = await scan(state.io);
  expect(refusals).toMatchObject([{ reason: 'image-sequence' }]);
  expect(state.survey).toMatchObject({ imageSequence, refusals });
});
