import { attach } from '@ubi/device';
import { decodeVidHeader, FASTMAP_ANCHOR_VOLUME_ID, LAYOUT_VOLUME_ID } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { CHIP_NAMES, geometryOf } from '../chips.ts';
import { Driver, someCalls } from '../model/driver.ts';
import { Model } from '../model/model.ts';
import { seeded, someBytes } from '../random.ts';
import type { Specimen } from './mutate.ts';

export const SPECIMENS = 24;

/** A chip after some random calls: with a fastmap or not, detached or with its old copies still there. */
export async function makeSpecimen(number: number): Promise<Specimen & { readonly flash: EmulatedFlash }> {
  const random = seeded(number);
  const fastmap = number % 2 === 1;
  const geometry = geometryOf(CHIP_NAMES[number % CHIP_NAMES.length]!, fastmap);
  const flash = new EmulatedFlash(geometry);
  const device = await attach(flash, { fastmap, background: false, wearThreshold: 3, imageSequence: 7 });
  const driver = new Driver({ device, flash, model: new Model() });
  await driver.addBallast(fastmap ? 2 + random(40) : 2, random);
  for (let batch = 0; batch < 40; batch++)
    await driver.perform(someCalls(random).filter(({ kind }) => kind !== 'failBlock'));
  if (device.info().availableLebs >= 2) {
    const { lebSize } = await device.createVolume({ name: 'static', type: 'static', lebs: 2 });
    const volume = await device.openVolume('static', 'readWrite');
    await volume.update(someBytes(random, lebSize + 100));
    await volume.close();
  }
  const { pebSize, vidHeaderOffset, dataOffset, blocks } = device.info();
  if (random(2)) await device.detach();

  const bytes = flash.dump();
  const headers = [...blocks.keys()].flatMap((block) => {
    const decoded = decodeVidHeader(bytes.subarray(block * pebSize + vidHeaderOffset));
    return decoded.state === 'valid' ? { block, ...decoded.header } : [];
  });
  const blocksOf = (wanted: (volumeId: number) => boolean) =>
    headers
      .filter(({ volumeId }) => wanted(volumeId))
      .sort((a, b) => a.leb - b.leb)
      .map(({ block }) => block);
  return {
    ...{ flash, bytes, pebSize, vidHeaderOffset, dataOffset },
    used: blocksOf(() => true),
    tables: blocksOf((id) => id === LAYOUT_VOLUME_ID),
    fastmap: blocksOf((id) => id >= FASTMAP_ANCHOR_VOLUME_ID),
  };
}
