import { attach } from '@ubi/device';
import { computeLayout } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { padTo, type seeded } from './images.ts';

type Random = ReturnType<typeof seeded>;

export function randomChip(random: Random) {
  const pageSize = random.pick([1, 512, 512, 2048]);
  const blockSize = pageSize === 1 ? random.pick([2048, 4096]) : pageSize * random.pick([8, 16]);
  const subPageSize = pageSize > 1 && random.chance(50) ? pageSize / 2 : pageSize;
  const { lebSize } = computeLayout({ pebSize: blockSize, pageSize, subPageSize });
  return { geometry: { kind: pageSize === 1 ? 'nor' : 'nand', blockSize, pageSize, subPageSize }, lebSize };
}

/** A partition that was in use and was detached. Its one volume was filled `fills` times. */
export async function usedPartition(
  random: Random,
  { geometry, lebSize },
  { name, lebs, fills, imageSequence },
) {
  const flash = new EmulatedFlash({ ...geometry, blockCount: lebs + random.int(14, 40) });
  const ubi = await attach(flash, { imageSequence, background: false });
  await ubi.createVolume({ name, lebs });
  const volume = await ubi.openVolume(name, 'readWrite');
  let data;
  for (let fill = 0; fill < fills; fill++)
    await volume.update((data = random.bytes(random.int(1, lebs) * lebSize)));
  await volume.close();
  await ubi.detach();
  return { bytes: flash.dump(), content: padTo(data, lebs * lebSize) };
}

async function randomCall(random: Random, ubi, lebSize: number): Promise<void> {
  const { volumes } = ubi.info();
  const call = volumes.length ? random.int(0, 9) : 0;
  const name = `v${random.int(0, 999)}`;
  const lebs = random.int(1, 5);
  if (call === 0) return ubi.createVolume({ name, lebs, type: random.pick(['static', 'dynamic']) });
  const { id, reservedLebs, type } = random.pick(volumes);
  if (call === 1) return random.chance(50) ? ubi.removeVolume(id) : ubi.flush();
  if (call === 2) return ubi.renameVolumes([{ from: id, to: name }]);
  if (call === 3) return ubi.resizeVolume(id, { lebs, force: true });
  const volume = await ubi.openVolume(id, 'readWrite');
  const leb = random.int(0, reservedLebs - 1);
  try {
    if (call === 4 || type === 'static')
      await volume.update(random.bytes(random.int(1, reservedLebs * lebSize)));
    else if (call === 5) await (random.chance(50) ? volume.unmapLeb(leb) : volume.eraseLeb(leb));
    else await volume.changeLeb(leb, random.bytes(random.int(1, lebSize)));
  } finally {
    await volume.close();
  }
}

/** One flash, dumped at each of a series of power cuts. Some of them hit the recovery from the one before. */
export async function* dumpsAtCuts(random: Random, cuts: number) {
  const { geometry, lebSize } = randomChip(random);
  const fastmap = geometry.kind === 'nand' && random.chance(25);
  const blockCount = fastmap ? random.int(80, 128) : random.int(24, 80);
  const flash = new EmulatedFlash({ ...geometry, blockCount }, { seed: random.int(0, 1e6) });
  const options = {
    background: false,
    fastmap,
    imageSequence: random.int(0, 1),
    wearThreshold: random.pick([4, 4096]),
  };
  await (await attach(flash, options)).detach();
  for (; cuts > 0; cuts--) {
    const after = random.int(0, random.pick([8, 40, 300]));
    flash.cutPower({ after, tear: random.pick(['undone', 'done', 'partial', 'garbage']) });
    try {
      const ubi = await attach(flash, options);
      if (random.chance(40)) await ubi.flush();
      for (let calls = 0; calls < 1000; calls++) {
        await randomCall(random, ubi, lebSize).catch((error) => {
          if (!['ENOSPC', 'EEXIST', 'EINVAL', 'EBADF', 'ENFILE'].includes(error.code)) throw error;
        });
      }
    } catch (error) {
      if (error.reason !== 'power-cut') throw error;
    }
    flash.restorePower();
    yield flash.dump();
  }
}
