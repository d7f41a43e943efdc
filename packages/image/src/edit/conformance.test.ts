import { computeLayout } from '@ubi/media';
import { conformanceChecks } from '@ubi/mtd';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { Draft, openImage } from '../index.ts';
import { chipImage, compactImage, join, seeded, SMALL } from '../testing/images.ts';
import { slowStore } from '../testing/stores.ts';
import { Turn } from '../write-count.ts';
import { fence } from './fence.ts';
import { draftTarget, realTarget } from './target.ts';
import { settleTerms } from './terms.ts';

const emulated = () =>
  new EmulatedFlash({
    kind: 'nand',
    blockSize: SMALL.pebSize,
    blockCount: 40,
    pageSize: 512,
    subPageSize: 256,
  });

async function flashed() {
  const [flash, bytes] = [emulated(), await chipImage()];
  for (let block = 0; block < 40; block++)
    flash.write(block, 0, bytes.subarray(block * SMALL.pebSize, (block + 1) * SMALL.pebSize));
  return flash;
}

const amongOtherData = async () => {
  const cutShort = (await chipImage()).subarray(0, 20 * SMALL.pebSize);
  return join(seeded(1).bytes(777), cutShort, seeded(2).bytes(99));
};

const INPUTS = {
  'a whole dump': async () => new Draft(await chipImage()),
  'a dump that ends within its last block': async () =>
    slowStore((await chipImage()).subarray(0, 39 * SMALL.pebSize + 64)),
  'a compact image': async () => new Draft(await compactImage()),
  'a compact image in a slow store': async () => slowStore(await compactImage()),
  'a compact image among other data': async () => slowStore(await amongOtherData()),
  flash: flashed,
};

describe.each(Object.keys(INPUTS))('%s', (name) => {
  describe.each([
    ['in an edit', (state, terms) => realTarget(state, terms, new Turn({ count: 0 }))],
    ['in a rehearsal', draftTarget],
  ])('%s', (_, targetOf) => {
    async function open() {
      const { state } = await openImage(await INPUTS[name]());
      return targetOf(state, await settleTerms(state, {})).mtd;
    }
    for (const check of conformanceChecks({ eraseFlash: true, open })) test(check.name, check.run);
  });
});

describe('fenced flash', () => {
  const open = () => fence(emulated(), [21], { ...computeLayout(SMALL), eraseCount: 0, imageSequence: 1 });
  for (const check of conformanceChecks({ eraseFlash: true, open })) test(check.name, check.run);
});
