import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { openDump } from '@ubi/dump';
import { buildImage, openImage } from '@ubi/image';
import { dist, launch, staticHost, ubiServe, visit } from './testing/browser.ts';
import { kernel, noise, PEB_SIZE, usedChip, writeHugeDump } from './testing/images.ts';
import {
  browseFiles,
  editFiles,
  editVolumes,
  expectLinuxToSeeEdits,
  goToOffset,
  inspectBlocks,
  kernelBlock,
} from './testing/tour.ts';

let browser, folder, dump, user;

function write(name, bytes) {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'ubi-page-'));
  [browser, dump] = await Promise.all([launch(), usedChip(folder, { compressor: 'zstd' })]);
});
afterEach(async () => {
  await user.page.close();
  expect(user.faults).toEqual([]);
});
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

describe('as static files', () => {
  let host;
  beforeAll(async () => void (host = await staticHost()));
  beforeEach(async () => void (user = await visit(browser, host.url)));
  afterAll(() => host.close());

  test('shows blocks, findings, volumes and files, and uploads nothing', async () => {
    await user.open(write('chip.bin', dump));
    await inspectBlocks(user, dump);
    await browseFiles(user);
    const own = /^GET \/some\/where\/(|page\.(js|css)|worker\.js|icon\.svg|api\/v1\/limits)$/;
    expect(host.requests.filter((request) => !own.test(request))).toEqual([]);
  });

  test('saves an edited image that Linux attaches, and leaves the file alone', async () => {
    const path = write('chip.bin', dump);
    await user.open(path);
    await editFiles(user, folder);
    await editVolumes(user);
    await user.edit('Remove rootfs');
    await user.click('Undo');
    await user.see('14 changes, not saved');
    await user.settle();
    await user.click('14 changes, not saved');
    await user.see('Renamed /etc/hostname to /www/name in "rootfs"');
    await user.see('Renamed the volume "settings" to "config"');
    await user.click('Done');
    user.page.once('dialog', (question) => question.dismiss());
    await user.click('Close');
    const { name, bytes } = await user.download('Save image');
    expect(name).toBe('chip-edited.bin');
    expectLinuxToSeeEdits(bytes);
    expect(readFileSync(path)).toEqualBytes(dump);
  });

  test('edits one of several images, and no other byte', async () => {
    const parts = [];
    const volumes = [{ name: 'rescue', type: 'static', data: kernel }];
    const rescue = buildImage({ pebSize: PEB_SIZE, pageSize: 2048, imageSequence: 7, volumes });
    await rescue.writeTo((chunk) => parts.push(Buffer.from(chunk)));
    await user.open(write('two.bin', Buffer.concat([dump, ...parts])));
    await user.page.getByRole('combobox', { name: 'Image' }).selectOption('1');
    await user.see('Image to flash');
    await user.view('Volumes');
    await user.edit('Rename rescue', { name: 'spare' });
    const { bytes } = await user.download('Save image');
    expect(bytes.subarray(0, dump.length)).toEqualBytes(dump);
    expect((await openImage(bytes, { image: 1 })).info().volumes).toMatchObject([{ name: 'spare' }]);
  });

  test('explains a bad file, and leads from a finding to its block', async () => {
    await user.choose(write('noise.bin', noise(300_000)));
    await user.see('Opening noise.bin failed');
    expect(await user.page.getByRole('alert').innerText()).toMatch(/no UBI/i);
    await user.choose(write('empty.bin', ''));
    await user.see('Opening empty.bin failed');

    const damaged = dump.slice();
    damaged[kernelBlock(dump) * PEB_SIZE + 512 + 13] ^= 0x10;
    await user.open(write('damaged.bin', damaged));
    await user.view('Check');
    await user.see('The image is damaged');
    await user
      .button(`Block ${kernelBlock(dump)}`)
      .first()
      .click();
    await user.see('Damaged: its magic number or CRC is wrong.');
  });

  test('reads a file as its settings say', async () => {
    await user.page.getByText('Settings, for a file').click();
    await user.page.getByLabel('Length').fill('half');
    await user.choose(write('chip.bin', dump));
    await user.see('The setting "Length" is "half"');
    await user.page.getByLabel('Length').fill('15 MiB');
    await user.open(join(folder, 'chip.bin'));
    await user.see('120 × 128 KiB');
  });

  test('edits and checks a bare UBIFS', async () => {
    await user.choose(join(folder, 'root.ubifs'));
    await user.see('no UBI around it');
    await user.entry('etc');
    await user.entry('hostname');
    await user.append('edited');
    const { bytes } = await user.download('Save image');
    const fs = await (await openDump(bytes)).fileSystem();
    expect(await fs.readFile('/etc/hostname')).toEqualBytes(Buffer.from('weather-station\nedited'));
    await user.view('Check');
    await user.see('Linux would mount this UBIFS');
  });

  test('names its own controls, and warns of an update that empties a volume', async () => {
    await user.open(write('chip.bin', dump));
    await user.view('Details');
    await user.see('Set that with "Page size"');
    await user.view('Volumes');
    await user.edit('Replace settings', { content: Buffer.alloc(0) });
    await user.see('volume "settings" is now empty');
  });

  test('works by keyboard alone', async () => {
    const { page, see, focused } = user;
    async function tabTo(name) {
      for (let presses = 0; !(await focused()).startsWith(name); presses++) {
        expect(presses).toBeLessThan(60);
        await page.keyboard.press('Tab');
      }
    }
    const picker = page.waitForEvent('filechooser');
    await tabTo('Choose a file');
    await page.keyboard.press('Enter');
    await (await picker).setFiles(write('chip.bin', dump));
    await see('Download as tar');
    await user.settle();
    expect(await focused()).not.toBe('nothing');
    await tabTo('etc');
    await page.keyboard.press('Enter');
    await see('inittab');
    expect(await focused()).toBe('Up one folder');
    await tabTo('fstab');
    await page.keyboard.press('Enter');
    await user.button('Edit').waitFor();
    await tabTo('Edit');
    await page.keyboard.press('Enter');
    await page.getByRole('textbox', { name: 'Text of fstab' }).waitFor();
    await page.keyboard.type('#');
    await page.keyboard.press('Control+s');
    await user.button('Edit').waitFor();
    await user.settle();
    expect(await focused()).toBe('Edit');
    await tabTo('Undo');
    await page.keyboard.press('Enter');
    await user.button('Undo').waitFor({ state: 'detached' });
    await user.settle();
    expect(await focused()).toBe('Files');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('ArrowRight');
    await tabTo('Block map');
    await page.keyboard.press('End');
    await see('Block 127:');
    await tabTo('Blocks');
    await page.keyboard.press('ArrowLeft');
    await tabTo('Rename log');
    await page.keyboard.press('Enter');
    await page.getByRole('dialog').waitFor();
    await page.keyboard.press('Control+A');
    await page.keyboard.type('journal\n');
    await see('1 change, not saved');
    await user.settle();
    expect(await focused()).toBe('Rename journal');
  });

  test('follows the system into the dark, and switches back', async () => {
    const ground = () => user.page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await ground();
    await user.page.emulateMedia({ colorScheme: 'dark' });
    expect(await ground()).not.toBe(light);
    await user.click('Switch between light and dark');
    expect(await ground()).toBe(light);
  });

  test('levels the wear of the demo chip, and recovers from a pulled plug', async () => {
    await user.click('Try the demo chip');
    await user.click('Run the workload');
    await user.see('Wear levelling has begun');
    await user.page.locator('.moves line').first().waitFor({ state: 'attached' });
    await user.click('Pull the plug');
    await user.see('The power failed halfway through a write');
    await user.view('Check');
    await user.see('a change of a LEB that was cut short');
    await user.click('Power on');
    await user.see(/Recovered: all 128 LEBs read back right.*old content/);
  });

  test('opens 1 GiB in slices, with progress and a way out, and moves over its 32,768 blocks without drawing', async () => {
    const { page } = user;
    await writeHugeDump(join(folder, 'huge.bin'));
    await user.choose(join(folder, 'huge.bin'));
    await page.locator('progress[value]').waitFor();
    await page.keyboard.press('Escape');
    await user.settle();
    expect(await page.getByRole('tablist').or(page.getByRole('alert')).count()).toBe(0);
    await user.choose(join(folder, 'huge.bin'));
    await user.see('32,768 × 32 KiB');
    await user.settle();

    await page.evaluate(
      () => (CanvasRenderingContext2D.prototype.fillRect = () => console.error('It drew.')),
    );
    await page.getByRole('application').press('End');
    await user.see('Block 32767: free, erase count 767');
    await page.getByRole('application').click({ position: { x: 1, y: 1 } });
    await user.see('Block 0: used, Volume table LEB 0');
    expect(await page.locator('*').count()).toBeLessThan(800);

    await user.view('Volumes');
    await user.click('Bytes data');
    await page.getByRole('group', { name: 'Bytes' }).press('End');
    await user.see('1e45fff0 07 07');
    await goToOffset(page, '0x10000010');
    await user.see('10000010 07 07');
    await page.getByRole('group', { name: 'Bytes' }).hover();
    await page.mouse.wheel(0, -20);
    await user.see('10000000 07 07');

    const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
    const peakKiB = ({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]);
    expect(Math.max(...processInfo.map(peakKiB))).toBeLessThan(512 * 1024);
  });
});

