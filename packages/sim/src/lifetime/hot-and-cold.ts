import type { Device, VolumeInfo } from '@ubi/device';
import { counted, UbiError } from '@ubi/media';
import { badOption, checkCounts } from './settings.ts';
import type { HotAndCold, LebAmount, LifetimeWorkload } from './types.ts';

function countLebs(name: string, amount: LebAmount, blockCount: number, least: number): number {
  if (typeof amount === 'number') {
    checkCounts({ [name]: amount }, least);
    return amount;
  }
  const percent = /^\d*\.?\d+%$/.test(amount) ? parseFloat(amount) : NaN;
  if (!(percent <= 100))
    throw badOption(`${name} must be a number of LEBs or a share up to 100%, not ${amount}.`);
  return Math.max(least, Math.round((percent / 100) * blockCount));
}

async function findVolume(device: Device, lebs: number, asked: HotAndCold['volume']): Promise<VolumeInfo> {
  const { volumes, availableLebs } = device.info();
  if (asked !== undefined) {
    const isId = /^\d+$/.test(`${asked}`) && !volumes.some(({ name }) => name === asked);
    const volume = await device.openVolume(isId ? Number(asked) : asked);
    const info = volume.info();
    await volume.close();
    if (info.reservedLebs >= lebs) return info;
    throw new UbiError(
      'ENOSPC',
      'no-space',
      `The workload needs ${counted(lebs, 'LEB')}, and its volume has ${info.reservedLebs}.`,
    );
  }
  if (availableLebs >= lebs) {
    let name = 'workload';
    while (volumes.some((volume) => volume.name === name)) name += '+';
    return device.createVolume({ name, lebs });
  }
  const [largest] = volumes
    .filter(({ type, updateMarker }) => type === 'dynamic' && !updateMarker)
    .sort((a, b) => b.reservedLebs - a.reservedLebs);
  if (largest && largest.reservedLebs >= lebs) return largest;
  const room = Math.max(availableLebs, largest?.reservedLebs ?? 0);
  throw new UbiError(
    'ENOSPC',
    'no-space',
    `The workload needs ${counted(lebs, 'LEB')}, hot and cold, and there is room for ${room}.`,
  );
}

/** Draws ranks from 0, each with the weight 1 / (rank + 1) ** skew. */
function zipf(count: number, skew: number): (chance: number) => number {
  let total = 0;
  const upTo = Float64Array.from({ length: count }, (_, rank) => (total += (rank + 1) ** -skew));
  return (chance) => {
    let [low, high] = [0, count - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (upTo[middle]! < chance * total) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}

export function hotAndCold(shape: HotAndCold): LifetimeWorkload {
  const { skew, shiftEvery, changeBytes } = shape;
  checkCounts({ shiftEvery, changeBytes });
  if (skew !== undefined && !(skew >= 0)) throw badOption(`skew must be 0 or more, not ${skew}.`);
  let plan: { volumeId: number; hot: number; lebs: number[] };

  return {
    async setup(device) {
      const { blockCount, volumes, pageSize, availableLebs } = device.info();
      const hot = countLebs('hot', shape.hot ?? 4, blockCount, 1);
      // On a small chip, or beside many hot LEBs, there is no room for 75%.
      const usualCold = Math.max(0, Math.min(Math.round(0.75 * blockCount), availableLebs - hot));
      const count = hot + countLebs('cold', shape.cold ?? (volumes.length ? 0 : usualCold), blockCount, 0);
      const { id, reservedLebs, lebSize } = await findVolume(device, count, shape.volume);
      if (changeBytes && changeBytes > lebSize) {
        throw badOption(`A change of ${changeBytes} bytes does not fit a LEB of ${lebSize}.`);
      }
      const volume = await device.openVolume(id, 'readWrite');
      // Unmapped LEBs come first, so that the data of a dump stays cold.
      const [unmapped, mapped]: [number[], number[]] = [[], []];
      for (let leb = 0; leb < reservedLebs && unmapped.length < count; leb++) {
        ((await volume.isMapped(leb)) ? mapped : unmapped).push(leb);
      }
      for (const leb of unmapped) await volume.changeLeb(leb, new Uint8Array(pageSize));
      await volume.close();
      plan = { volumeId: id, hot, lebs: unmapped.concat(mapped.reverse()).slice(0, count) };
    },

    async open(device, { random }) {
      const { volumeId, hot, lebs } = plan;
      const volume = await device.openVolume(volumeId, 'readWrite');
      // A change costs one erase whatever its size, so one page stands in for the data.
      const page = new Uint8Array(volume.pageSize);
      const bytes = changeBytes ?? volume.lebSize;
      const draw = skew === undefined ? undefined : zipf(hot, skew);
      return async (index) => {
        const first = shiftEvery ? Math.floor(index / shiftEvery) * hot : 0;
        await volume.changeLeb(lebs[(first + (draw ? draw(random()) : index % hot)) % lebs.length]!, page);
        return bytes;
      };
    },
  };
}
