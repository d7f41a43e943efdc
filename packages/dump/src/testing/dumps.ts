import { attach } from '@ubi/device';
import { buildImage, Draft } from '@ubi/image';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { buildUbifs, file, folder } from '../../../ubifs/src/testing/build-ubifs.ts';
import { openDump } from '../dump.ts';

export const LEB = 15360;

/** A UBIFS of 10 LEBs whose /etc/passwd holds `text`. */
export const ubifsWith = (text) => buildUbifs([folder(1, 'etc', 65), file(65, 'passwd', 66, text)]).image;

/** A compact image. A volume has 20 LEBs unless it says otherwise. */
export function imageWith(volumes, settings = {}) {
  const sized = volumes.map((volume) => ({ lebs: 20, ...volume }));
  return buildImage({ pebSize: 16384, pageSize: 512, imageSequence: 1, ...settings, volumes: sized }).bytes();
}

/** A running device with these volumes, and its chip. */
export async function deviceWith(volumes) {
  const flash = new EmulatedFlash({ kind: 'nand', blockSize: 16384, blockCount: 96, pageSize: 512 });
  const device = await attach(flash, { background: false, imageSequence: 1 });
  for (const { data, ...volume } of volumes) {
    await device.createVolume({ lebs: 20, ...volume });
    const handle = await device.openVolume(volume.name, 'exclusive');
    if (data) await handle.update(data);
    await handle.close();
  }
  await device.flush();
  return { flash, device };
}

/** The image in `bytes`, ready for edits, and what its file then holds. */
export async function editable(bytes) {
  const draft = new Draft(bytes);
  const bytesNow = async () => new Uint8Array(await (await draft.toBlob(new Blob([bytes]))).arrayBuffer());
  return { image: await (await openDump(draft)).image(), bytesNow };
}

export const passwdOf = async (fs) => new TextDecoder().decode(await fs.readFile('/etc/passwd'));
