import { conformanceChecks } from '@ubi/mtd';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { prepare, WearingChip } from './lifetime/chip.ts';
import { momentsOf } from './power-cuts/tape.ts';

const geometry = { kind: 'nand', blockSize: 8192, blockCount: 32, pageSize: 512, subPageSize: 256 };

async function openTaped() {
  let taped;
  await momentsOf(new EmulatedFlash(geometry), async (mtd) => void (taped = mtd)).next();
  return taped;
}

describe.each([
  ['flash that is taped for power cuts', openTaped],
  ['a chip that wears out', async () => new WearingChip(await prepare(geometry, { endurance: 100 }))],
])('%s', (_, open) => {
  test.each(conformanceChecks({ eraseFlash: true, open, mayMarkBad: true }))('keeps $name', ({ run }) =>
    expect(run()).resolves.toBeUndefined(),
  );
});
