// The whole job, in the build that is one file: drop a dump, edit a file, save, and have Linux mount the result.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { countFlips, openDump } from '@ubi/dump';
import { runInLab } from '@ubi/kernel-lab';

import { ubifsOf } from '../../../packages/dump/src/testing/files.ts';
import { dump as dumpOf } from '../../server/src/testing/images.ts';
import { dist, launch, ubiServe, visit } from './testing/browser.ts';
import { noise, usedChip, wornRawDump } from './testing/images.ts';

const SELF_CHECKS =
  'for check in chk_general chk_index chk_lprops chk_fs; do echo 1 >/sys/kernel/debug/ubifs/$check; done';
let browser, folder, plain, user, requests;

function write(name, bytes) {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'ubi-page-'));
  copyFileSync(join(dist, 'ubi.html'), join(folder, 'ubi.html'));
  [browser, plain] = await Promise.all([launch(), usedChip(folder, { compressor: 'zlib', changes: 20 })]);
});
beforeEach(async () => {
  user = await visit(browser, pathToFileURL(join(folder, 'ubi.html')).href, { offline: true });
  requests = [];
  user.page.on(
    'request',
    (request) => /^(blob|data):|ubi\.html$/.test(request.url()) || requests.push(request.url()),
  );
});
afterEach(async () => {
  await user.page.close();
  expect([...user.faults, ...requests]).toEqual([]);
});
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

test('a gzipped raw dump with flips is edited and saved without them, and Linux shows the edit', async () => {
  const worn = await wornRawDump(plain);
  await user.drop('.drop-zone', write('raw.bin.gz', gzipSync(worn, { level: 1 })));
  await user.see('linux-bch8');
  await user.view('Blocks');
  await user.page.getByRole('radio', { name: 'flips' }).check();
  await user.page.getByRole('group', { name: 'Legend' }).getByText('13–15 flips').waitFor();
  await user.view('Files');
  await user.walk('etc', 'hostname');
  await user.append('edited in a browser\n');
  const { name, bytes } = await user.download('Save image');
  await user.see(/It is rid of [\d,]+ flipped bits/);

  expect({ name, size: bytes.length }).toEqual({ name: 'raw-edited.bin', size: worn.length });
  const blocks = await countFlips(await (await openDump(bytes)).image());
  expect(blocks.map(({ flips, uncorrectable }) => flips + uncorrectable.length)).toEqual(Array(128).fill(0));
  const { stdout, alarms } = runInLab(
    `chip nand-2k 128 bch=8 >/dev/null; nandwrite -q --noecc --oob --skip-all-ffs /dev/mtd0 saved.bin
     ubiattach -m 0 -O 512 >/dev/null; ${SELF_CHECKS}
     mount -t ubifs ubi0:rootfs /mnt; cat /mnt/etc/hostname; echo more >/mnt/new; umount /mnt
     cat /dev/ubi0_0 >/dev/null; cat /sys/class/mtd/mtd0/{corrected_bits,ecc_failures}`,
    { 'saved.bin': bytes },
  );
  expect(alarms).toEqual([]);
  expect(stdout.trim().split(/\r?\n/)).toEqual(['weather-station', 'edited in a browser', '0', '0']);
});

