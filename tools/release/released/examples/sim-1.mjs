import { EmulatedFlash } from '@ubi/mtd-emu';
import { explorePowerCuts } from '@ubi/sim';

const record = (slot) => new Uint8Array(512).fill(slot);
const firmware = (slot) => new Uint8Array(20_000).fill(slot);

async function naive(boot, slot) {
  await boot.unmapLeb(0);
  await boot.writeLeb(0, record(slot));
}
const correct = (boot, slot) => boot.changeLeb(0, record(slot));

for (const switchTo of [naive, correct]) {
  const install = async (ubi, slot) => {
    await (await ubi.openVolume(slot, 'exclusive')).update(firmware(slot));
    await switchTo(await ubi.openVolume('boot', 'readWrite'), slot);
  };
  const chip = new EmulatedFlash({ kind: 'nand', blockSize: 16384, blockCount: 16, pageSize: 512 });
  const { cutPoints, failures } = await explorePowerCuts(chip, {
    async setup(ubi) {
      for (const name of ['a', 'b']) await ubi.createVolume({ name, type: 'static', lebs: 2 });
      await ubi.createVolume({ name: 'boot', lebs: 1 });
      await install(ubi, 0);
    },
    run: (ubi) => install(ubi, 1),
    async check(ubi) {
      const [slot] = await (await ubi.openVolume('boot')).readLeb(0);
      if (slot > 1) throw new Error('The boot record is gone.');
      const image = await (await ubi.openVolume(slot)).read();
      return image.length === 20_000 && image.every((byte) => byte === slot);
    },
  });
  const [failure] = failures;
  console.log(switchTo.name, failure ? `fails at ${failure.id}: ${failure.message}` : `passes ${cutPoints} cuts`);
}
