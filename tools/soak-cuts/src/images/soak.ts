import { attach, UbiError, type Device, type VolumeInfo } from '@ubi/device';
import { programmedLength } from '@ubi/media';
import type { Mtd } from '@ubi/mtd';
import type { EmulatedFlash } from '@ubi/mtd-emu';
import { Counts, type OnSeed } from '../counts.ts';
import { pick, seeded, someBytes, type Random } from '../random.ts';
import { mutate } from './mutate.ts';
import { makeSpecimen, SPECIMENS } from './specimens.ts';

/** Far more than any of these chips needs. A loop that never ends runs into it. */
const MAX_READS = 100_000;

/** Runs one call. Only a UbiError is a proper way for it to fail. */
type Attempt = <T>(call: () => Promise<T>) => Promise<T | undefined>;

async function useVolume(device: Device, info: VolumeInfo, attempt: Attempt, random: Random): Promise<void> {
  const volume = await attempt(() => device.openVolume(info.id, 'readWrite'));
  if (!volume) return;
  const data = () => someBytes(random, 256);
  const leb = () => random(Math.min(volume.lebCount, 6));
  // The table may claim a million LEBs, so the volume is not read whole.
  for (let at = 0; at < Math.min(volume.lebCount, 64); at++) {
    const read = await attempt(() => volume.readLeb(at, { length: at < 6 ? undefined : 16 }));
    if (!read && (info.type === 'static' || info.updateMarker)) break;
  }
  if (info.type === 'dynamic' && !info.updateMarker) {
    await attempt(() => volume.changeLeb(leb(), data()));
    const emptied = leb();
    await attempt(() => (random(2) ? volume.unmapLeb(emptied) : volume.eraseLeb(emptied)));
    await attempt(() => volume.writeLeb(emptied, data()));
  }
  if (random(3) === 0) await attempt(() => volume.update(data()));
  await volume.close();
}

async function use(device: Device, attempt: Attempt, random: Random): Promise<void> {
  const { volumes } = device.info();
  for (const info of volumes) await useVolume(device, info, attempt, random);
  const id = volumes.length ? pick(random, volumes).id : 0;
  const calls: (() => Promise<unknown>)[] = [
    () => device.createVolume({ name: 'new', lebs: 1 }),
    () => device.removeVolume(id),
    () => device.resizeVolume(id, { lebs: 1 + random(4), force: true }),
    () => device.renameVolumes([{ from: id, to: 'a' }], { force: true }),
    () => device.scrub({ block: random(24), force: true }),
    () => device.flush(),
  ];
  for (let count = 0; count < 2; count++) await attempt(pick(random, calls));
  await attempt(() => device.detach());
}

function withReadLimit(flash: EmulatedFlash): Mtd {
  const { geometry, isBad, markBad } = flash;
  return {
    ...{ geometry, isBad, markBad, write: flash.write.bind(flash), erase: flash.erase.bind(flash) },
    read(block, offset, into) {
      if (flash.counters.reads > MAX_READS) throw new Error('The flash is read over and over.');
      return flash.read(block, offset, into);
    },
  };
}

/** Attaches, reads and changes so many mutated images. Throws at the first error that is no UbiError. */
export async function soakImages(images: number, firstSeed: number, onSeed?: OnSeed): Promise<Counts> {
  const counts = new Counts();
  const specimens: Awaited<ReturnType<typeof makeSpecimen>>[] = [];
  for (let seed = firstSeed; seed < firstSeed + images; seed++) {
    if (onSeed?.(seed, counts) === false) break;
    const specimen = (specimens[seed % SPECIMENS] ??= await makeSpecimen(seed % SPECIMENS));
    const random = seeded(seed);
    const flash = specimen.flash.snapshot();
    for (const [block, bytes] of mutate(specimen, random)) {
      flash.erase(block);
      flash.write(
        block,
        0,
        bytes.subarray(0, programmedLength(bytes, flash.geometry.subPageSize ?? flash.geometry.pageSize)),
      );
    }
    const mtd = withReadLimit(flash);
    const attempt = async <T>(stage: string, call: () => Promise<T>) => {
      try {
        return await call();
      } catch (error) {
        if (!(error instanceof UbiError)) throw new Error(`Seed ${seed}: ${String(error)}`, { cause: error });
        counts.add(`${stage} refused: ${error.reason}`);
        return undefined;
      }
    };
    const options = {
      background: false,
      selfCheck: true,
      autoresize: random(2) === 0,
      wearThreshold: 2 + random(9),
    };
    counts.add('images');
    if (specimen.fastmap.length) counts.add('images with a fastmap');
    const device = await attempt('attach', () => attach(mtd, options));
    if (!device) continue;
    counts.add(`attached by ${device.info().attachedBy}`);
    await use(device, (call) => attempt('later call', call), random);
    await attempt('second attach', () => attach(mtd, { ...options, readOnly: true }));
  }
  return counts;
}
