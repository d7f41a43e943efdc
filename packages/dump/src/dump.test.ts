import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LAYOUT_VOLUME_ID } from '@ubi/media';
import { buildSync } from 'esbuild';
import { describeVolume, emulateChip, listFolder, openDump, openFileSystem } from './index.ts';
import { deviceWith, imageWith, LEB, passwdOf, ubifsWith } from './testing/dumps.ts';

const root = { name: 'rootfs', data: ubifsWith('root') };
const bundle = (contents, platform) =>
  buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    ...{ bundle: true, format: 'esm', platform, conditions: ['ubi-source'], write: false },
  }).outputFiles[0].text;

async function opened(input, options = {}) {
  const reasons = [];
  const dump = await openDump(input, { ...options, onWarning: (_, reason) => reasons.push(reason) });
  return { dump, reasons };
}

test("the README's five lines get a file out of a dump", async () => {
  const [, code] = /^```ts\n(.*?)\n```/ms.exec(
    readFileSync(new URL('../README.md', import.meta.url), 'utf8'),
  );
  expect(code.split('\n')).toHaveLength(5);
  const cwd = mkdtempSync(join(tmpdir(), 'ubi-test-'));
  try {
    writeFileSync(join(cwd, 'dump.bin'), await imageWith([root]));
    writeFileSync(join(cwd, 'example.mjs'), bundle(code, 'node'));
    expect(execFileSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8' })).toBe('root\n');
  } finally {
    rmSync(cwd, { recursive: true });
  }
});

test('all of it bundles for a browser, and reading alone bundles no attached device', () => {
  expect(bundle("export * from '@ubi/dump';", 'browser')).toContain('volumeAdded');
  expect(bundle("export { openDump } from '@ubi/dump';", 'browser')).not.toContain('volumeAdded');
});

test.each([
  ['bytes', (bytes) => bytes],
  ['an ArrayBuffer', (bytes) => new Uint8Array(bytes).buffer],
  ['a Blob', (bytes) => new Blob([bytes])],
])('a bare UBIFS and an image give their files alike, from %s', async (_, wrap) => {
  for (const [bytes, isBare] of [
    [root.data, true],
    [await imageWith([{ name: 'boot' }, root]), false],
  ]) {
    const { dump, reasons } = await opened(wrap(bytes));
    expect([await dump.isBare(), await passwdOf(await dump.fileSystem()), reasons]).toEqual([
      isBare,
      'root',
      [],
    ]);
  }
});

test('what is no file is refused at the door', async () => {
  for (const input of ['dump.bin', undefined, Promise.resolve(root.data)])
    await expect(openDump(input)).rejects.toMatchObject({ reason: 'bad-input' });
});

test('a bare UBIFS is found at an offset, and has neither images nor volumes', async () => {
  const dump = await openDump(Buffer.concat([Buffer.alloc(100, 1), root.data]), { offset: 100 });
  expect(await passwdOf(await dump.fileSystem())).toBe('root');
  await expect(dump.fileSystem({ volume: 'rootfs' })).rejects.toMatchObject({ reason: 'bare-file-system' });
  await expect(dump.images()).rejects.toMatchObject({ reason: 'not-ubi' });
});

test('of several file systems none is guessed, and a name, an id or an image picks one', async () => {
  const first = await imageWith([root, { name: '../up', data: ubifsWith('up') }]);
  const second = await imageWith([{ ...root, data: ubifsWith('second') }], { imageSequence: 2 });
  const bytes = Buffer.concat([first, second]);
  const dump = await openDump(bytes);
  await expect(dump.fileSystem()).rejects.toMatchObject({
    reason: 'several-file-systems',
    message: expect.stringContaining('`image` 0 `volume` "../up", `image` 1 `volume` rootfs'),
  });
  expect((await dump.fileSystems()).map(({ folder }) => folder)).toEqual([
    '0-rootfs',
    '0-_._up~1',
    '1-rootfs',
  ]);
  for (const volume of ['../up', 1, '1'])
    expect(await passwdOf(await dump.fileSystem({ volume }))).toBe('up');
  expect(await passwdOf(await (await openDump(bytes, { image: 1 })).fileSystem())).toBe('second');
  await expect(dump.fileSystem({ volume: 'nope' })).rejects.toMatchObject({ reason: 'no-such-volume' });
});

test('a damaged volume is listed without content, and named when files are read beside it', async () => {
  const whole = await imageWith([root, { name: 'old', type: 'static', data: ubifsWith('old') }]);
  const { dump, reasons } = await opened(whole.subarray(0, whole.length - 16384));
  const { volumes } = await (await dump.image()).describe();
  expect(volumes.map(({ content, hasFiles }) => [content?.kind, hasFiles])).toEqual([
    ['ubifs', true],
    [undefined, false],
  ]);
  await dump.fileSystem();
  await dump.fileSystem();
  expect(reasons).toEqual(['damaged-volume']);
  await expect(dump.fileSystem({ volume: 'old' })).rejects.toMatchObject({ reason: 'not-ubifs' });
});

test('a UBIFS for other LEBs is read, with a warning and a finding that Linux would not mount it', async () => {
  const { dump, reasons } = await opened(await imageWith([root], { subPageSize: 256 }));
  expect([await passwdOf(await dump.fileSystem()), reasons]).toEqual(['root', ['would-not-mount']]);
  const { findings } = await (await dump.image()).check();
  expect(findings.at(-1)).toMatchObject({ severity: 'damage', reason: 'would-not-mount', volumeId: 0 });
});

test.each([
  [false, ['would-not-mount']],
  [true, []],
])('a volume smaller than its UBIFS, with autoresize %s, is warned of as %j', async (autoresize, wanted) => {
  const data = root.data.subarray(0, 9 * LEB);
  const image = await (await openDump(await imageWith([{ name: 'cut', lebs: 9, data, autoresize }]))).image();
  expect((await image.describe()).warningReasons).toEqual(wanted);
});

test('a chip is read as a file is, and so is a volume of a running device', async () => {
  const { flash, device } = await deviceWith([root]);
  const dump = await openDump(flash.snapshot());
  expect(await passwdOf(await dump.fileSystem())).toBe('root');
  expect((await emulateChip(await dump.image())).dump()).toEqualBytes(flash.dump());

  const volume = await device.openVolume('rootfs');
  const { fs, warnings } = await openFileSystem(volume);
  expect([await passwdOf(fs), warnings]).toEqual(['root', []]);
  expect(await describeVolume(volume.info(), volume)).toMatchObject({ name: 'rootfs', hasFiles: true });
  expect(await listFolder(fs, '/etc')).toMatchObject({
    entries: [{ name: 'passwd', stat: { size: 4 } }],
    damage: [],
  });
  expect(await listFolder(fs, '/etc', { limit: 0 })).toEqual({ entries: [], damage: [], next: 0 });
});

test.each([
  [true, 'warning'],
  [false, 'damage'],
])('a flip in a copy of the volume table, with correctable %s, is a %s', async (correctable, severity) => {
  const { flash, device } = await deviceWith([]);
  await device.detach();
  const dump = await openDump(flash);
  const isTable = ({ state, vid }) => state === 'used' && vid.volumeId === LAYOUT_VOLUME_ID;
  flash.flipBits((await dump.image()).ubi.blocks().find(isTable).block, 2000, { correctable });
  expect(await (await dump.image()).check()).toMatchObject({
    healthy: correctable,
    findings: [{ severity, reason: 'table-copy', repairable: true }],
  });
});
