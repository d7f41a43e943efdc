import { attach } from '@ubi/device';
import { EmulatedFlash } from '@ubi/mtd-emu';

const quiet = { background: false, selfCheck: true };

test('keeps a NOR LEB that was written inside its CRC, when the fastmap lists its older copy', async () => {
  const flash = new EmulatedFlash({ kind: 'nor', blockSize: 4096, blockCount: 96, pageSize: 1 });
  const first = await attach(flash, { ...quiet, fastmap: true });
  await first.createVolume({ name: 'v', lebs: 80 });
  await (await first.openVolume('v', 'readWrite')).update(new Uint8Array(80 * 3968));
  // An attach reads the first 64 blocks anyway, and would see that the older copy is gone.
  const { leb } = first.info().blocks.findLast(({ volumeId }) => volumeId === 0);
  await first.detach({ force: true });

  const volume = await (await attach(flash, quiet)).openVolume('v', 'readWrite');
  await volume.changeLeb(leb, Uint8Array.of(1, 0xff, 3));
  await volume.writeLeb(leb, Uint8Array.of(2), { offset: 1 });

  const rebooted = await attach(flash.snapshot(), quiet);
  expect(await (await rebooted.openVolume('v')).readLeb(leb, { length: 3 })).toEqualBytes(
    Uint8Array.of(1, 2, 3),
  );
  expect(rebooted.info().attachedBy).toBe('fastmap');
});

test('formats flash whose only EC header went in a cut erase, after a cut VID header', async () => {
  const geometry = { kind: 'nor', blockSize: 4096, blockCount: 24, pageSize: 1 };
  const formatted = new EmulatedFlash(geometry);
  await attach(formatted, quiet);
  const table = (await attach(formatted, quiet)).info().blocks.findIndex(({ state }) => state === 'used');
  const headers = new Uint8Array(64 + 9);
  formatted.read(table, 0, headers);
  const flash = new EmulatedFlash(geometry, { contents: headers.fill(0, 0, 4) });
  expect((await attach(flash, quiet)).info()).toMatchObject({ volumes: [], readOnly: false });
});

test('formats NOR whose first magic number was garbled by one cut, and half zeroed by the next', async () => {
  const geometry = { kind: 'nor', blockSize: 4096, blockCount: 24, pageSize: 1 };
  const flash = new EmulatedFlash(geometry, { contents: Uint8Array.of(0x00, 0x42, 0x6d) });
  expect((await attach(flash, quiet)).info()).toMatchObject({ volumes: [], readOnly: false });
});
