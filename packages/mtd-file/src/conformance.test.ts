import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { conformanceChecks } from '@ubi/mtd';
import { openFileMtd } from './index.ts';

const folder = mkdtempSync(join(tmpdir(), 'ubi-conformance-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe.each([
  { kind: 'nand', pageSize: 512, subPageSize: 256 },
  { kind: 'nor', pageSize: 1, offset: 100 },
])('a file as $kind flash', (flash) => {
  const checks = conformanceChecks({
    eraseFlash: true,
    open: () =>
      openFileMtd(join(folder, flash.kind), { ...flash, blockSize: 8192, blockCount: 12, create: true }),
    close: (mtd) => mtd.close(),
    failBackend: (mtd) => mtd.close(),
  });
  test.each(checks)('keeps $name', ({ run }) => expect(run()).resolves.toBeUndefined());
});
