import { attach } from '@ubi/device';
import { chips, runInLab } from '@ubi/kernel-lab';
import { EmulatedFlash } from '@ubi/mtd-emu';

const geometry = { ...chips['nand-512'], blockCount: 128 };
const page = new Uint8Array(512);
// Linux starts to level at about 90,000. `CHANGES=1100000` compares a whole life, with `LAB_SECONDS=1200`.
const changes = Number(process.env.CHANGES ?? 10000);
const ERASE_COUNTS = "awk 'NR > 1 { print $2 }' /sys/kernel/debug/ubi/ubi0/detailed_erase_block_info";

async function churn(options, count) {
  const flash = new EmulatedFlash(geometry);
  const device = await attach(flash, { ...options, background: false });
  await device.createVolume({ name: 'data', lebs: 100 });
  const volume = await device.openVolume('data', 'readWrite');
  for (let leb = 4; leb < 100; leb++) await volume.changeLeb(leb, Uint8Array.of(leb));
  for (let change = 0; change < count; change++) {
    await volume.changeLeb(change % 4, page);
    await device.flush();
  }
  await device.detach({ force: true });
  return { flash, counts: Array.from({ length: 128 }, (_, block) => flash.eraseCount(block)) };
}

function spread(counts) {
  const mean = counts.reduce((sum, count) => sum + count) / counts.length;
  const variance = counts.reduce((sum, count) => sum + (count - mean) ** 2, 0) / counts.length;
  return { max: Math.max(...counts), mean, deviation: Math.sqrt(variance) };
}

test("with wearThreshold, erase counts spread as the kernel's do", async () => {
  const { stdout } = runInLab(`
    chip nand-512 128
    { ubiattach -m 0; ubimkvol /dev/ubi0 -N data -S 100; } >/dev/null
    for leb in $(seq 4 99); do echo cold | leb /dev/ubi0_0 change $leb; done
    leb /dev/ubi0_0 churn 4 ${changes} 512
    ${ERASE_COUNTS}`);
  const linux = spread(stdout.trim().split('\n').map(Number));
  const ours = spread((await churn({ wearThreshold: 4096 }, changes)).counts);
  if (process.env.CHANGES) console.log({ linux, ours });
  for (const figure of ['max', 'mean', 'deviation']) {
    expect(Math.abs(ours[figure] / linux[figure] - 1)).toBeLessThan(0.15);
  }
});

test('Linux attaches a chip that was levelled for a rating, with its data and erase counts', async () => {
  const { flash, counts } = await churn({ endurance: 60 }, 7000);
  expect(Math.min(...counts)).toBeGreaterThan(40);
  const { stdout, alarms, files } = runInLab(
    `chip nand-512 128; load chip.bin; ubiattach -m 0 >/dev/null; cat /dev/ubi0_0 >data; ${ERASE_COUNTS}`,
    { 'chip.bin': flash.dump() },
  );
  expect(alarms).toEqual([]);
  expect(stdout.trim().split('\n').map(Number)).toEqual(counts);
  for (let leb = 4; leb < 100; leb++) expect(files.data[(leb * files.data.length) / 100]).toBe(leb);
});
