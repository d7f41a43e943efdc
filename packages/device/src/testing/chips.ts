import { EmulatedFlash } from '@ubi/mtd-emu';
import { attach } from '../index.ts';

export const LEB = 7680;
export const filled = (length, value) => new Uint8Array(length).fill(value);
export const chip = (blockCount = 32, options = {}) =>
  new EmulatedFlash({ kind: 'nand', blockSize: 8192, blockCount, pageSize: 512, subPageSize: 128 }, options);
export const checked = (flash, options = {}) =>
  attach(flash, { selfCheck: true, background: false, ...options });

/** A device with one open dynamic volume, 'data'. */
export async function withVolume(flash = chip(), options = {}, lebs = 4) {
  const ubi = await checked(flash, options);
  await ubi.createVolume({ name: 'data', lebs });
  return { flash, ubi, data: await ubi.openVolume('data', 'readWrite') };
}

/** The first byte of each of the volume's LEBs, after a reboot. */
export async function afterReboot(flash, options = {}) {
  const ubi = await checked(flash.snapshot(), options);
  const data = await ubi.openVolume('data');
  const firstBytes = [];
  for (let leb = 0; leb < data.lebCount; leb++) firstBytes.push((await data.readLeb(leb))[0]);
  return { ...ubi.info(), firstBytes };
}

export const blockOf = (ubi, leb, volumeId = 0) =>
  ubi.info().blocks.findIndex((block) => block.volumeId === volumeId && block.leb === leb);
