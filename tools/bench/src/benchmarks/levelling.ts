// The share of a chip's ideal life that levelling for a rating gets. Counts, so the machine does not matter.
import { setImmediate } from 'node:timers/promises';
import { attach, type Device, type Volume } from '@ubi/device';
import type { Geometry, Mtd } from '@ubi/mtd';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { simulateLifetime, type HotAndCold } from '@ubi/sim';

const RATING = 3000;
const chip = (blockCount: number): Geometry => ({
  kind: 'nand',
  blockSize: 16384,
  blockCount,
  pageSize: 512,
});
const page = new Uint8Array(512);

const cellsOf = (shares: number[]) =>
  shares.map((share) => `${(share * 100).toFixed(1)}%`.padStart(8)).join('');

function printRow(name: string, shares: number[], judged: number, atLeast: number): void {
  console.log(
    `${name.padEnd(40)}${cellsOf(shares)}  at least ${atLeast * 100}%: ${judged >= atLeast ? 'met' : 'MISSED'}`,
  );
  if (!(judged >= atLeast)) process.exitCode = 1;
}

interface Driver {
  readonly background?: boolean;
  /** The backend answers in a later turn of the event loop, so that the background competes with writes. */
  readonly slow?: boolean;
  readonly change?: (volume: Volume, leb: number, device: Device) => Promise<void>;
}

/** 96 LEBs written once and 4 changed in turn, on a backend that does its own counting. */
async function drive({
  background = false,
  slow,
  change = (volume, leb) => volume.changeLeb(leb, page),
}: Driver) {
  const flash = new EmulatedFlash(chip(128));
  let worn = false;
  const mtd: Mtd = {
    geometry: flash.geometry,
    read: (block, offset, into) => flash.read(block, offset, into),
    write: (block, offset, data) => flash.write(block, offset, data),
    erase(block) {
      flash.erase(block);
      worn ||= flash.eraseCount(block) >= RATING;
      return slow ? setImmediate() : undefined;
    },
  };
  const device = await attach(mtd, { endurance: RATING, background });
  await device.createVolume({ name: 'data', lebs: 100 });
  const volume = await device.openVolume('data', 'readWrite');
  for (let leb = 4; leb < 100; leb++) await volume.changeLeb(leb, page);
  let changes = 0;
  while (!worn) await change(volume, changes++ % 4, device);
  await device.detach({ force: true });
  return changes / (128 * RATING);
}

const drivers: Record<string, Driver> = {
  'no background, no flushes': {},
  'a flush after each change': {
    change: (volume, leb, device) => volume.changeLeb(leb, page).then(() => device.flush()),
  },
  'background, a tight loop': { background: true },
  'background, an asynchronous backend': { background: true, slow: true },
  'eraseLeb, then writeLeb': {
    change: (volume, leb) => volume.eraseLeb(leb).then(() => volume.writeLeb(leb, page)),
  },
};
for (const [name, driver] of Object.entries(drivers)) {
  const share = await drive(driver);
  printRow(name, [share], share, 0.98);
}

const workloads: [name: string, blocks: number, shape: HotAndCold, atLeast: number, rebootEvery?: number][] =
  [
    ['4 hot, 96 cold', 128, { hot: 4, cold: 96 }, 0.98],
    ['the same, a reboot every 1,000', 128, { hot: 4, cold: 96 }, 0.95, 1000],
    ['uniform over 75%', 80, { hot: '75%', cold: 0, skew: 0 }, 0.95],
    ['Zipf over 75%', 160, { hot: '75%', cold: 0, skew: 1 }, 0.95],
    ['8 hot that shift through 75%', 96, { hot: 8, cold: 64, skew: 0, shiftEvery: 5000 }, 0.95],
    ['32 hot at random, 28 cold', 80, { hot: 32, cold: 28, skew: 0 }, 0.95],
    ['95% full, 4 hot', 200, { hot: 4, cold: 186 }, 0.95],
    ['95% full, uniform', 200, { hot: '95%', cold: 0, skew: 0 }, 0.95],
  ];
const columns = [
  { endurance: RATING },
  { endurance: RATING, fastmap: true },
  { endurance: 300 },
  { endurance: 1000 },
];
const heads = columns.map(({ endurance, fastmap }) => `${fastmap ? 'fastmap' : endurance}`.padStart(8));
console.log(`\n${'Workload (blocks), by rating'.padEnd(40)}${heads.join('')}`);
for (const [name, blocks, shape, atLeast, rebootEvery] of workloads) {
  const shares = [];
  for (const column of columns) {
    const options = { ...column, rebootEvery, policies: { rated: { endurance: column.endurance } } };
    shares.push((await simulateLifetime(chip(blocks), shape, options)).policies[0]!.shareOfIdeal);
  }
  printRow(`${name} (${blocks})`, shares, shares[0]!, atLeast);
}

// A real chip of 128 MiB. Its fastmap takes one block, and has larger pools than those above.
const realChip: Geometry = { kind: 'nand', blockSize: 131072, blockCount: 1024, pageSize: 2048 };
const [rated, linux]: [number[], number[]] = [[], []];
for (const column of columns.slice(0, 2)) {
  const { policies } = await simulateLifetime(realChip, { hot: 4, cold: 768 }, column);
  rated.push(policies[0]!.shareOfIdeal);
  linux.push(policies[1]!.shareOfIdeal);
}
printRow('4 hot, 768 cold (1024 of 128 KiB)', rated, rated[0]!, 0.98);
console.log(`${"  the same by Linux's rule".padEnd(40)}${cellsOf(linux)}`);
