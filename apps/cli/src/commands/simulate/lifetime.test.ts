import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attach } from '@ubi/device';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { scratch, ubi } from '../../testing/ubi.ts';

const example = fileURLToPath(new URL('../../../../../examples/lifetime-logger.mjs', import.meta.url));
const chip = '--size 1MiB -p 16KiB -m 512 --endurance 100';
const lifetime = (line, cwd, ...more) => ubi(['simulate', 'lifetime', ...line.split(' '), ...more], { cwd });

test('prints the policies side by side with a chart, and writes an SVG', () => {
  const cwd = scratch();
  const { status, stdout } = lifetime(`${chip} --bytes-per-day 1MiB --svg wear.svg`, cwd);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Policy +endurance +linux\n +First worn block +\d\d\.\d days +\d\d\.\d days/);
  expect(stdout).toMatch(/^100 \|.*#X$/m);
  expect(readFileSync(join(cwd, 'wear.svg'), 'utf8')).toContain('64 blocks rated for 100 erases');
});

test("runs the shipped example, with a user's policy", () => {
  const cwd = scratch({
    'never.mjs':
      'export default { pickForWrite: (f) => f.at(0), pickForMove: (f) => f.at(0), shouldMove: () => false };',
  });
  const { stdout } = lifetime(
    `${chip} --json --policy endurance --policy threshold:8 --policy never.mjs --workload`,
    cwd,
    example,
  );
  const [rated, eager, never] = JSON.parse(stdout).policies;
  expect([rated.policy, eager.policy, never.policy]).toEqual(['endurance', 'threshold:8', 'never.mjs']);
  expect(eager.moves).toBeGreaterThan(rated.moves);
  expect(never.moves).toBe(0);
  expect(rated.firstWorn.bytes).toBeGreaterThan(2 * never.firstWorn.bytes);
});

test("starts from a dump's erase counts, and never writes to it", async () => {
  const flash = new EmulatedFlash({ kind: 'nand', blockSize: 16384, blockCount: 64, pageSize: 512 });
  const device = await attach(flash);
  await device.createVolume({ name: 'data', lebs: 50 });
  const volume = await device.openVolume('data', 'readWrite');
  for (let change = 0; change < 600; change++)
    await volume.changeLeb(change < 50 ? change : 0, new Uint8Array(1));
  await device.detach({ force: true });
  const cwd = scratch({ 'dump.bin': flash.dump() });

  const report = JSON.parse(lifetime('dump.bin --endurance 100 --volume 0 --json', cwd).stdout);
  expect(report.idealBytes).toBe((64 * 100 - flash.counters.erases) * 15360);
  expect(lifetime('dump.bin --endurance 100 --svg dump.bin', cwd).status).toBe(2);
  expect(readFileSync(join(cwd, 'dump.bin'))).toEqualBytes(flash.dump());
});

test.each([
  ['--size 1MiB', 2, /--endurance/],
  ['--endurance 100', 2, /Give a dump, or the --size/],
  ['--size 100KiB --endurance 100', 2, /whole number of 131072-byte blocks/],
  [`${chip} --policy best`, 2, /no policy "best"/],
  [`${chip} --policy threshold:1`, 2, /from 2/],
  [`${chip} --hot 0`, 2, /hot must be/],
  [`${chip} --hot 2 --workload empty.mjs`, 2, /cannot be used with/],
  [`${chip} --workload empty.mjs`, 2, /exports no function called open/],
  [`${chip} --workload none.mjs`, 1, /none.mjs: No such file/],
  [`${chip} --cold 100%`, 1, /needs 68 LEBs/],
])('refuses %s', (line, status, message) => {
  const cwd = scratch({ 'empty.mjs': '' });
  expect(lifetime(`${line} --svg wear.svg`, cwd)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
  expect(readdirSync(cwd)).toEqual(['empty.mjs']);
});
