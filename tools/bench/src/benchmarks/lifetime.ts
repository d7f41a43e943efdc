// How much slower a simulated life is than the flash operations in it, made straight on the emulator.
import { attach, type Device } from '@ubi/device';
import { crc32 } from '@ubi/media';
import type { Geometry, Mtd } from '@ubi/mtd';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { simulateLifetime, type LifetimeWorkload } from '@ubi/sim';
import { reportRatio } from '../report.ts';

const ROUNDS = 3;
const [SUB_PAGE, PAGE, LEB] = [512, 2048, 126 * 1024];
const geometry: Geometry = {
  kind: 'nand',
  blockSize: 131072,
  blockCount: 128,
  pageSize: PAGE,
  subPageSize: SUB_PAGE,
};

/** 96 LEBs written once and 4 changed in turn, as the built-in workload has them, with `data` in each. */
const changing = (data: Uint8Array): LifetimeWorkload => ({
  async setup(device) {
    await device.createVolume({ name: 'data', lebs: 100 });
    const volume = await device.openVolume('data', 'readWrite');
    for (let leb = 0; leb < 100; leb++) await volume.changeLeb(leb, data);
    await volume.close();
  },
  async open(device: Device) {
    const volume = await device.openVolume('data', 'readWrite');
    return (index) => volume.changeLeb(index % 4, data).then(() => data.length);
  },
});

/** The writes and erases of so many steps, as block, offset and length. An erase has no length. */
async function record(workload: LifetimeWorkload, steps: number, endurance: number): Promise<Int32Array> {
  const flash = new EmulatedFlash(geometry);
  const trace: number[] = [];
  const mtd: Mtd = {
    geometry,
    read: (block, offset, into) => flash.read(block, offset, into),
    write: (block, offset, data) => (
      trace.push(block, offset, data.length),
      flash.write(block, offset, data)
    ),
    erase: (block) => (trace.push(block, 0, 0), flash.erase(block)),
  };
  const device = await attach(mtd, { endurance, background: false });
  await workload.setup?.(device);
  const step = await workload.open(device, { random: Math.random });
  for (let index = 0; index < steps; index++) {
    await step(index);
    await device.flush();
  }
  return Int32Array.from(trace);
}

function replay(trace: Int32Array, data: Uint8Array): void {
  const flash = new EmulatedFlash(geometry);
  const buffers = Array.from({ length: data.length / SUB_PAGE + 1 }, (_, count) =>
    data.subarray(0, count * SUB_PAGE),
  );
  for (let at = 0; at < trace.length; at += 3) {
    const length = trace[at + 2]!;
    if (length) flash.write(trace[at]!, trace[at + 1]!, buffers[length / SUB_PAGE]!);
    else flash.erase(trace[at]!);
  }
}

/** Each job's median in ms of processor time, which others' load on the machine disturbs least. */
async function time(...jobs: (() => unknown)[]): Promise<number[]> {
  const times = jobs.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = process.cpuUsage();
      await job();
      const { user, system } = process.cpuUsage(start);
      times[index]!.push((user + system) / 1000);
    }
  }
  return times.map((runs) => runs.sort((a, b) => a - b)[ROUNDS >> 1]!);
}

const zeros = new Uint8Array(LEB);
for (const [size, data, endurance, atMost] of [
  ['one page', zeros.subarray(0, PAGE), 3000, 50],
  // A tenth of the life: these changes cost the same all through it, and ten times as much each.
  ['a whole LEB', zeros, 300, 15],
] as const) {
  const workload = changing(data);
  const simulate = () =>
    simulateLifetime(geometry, workload, { endurance, policies: { rated: { endurance } } });
  const { steps } = (await simulate()).policies[0]!.readOnly;
  const trace = await record(workload, steps, endurance);
  const checksum = () => {
    for (let step = 0; step < steps; step++) crc32(data);
  };
  const [ours, bare, crc] = await time(simulate, () => replay(trace, zeros), checksum);
  reportRatio(`simulate a life, ${size} a change`, ours!, 'the emulator', bare!, atMost);
  reportRatio('  the CRC of that data alone', crc!, 'the emulator', bare!);
}
