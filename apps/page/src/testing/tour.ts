// What must work alike on a file in the browser and on a device of the server.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInLab } from '@ubi/kernel-lab';
import { files, kernel, LEB_SIZE, noise, PEB_SIZE } from './images.ts';

const sha = (bytes) => createHash('sha256').update(bytes).digest('hex');
const [newKernel, added] = [noise(3 * LEB_SIZE + 5, 3), noise(70_000, 4)];

/** A block that holds a LEB of `kernel`, by the bytes of its VID header. */
export function kernelBlock(dump) {
  const vidOf = (block) => Buffer.from(dump.subarray(block * PEB_SIZE + 512, block * PEB_SIZE + 576));
  return [...Array(128).keys()].find((block) => block > 0 && vidOf(block).readUInt32BE(8) === 0);
}

export async function goToOffset(page, offset) {
  const field = page.getByRole('textbox', { name: 'Go to offset' });
  await field.fill(offset);
  await field.press('Enter');
}

export async function inspectBlocks({ page, see, view, download }, dump) {
  await view('Blocks');
  const map = page.getByRole('application');
  await map.click({ position: { x: 1, y: 1 } });
  await see('Block 0:');
  const number = kernelBlock(dump);
  for (let step = 0; step < number; step++) await page.keyboard.press('ArrowRight');
  const inspector = page.locator('.inspector[aria-busy=false]');
  await see(`Block ${number}:`);
  const block = Buffer.from(dump.subarray(number * PEB_SIZE, (number + 1) * PEB_SIZE));
  const text = await inspector.innerText();
  expect(text).toMatch(new RegExp(`Erase count\\s+${block.readUInt32BE(12)}\\s`));
  expect(text).toMatch(new RegExp(`Volume\\s+kernel\\s+LEB\\s+${block.readUInt32BE(512 + 12)} of 21`));
  await inspector.locator('[data-at="15"].field-2').click();
  await see(`0xf: EC header, erase count: ${block.readUInt32BE(12)}`);
  expect(await inspector.locator('.hex').textContent()).toContain('00000 55 42 49 23 01');
  expect((await download('Download', inspector)).bytes).toEqualBytes(block);

  const legend = page.getByRole('group', { name: 'Legend' });
  expect(await legend.innerText()).toMatch(/kernel \(21\)[^]*log \(16\)[^]*Volume table \(2\)/);
  const pictures = new Set();
  for (const [mode, label] of [
    ['state', 'Used'],
    ['wear', /^\d/],
    ['volume', 'kernel'],
  ]) {
    await page.getByRole('radio', { name: mode }).check();
    await legend.getByRole('button', { name: label }).first().waitFor();
    pictures.add(await map.locator('canvas').evaluate((canvas) => canvas.toDataURL()));
  }
  expect(pictures.size).toBe(3);
  const bars = await page.locator('.histogram li > :first-child').allInnerTexts();
  expect(bars.reduce((sum, blocks) => sum + Number(blocks), 0)).toBe(128);
}

export async function browseFiles({ page, view, click, see, entry, download }) {
  await view('Check');
  await see('No damage found. Linux would attach it.');
  await view('Volumes');
  expect((await download('Download kernel')).bytes).toEqualBytes(kernel);
  await click('Bytes rootfs');
  await goToOffset(page, '129024');
  await see('0x1f800: UBIFS master node, magic: 0x6101831');
  await click('Done');
  await click('Browse rootfs');
  await entry('etc');
  await entry('inittab');
  expect(await page.locator('pre').textContent()).toBe(files['etc/inittab']);
  await page.getByRole('radio', { name: 'hex' }).check();
  await see('23 20 53 74');
  await entry('mtab');
  await see('A symbolic link to /proc/mounts');
  await entry('empty');
  expect((await download('Download')).bytes).toHaveLength(0);
  await click('rootfs');
  await entry('bin');
  await entry('busybox');
  await see('7f 45 4c 46');
  await goToOffset(page, '0xdbba0');
  await see(`dbba0 ${files['bin/busybox'].toString('hex', 0xdbba0).replace(/..(?!$)/g, '$& ')}`);
  const busybox = await download('Download');
  expect(busybox.name).toBe('busybox');
  expect(busybox.bytes).toEqualBytes(files['bin/busybox']);
  await click('Up one folder');
  await entry('www');
  await entry('<b>50% #1?.html');
  expect(await page.locator('pre').textContent()).toBe(files['www/<b>50% #1?.html']);
  expect(await page.title()).not.toBe('ran');
  await entry('caf\\xe9');
  await see('Latin-1');

  await page.getByRole('searchbox').fill('INTERF');
  await entry('etc/network/interfaces');
  await see('iface eth0');
  await click('rootfs');
  await entry('net');
  await see('A symbolic link to etc/network');
  const archive = await download('Download as tar');
  expect(archive.name).toBe('net.tar');
  expect(`${execFileSync('tar', ['-xO', './net/interfaces'], { input: archive.bytes })}`).toBe(
    files['etc/network/interfaces'],
  );
  await click('rootfs');
}

