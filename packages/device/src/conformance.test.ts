import { conformanceChecks } from '@ubi/mtd';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { attach, volumeAsMtd } from './index.ts';

const checks = conformanceChecks({
  eraseFlash: true,
  async open() {
    const flash = new EmulatedFlash({ kind: 'nand', blockSize: 16384, blockCount: 64, pageSize: 512 });
    const ubi = await attach(flash, { background: false });
    await ubi.createVolume({ name: 'flash', lebs: 12 });
    return { ...volumeAsMtd(await ubi.openVolume('flash', 'readWrite')), flash };
  },
  failBackend: ({ flash }) => flash.cutPower(),
});

test.each(checks)('a volume as flash keeps $name', ({ run }) => expect(run()).resolves.toBeUndefined());
