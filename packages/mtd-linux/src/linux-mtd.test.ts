import { isMtdDevice, openLinuxMtd } from './index.ts';

test.each(['/dev/null', '.', process.execPath])('%s is no MTD device', async (path) => {
  expect(isMtdDevice(path)).toBe(false);
  await expect(openLinuxMtd(path, { readOnly: true })).rejects.toMatchObject({ reason: 'not-mtd' });
});

test('a path that leads nowhere is no MTD device', () => {
  expect(isMtdDevice('no/such/device')).toBe(false);
});
