import { readdirSync } from 'node:fs';
import { scratch, ubi } from '../../testing/ubi.ts';

test('survives its power cut, and leaves a sound image without overwriting an earlier one', () => {
  const cwd = scratch({ 'ubi-demo.bin': 'mine' });
  const { status, stdout } = ubi(['demo'], { cwd });
  expect(status).toBe(0);
  expect(stdout).toMatch(/The call fails: The power is cut[^]*Block \d+ holds the torn copy[^]*version 300"/);
  expect(readdirSync(cwd).sort()).toEqual(['ubi-demo-2.bin', 'ubi-demo.bin']);
  expect(ubi(['check', 'ubi-demo-2.bin'], { cwd }).status).toBe(0);
  expect(ubi(['read', 'ubi-demo-2.bin', 'kernel'], { cwd }).bytes).toHaveLength(300_000);
});

test('adds a sound file system on request', () => {
  const cwd = scratch();
  expect(ubi(['demo', '--files'], { cwd }).status).toBe(0);
  expect(ubi(['check', 'ubi-demo.bin'], { cwd }).status).toBe(0);
  expect(ubi(['cat', 'ubi-demo.bin', '/etc/hostname'], { cwd }).stdout).toBe('router\n');
});
