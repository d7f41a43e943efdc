import { conformanceChecks } from '@ubi/mtd';
import { EmulatedFlash } from './index.ts';

describe.each([
  { kind: 'nand', pageSize: 2048, subPageSize: 512 },
  { kind: 'nand', pageSize: 512 },
  { kind: 'nor', pageSize: 1 },
  { kind: 'ram', pageSize: 8 },
])('$kind with $pageSize-byte pages', (flash) => {
  const isNand = flash.kind === 'nand';
  const checks = conformanceChecks({
    eraseFlash: true,
    open: () =>
      new EmulatedFlash({ ...flash, blockSize: 16384, blockCount: 20 }, { badBlocks: isNand ? [0, 4] : [] }),
    failBlock: (mtd, block) => mtd.failBlock(block),
    failBackend: (mtd) => mtd.cutPower(),
    ...(isNand && {
      mayMarkBad: true,
      damagePage: (mtd, block) => mtd.flipBits(block, 9, { correctable: false }),
    }),
  });
  test.each(checks)('keeps $name', ({ run }) => expect(run()).resolves.toBeUndefined());
});