describe('a dump that Linux encrypted', () => {
  const key = noise(64, 5);
  let dump;
  beforeAll(() => {
    const script = `chip nand-2k 128; ubiformat -q -y -O 512 /dev/mtd0; ubiattach -m 0 -O 512; ubimkvol /dev/ubi0 -N data -S 40
      mount -t ubifs ubi0:data /mnt; mkdir /mnt/vault; keys encrypt /mnt/vault xts 3 <key
      echo secret >/mnt/vault/note; umount /mnt; ubidetach -m 0; dump made.bin`;
    dump = runInLab(script, { key }).files['made.bin'];
  });

  test('asks for its key, is edited and saved, and Linux shows the edit', async () => {
    await user.drop('.drop-zone', write('locked.bin', dump));
    await user.entry('vault');
    await user.click('Unlock with a key');
    await user.page.getByLabel('Keys', { exact: true }).fill(key.toString('hex'));
    expect(await user.violations()).toEqual([]);
    await user.click('Unlock');
    await user.settle();
    await user.entry('note');
    await user.append('typed in the clear\n');
    const { bytes } = await user.download('Save image');

    expect(bytes.includes('typed in the clear')).toBe(false);
    const stored = await user.page.evaluate(() => JSON.stringify([localStorage, sessionStorage, location]));
    expect(stored).not.toContain(key.toString('hex'));
    const { stdout, alarms } = runInLab(
      `chip nand-2k 128 >/dev/null; load saved.bin >/dev/null; ubiattach -m 0 -O 512 >/dev/null; ${SELF_CHECKS}
       mount -t ubifs ubi0:data /mnt; keys unlock /mnt <key; cat /mnt/vault/note; umount /mnt`,
      { 'saved.bin': bytes, key },
    );
    expect(alarms).toEqual([]);
    expect(stdout.trim().split(/\r?\n/)).toEqual(['secret', 'typed in the clear']);
  });

  test('opens with a key file from the start page, here and on the server', async () => {
    async function giveKey({ page }, content) {
      await page.getByText('Keys, for encrypted').click();
      await page.getByLabel('Or a file, for "Keys"').setInputFiles(write('key', content));
    }
    await giveKey(user, key);
    await user.open(write('locked.bin', dump));
    await user.walk('vault', 'note');
    await user.see('secret');

    const server = await ubiServe(folder);
    try {
      const client = await visit(browser, server.link);
      await giveKey(client, `${key.toString('hex')}\n`);
      await client.click('View', client.page.getByRole('listitem', { name: 'locked.bin' }));
      await client.walk('vault', 'note');
      await client.see('secret');
      await client.page.close();
    } finally {
      await server.stop();
    }
  });
});

test('an authenticated UBIFS is read without its key, and edited only with the right one', async () => {
  const authKey = noise(32, 6);
  const data = await ubifsOf([{ path: 'note', type: 'file', content: 'old\n' }], { authKey });
  async function giveKey(key) {
    await user.click('Keys');
    await user.page.getByLabel('Authentication key', { exact: true }).fill(key.toString('hex'));
    await user.click('Unlock');
    await user.settle();
  }
  await user.open(write('signed.bin', await dumpOf(64, [{ name: 'root', lebs: 40, data }])));
  await user.see('Read-only');
  await user.entry('note');
  await user.page.locator('pre', { hasText: 'old' }).waitFor();
  expect(await user.button('Edit').count()).toBe(0);
  await giveKey(noise(32, 7));
  await user.page.getByRole('alert').getByText(/key/).first().waitFor();
  await giveKey(authKey);
  await user.append('new\n');
  const { bytes } = await user.download('Save image');

  const saved = await openDump(bytes, { authKey });
  expect(`${Buffer.from(await (await saved.fileSystem()).readFile('/note'))}`).toBe('old\nnew\n');
  expect(await (await saved.image()).check()).toMatchObject({
    fileSystems: [{ healthy: true, unchecked: [] }],
  });
  const stored = await user.page.evaluate(() => JSON.stringify([localStorage, sessionStorage, location]));
  expect(stored).not.toContain(authKey.toString('hex'));
});

test('an open editor neither brings back what was undone, nor loses what was typed', async () => {
  const { page } = user;
  const editor = page.getByRole('textbox', { name: /^Text of/ });
  await user.open(write('chip.bin', plain));
  await user.walk('etc', 'hostname');
  await user.append('undone');
  await user.click('Edit');
  await editor.getByText('undone').waitFor();
  await user.click('Undo');
  await editor.filter({ hasNotText: 'undone' }).waitFor();
  await user.settle();

  await editor.press('Control+End');
  await page.keyboard.type('typed');
  await user.drop('.editor', write('hostname', 'uploaded\n'));
  await user.see('The file has changed since you began to type');
  await user.view('Volumes');
  await user.edit('Remove rootfs');
  expect(`${(await user.download('Download your text')).bytes}`).toBe('weather-station\ntyped');
  await user.click('Dismiss', page.getByRole('alert').filter({ hasText: 'What you typed' }));

  await user.click('Undo');
  await user.view('Files');
  await page.locator('pre', { hasText: 'uploaded' }).waitFor();
  await user.type('discarded');
  page.once('dialog', (question) => question.accept());
  await user.click('Undo');
  await page.locator('pre', { hasText: 'weather-station' }).waitFor();
  expect(await page.getByText('What you typed').count()).toBe(0);
});