test('opens a dropped file when the page itself is opened from disk', async () => {
  user = await visit(browser, pathToFileURL(join(dist, 'index.html')).href);
  await user.drop('.drop-zone', write('chip.bin', dump));
  await user.entry('etc');
  await user.entry('hostname');
  await user.append('from disk');
  await user.see('1 change, not saved');
});

describe('from the server', () => {
  let server;
  beforeAll(async () => {
    mkdirSync(join(folder, 'served'));
    for (const name of ['viewed.bin', 'edited.bin']) write(`served/${name}`, dump);
    server = await ubiServe(join(folder, 'served'));
  });
  afterAll(() => server?.stop());
  const line = (name) => user.page.getByRole('listitem', { name });

  test('shows blocks, findings, volumes and files, and takes the token out of the address', async () => {
    user = await visit(browser, server.link);
    await user.click('View', line('viewed.bin'));
    expect(user.page.url()).toBe(server.url);
    await inspectBlocks(user, dump);
    await browseFiles(user);
    await user.entry('www');
    await user.see('50% #1');
    await user.page.reload();
    await user.see('50% #1');
    await user.click('Open a copy');
    await user.page.getByRole('radio', { name: 'salvaged' }).waitFor();
  });

  test('edits an image in place, which Linux attaches', async () => {
    user = await visit(browser, server.link);
    await user.click('Open to edit', line('edited.bin'));
    await editFiles(user, folder);
    await editVolumes(user);
    const { bytes } = await user.download('Save image');
    expect(readFileSync(join(folder, 'served/edited.bin'))).toEqualBytes(bytes);
    expectLinuxToSeeEdits(bytes);
  });

  test("asks for the token, follows others' changes, and still starts its worker", async () => {
    user = await visit(browser, server.url);
    await user.page.getByLabel('Token').fill('wrong');
    await user.click('Connect');
    await user.see('does not accept');
    await user.page.getByLabel('Token').fill(server.token);
    await user.click('Connect');
    const listening = user.page.waitForResponse(/\/events$/);
    await user.click('New emulated chip');
    await fetch((await listening).url().replace('events', 'volumes'), {
      method: 'POST',
      headers: { authorization: `Bearer ${server.token}`, 'content-type': 'application/json' },
      body: JSON.stringify({ name: 'from-a-rig', lebs: 2 }),
    });
    await user.view('Volumes');
    await user.see('from-a-rig');
    await user.click('Close');
    await user.click('Try the demo chip');
    await user.see('Five volumes on fresh NAND');
  });
});