export async function editVolumes({ view, edit, ask, see, click }) {
  await view('Volumes');
  await ask('Resize log', { size: '1 GiB' });
  await see(/no room/i);
  await click('Cancel');
  await ask('Resize rootfs', { size: '15 LEBs' });
  await see(/holds a UBIFS of \d+ LEBs, which Linux could not mount from 15/);
  await click('Cancel');

  await edit('Replace kernel', { content: newKernel });
  await edit('Remove log');
  await edit('Resize rootfs', { size: '40 LEBs' });
  await edit('Rename settings', { name: 'config' });
  await edit('Add a volume', { name: 'extra', type: 'static', content: added });
}

/** Every kind of edit of files. `folder` is for scratch files. */
export async function editFiles({ page, view, walk, append, ask, edit, see, click, drop, settle }, folder) {
  await view('Files');
  await walk('etc', 'dos.ini');
  await append('c=2\n');
  await walk('hostname');
  await append(
    'renamed, and renamed, and renamed, and renamed, and renamed, and renamed, and renamed, and renamed, and renamed, and renamed, and renamed\n',
  );
  await ask('Rename', { name: 'fstab' });
  await page
    .getByRole('dialog')
    .getByText(/exists/)
    .waitFor();
  await click('Cancel');
  await edit('Rename', { name: '/www/name' });
  await page.getByRole('heading', { name: 'name', exact: true }).waitFor();
  await edit('Mode and owner', { mode: '4750', owner: '7:8' }, 'Change');
  await see('rwsr-x---');
  await edit('New', { kind: 'folder', name: 'made' }, 'Make');
  await walk('made');
  await see('There is nothing here.');
  await edit('New', { kind: 'link', name: 'up', target: '../name' }, 'Make');
  await edit('New', { name: 'empty' }, 'Make');
  await see('An empty file.');
  mkdirSync(join(folder, 'dropped/inner'), { recursive: true });
  writeFileSync(join(folder, 'dropped/inner/added'), added);
  await drop('.folder', join(folder, 'dropped'));
  await page.getByRole('button', { name: 'dropped' }).waitFor();
  await settle();
  await click('rootfs');
  await walk('bin');
  await see('busybox');
  await edit('Delete');
}

/** A script for the lab that shows what `editFiles` did under /mnt, and its output. */
export const FILE_EDITS = {
  script: `cd /mnt; echo *; cut -c-15 www/made/up; stat -c '%a %u:%g' www/name; stat -c %s www/made/empty
    sha256sum etc/dos.ini www/made/dropped/inner/added | cut -c-64; cd /`,
  lines: [
    'etc net www',
    'weather-station',
    'renamed, and re',
    '4750 7:8',
    '0',
    sha(`${files['etc/dos.ini']}c=2\r\n`),
    sha(added),
  ],
};

/** Linux attaches the dump, and finds just what `editFiles` and `editVolumes` did. */
export function expectLinuxToSeeEdits(dump) {
  const { stdout, alarms } = runInLab(
    `chip nand-2k 128 >/dev/null; load edited.bin >/dev/null; ubiattach -m 0 -O 512 >/dev/null
     for volume in /sys/class/ubi/ubi0_*; do echo $(cat $volume/{name,type,reserved_ebs}); done
     sha256sum /dev/ubi0_0 /dev/ubi0_3 | cut -c-64
     mount -t ubifs ubi0:rootfs /mnt; ${FILE_EDITS.script}; echo more >/mnt/new; umount /mnt`,
    { 'edited.bin': dump },
  );
  expect(alarms).toEqual([]);
  expect(stdout.trim().split(/\r?\n/)).toEqual([
    'kernel static 24',
    'rootfs dynamic 40',
    'config dynamic 4',
    'extra static 1',
    sha(newKernel),
    sha(added),
    ...FILE_EDITS.lines,
  ]);
}
