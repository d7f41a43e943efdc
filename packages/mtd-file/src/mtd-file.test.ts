import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { openFile, openFileMtd } from './index.ts';
import { lockByMark } from './lock.ts';

const geometry = { blockSize: 4096, pageSize: 512 };
let folder, path;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'mtd-file-'));
  path = join(folder, 'chip');
});
afterEach(() => rmSync(folder, { recursive: true }));

test('creates erased flash, and keeps what is written', async () => {
  const mtd = await openFileMtd(path, { ...geometry, blockCount: 3, create: true });
  await mtd.write(1, 512, new Uint8Array(512).fill(7));
  await mtd.write(2, 0, new Uint8Array(512));
  await mtd.erase(2);
  await mtd.close();
  expect(readFileSync(path)).toEqualBytes(new Uint8Array(3 * 4096).fill(0xff).fill(7, 4608, 5120));
});

test('takes `readonly` for `readOnly`', async () => {
  writeFileSync(path, new Uint8Array(4096));
  await using mtd = await openFileMtd(path, { ...geometry, readonly: true });
  expect(mtd.readOnly).toBe(true);
  expect(() => mtd.erase(0)).toThrow(/read-only/);
  expect(readFileSync(path)).toEqualBytes(new Uint8Array(4096));
});

test('refuses arrays whose length is not in bytes', async () => {
  writeFileSync(path, new Uint8Array(8192));
  await using mtd = await openFileMtd(path, geometry);
  expect(() => mtd.write(0, 0, new Uint16Array(512).fill(1))).toThrow(/must be a Uint8Array/);
  expect(() => mtd.read(0, 0, new Uint16Array(512))).toThrow(/must be a Uint8Array/);
  expect(readFileSync(path)).toEqualBytes(new Uint8Array(8192));
});

test('touches no byte outside its blocks', async () => {
  writeFileSync(path, new Uint8Array(10 + 2 * 4096 + 5));
  const mtd = await openFileMtd(path, { ...geometry, offset: 10 });
  expect(mtd.geometry.blockCount).toBe(2);
  await mtd.erase(0);
  await mtd.erase(1);
  expect(() => mtd.erase(2)).toThrow(/no block 2/);
  expect(() => mtd.write(1, 4096, new Uint8Array(1))).toThrow(/do not lie/);
  await mtd.close();
  expect(readFileSync(path)).toEqualBytes(new Uint8Array(10 + 2 * 4096 + 5).fill(0xff, 10, 10 + 8192));
});

test('refuses a folder, a short file, a write when read-only, and any use after closing', async () => {
  await expect(openFile(folder)).rejects.toMatchObject({ code: 'EISDIR' });
  writeFileSync(path, new Uint8Array(4096));
  await expect(openFileMtd(path, { ...geometry, blockCount: 2 })).rejects.toMatchObject({
    reason: 'file-too-short',
  });
  const file = await openFile(path);
  expect(() => file.write(0, new Uint8Array(1))).toThrow(/read-only/);
  expect(() => file.read(4096, new Uint8Array(1))).toThrow(/ends before/);
  await file.close();
  expect(() => file.read(0, new Uint8Array(1))).toThrow(/closed/);
});

test('refuses a second editor, even through a link, but no reader', async () => {
  const first = await openFile(path, { create: true });
  linkSync(path, `${path}-link`);
  await expect(openFile(`${path}-link`, { write: true })).rejects.toMatchObject({ code: 'EBUSY' });
  await (await openFile(path)).close();
  await first.close();
  await (await openFile(path, { write: true })).close();
});

test('a killed editor blocks nobody and leaves no file behind', async () => {
  const contents = `import { openFile } from './index.ts';
    openFile(process.argv[1], { create: true }).then(() => { console.log('locked'); setInterval(() => {}, 1000); });`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const built = buildSync({
    stdin,
    bundle: true,
    platform: 'node',
    conditions: ['ubi-source'],
    write: false,
  });
  const child = spawn(process.execPath, ['-e', built.outputFiles[0].text, path]);
  try {
    await once(child.stdout, 'data');
    await expect(openFile(path, { write: true })).rejects.toMatchObject({ reason: 'locked' });
  } finally {
    child.kill('SIGKILL');
    await once(child, 'exit');
  }
  await (await openFile(path, { write: true })).close();
  expect(readdirSync(folder)).toEqual(['chip']);
});

test("with no kernel lock, a live process's mark refuses and a dead one's is cleared", () => {
  writeFileSync(path, '');
  writeFileSync(join(folder, `.chip.lock-${spawnSync(process.execPath, ['-e', '0']).pid}`), '');
  lockByMark(path)();
  expect(readdirSync(folder)).toEqual(['chip']);
  writeFileSync(join(folder, `.chip.lock-${process.ppid}`), '');
  expect(() => lockByMark(path)).toThrow(/holds the lock/);
});