test('asks which dump of an archive is meant, and shows a SquashFS as read-only', async () => {
  execFileSync('mksquashfs', [join(folder, 'root-zlib'), join(folder, 'root.sqfs'), '-comp', 'xz', '-quiet']);
  execFileSync('zip', ['-0qj', join(folder, 'both.zip'), write('chip.bin', plain), write('old.bin', plain)]);
  await user.choose(join(folder, 'both.zip'));
  await user.click('old.bin');
  await user.see('128 × 128 KiB');
  await user.drop('.top', join(folder, 'root.sqfs'));
  await user.see('Read-only');
  await user.walk('etc', 'hostname');
  await user.see('weather-station');
  expect(await user.button('Edit').or(user.button('New')).count()).toBe(0);
});

test('salvages the files of a dump whose index is lost', async () => {
  const image = await (await openDump(plain)).image();
  const damaged = Buffer.from(plain);
  for (const { vid, position } of image.ubi.blocks())
    if (vid?.volumeId === 1 && [1, 2].includes(vid.leb))
      damaged.fill(0xff, position + 2048, position + 131072);
  await user.open(write('damaged.bin', damaged));
  await user.page.getByRole('alert').waitFor();
  await user.page.getByRole('radio', { name: 'salvaged' }).check();
  await user.walk('etc', 'hostname');
  await user.see('weather-station');
  await user.view('Check');
  await user.see('Linux would not mount the UBIFS in "rootfs"');
});

test('the demo chip has files to edit, undo and undelete, and the manual is at hand', async () => {
  await user.click('Try the demo chip');
  await user.view('Files');
  await user.walk('etc', 'hostname');
  await user.type('typed');
  await user.view('Blocks');
  await user.click('Run the workload');
  await user.see('Wear levelling has begun');
  await user.view('Files');
  await user.click('Apply');
  await user.page.locator('pre', { hasText: 'typed' }).waitFor();
  await user.click('Pause');
  await user.click('Undo');
  await user.page.locator('pre', { hasNotText: 'typed' }).waitFor();
  await user.page.getByRole('radio', { name: 'deleted' }).check();
  await user.page.getByRole('searchbox').fill('notes');
  await user.page.getByRole('button', { name: /notes\.txt/ }).click();
  await user.see('drizzle');
  await user.click('Open as a raw dump');
  await user.see('linux-bch4');

  const [manual] = await Promise.all([
    user.page.waitForEvent('popup'),
    user.page.getByText('Manual').click(),
  ]);
  await manual.getByRole('navigation').getByRole('link', { name: 'Raw dumps' }).click();
  await manual.locator('h2:focus', { hasText: 'Raw dumps' }).waitFor();
});

test('the folder, the tab and the theme survive a reload', async () => {
  const { page } = user;
  const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await user.click('Switch between light and dark');
  const dark = await ground();
  for (const open of [() => user.click('Try the demo chip'), () => user.open(write('chip.bin', plain))]) {
    await open();
    await user.view('Files');
    await user.walk('etc', 'hostname');
    await user.view('Details');
    await user.see('Geometry');
    await page.reload();
    if (await page.evaluate(() => sessionStorage['ubi-whereabouts'].includes('chip.bin'))) {
      await user.see('Open chip.bin again');
      await open();
    }
    await user.see('Geometry');
    await user.view('Files');
    await user.see('weather-station');
    expect(await ground()).toBe(dark);
    await user.click('Close');
  }
});
