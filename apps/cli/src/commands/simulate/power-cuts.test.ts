import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attach } from '@ubi/device';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { scratch, ubi } from '../../testing/ubi.ts';

const example = fileURLToPath(new URL('../../../../../examples/ab-update.mjs', import.meta.url));
const chip = '--size 256KiB -p 16KiB -m 512';
const geometry = { kind: 'nand', blockSize: 16384, blockCount: 16, pageSize: 512 };
const cut = (line, cwd) => ubi(['simulate', 'power-cuts', ...line.split(' ')], { cwd });
const source = readFileSync(example, 'utf8');

test('passes the shipped example', () => {
  const { status, stdout } = cut(`ab.mjs ${chip}`, scratch({ 'ab.mjs': source }));
  expect(stdout).toMatch(/^\d{3,} cut points, \d{3,} in recoveries: all passed\.\n$/);
  expect(status).toBe(0);
});

test('fails the example with its lines swapped, replays the failure, and saves the chip', async () => {
  const swapped = source.replace(/(.*install\(ubi, 'b'.*\n)(.*\n)/, '$2$1');
  const cwd = scratch({ 'ab.mjs': swapped });
  const { status, stdout } = cut(`ab.mjs ${chip}`, cwd);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^FAILED: Slot b does not boot\.\nThe power was cut at step .*\n.*ab\.mjs:\d+/);
  const [, id] = /--replay (\S+)/.exec(stdout);

  const replay = cut(`ab.mjs ${chip} --replay ${id} --json --save failed.bin`, cwd);
  expect(replay.status).toBe(1);
  expect(JSON.parse(replay.stdout)).toMatchObject({ cutPoints: 1, failures: [{ id }] });
  const saved = await attach(
    new EmulatedFlash(geometry, { contents: readFileSync(join(cwd, 'failed.bin')) }),
  );
  expect(await (await saved.openVolume('boot')).readLeb(0, { length: 1 })).toEqualBytes(Buffer.from('b'));
});

test('starts from a dump, and never writes to it', async () => {
  const flash = new EmulatedFlash(geometry);
  const device = await attach(flash);
  await device.createVolume({ name: 'old', lebs: 1 });
  await device.detach();
  const cwd = scratch({
    'dump.bin': flash.dump(),
    'rename.mjs': `export const run = (ubi) => ubi.renameVolumes([{ from: 'old', to: 'new' }]);
      export const check = (ubi) => ['old', 'new'].includes(ubi.info().volumes[0].name);`,
  });
  expect(cut('rename.mjs dump.bin --depth 1', cwd)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/all passed/),
  });
  expect(cut('rename.mjs dump.bin --save dump.bin', cwd).status).toBe(2);
  expect(readFileSync(join(cwd, 'dump.bin'))).toEqualBytes(flash.dump());
});

test.each([
  ['export const run = () => {};', '', 2, /exports no function called check/],
  ['export const run = () => {}, check = run;', ' --replay soon', 2, /no replay id/],
  ['export const run = () => {}, check = run;', ' --replay 999p', 2, /has no cut 999p/],
  ['export const run = () => {}, check = run;', ' --depth 0', 2, /depth must be/],
  [
    'export const run = (ubi) => ubi.openVolume("x"), check = run;',
    '',
    1,
    /no power cut: There is no volume/,
  ],
  ['export const run = () => new Promise(() => {}), check = run;', '', 1, /can no longer happen/],
])('refuses %s%s', (module, flags, status, message) => {
  expect(cut(`w.mjs ${chip}${flags}`, scratch({ 'w.mjs': module }))).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});
