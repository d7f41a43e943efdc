import { attach } from '@ubi/device';
import { EmulatedFlash } from '@ubi/mtd-emu';

/** A chip with `bytes` in its volume "fs". A LEB is no whole number of file system blocks. */
export async function flashWith(bytes, { type = 'dynamic', fastmap = false, blockSize = 16384 } = {}) {
  const blockCount = Math.ceil((1.1 * bytes.length) / blockSize) + 40;
  const flash = new EmulatedFlash({ kind: 'nand', blockSize, blockCount, pageSize: 512, subPageSize: 256 });
  const ubi = await attach(flash, { background: false, fastmap });
  await ubi.createVolume({ name: 'fs', bytes: bytes.length, type });
  const volume = await ubi.openVolume('fs', 'readWrite');
  await volume.update(bytes);
  await volume.close();
  await ubi.detach();
  return flash;
}

/** Never detached: what the next attach finds is what a power cut would leave. */
export async function volumeOn(flash, mode = 'readWrite') {
  return (await attach(flash, { background: false })).openVolume('fs', mode);
}

/** Yields the chip after a power cut at each operation of `work`, torn in each way. */
export async function* afterEachCut(flash, work, tears = ['undone', 'partial', 'garbage', 'done']) {
  for (let after = 0; ; after++) {
    for (const tear of tears) {
      const chip = flash.snapshot();
      const volume = await volumeOn(chip);
      chip.cutPower({ after, tear });
      const failure = await work(volume).then(
        () => undefined,
        (error) => error,
      );
      if (chip.powered) return expect(failure).toBeUndefined();
      chip.restorePower();
      yield chip;
    }
  }
}
