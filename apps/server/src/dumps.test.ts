// The server opens what the command opens.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { filesOf, textOf, ubifsOf } from '../../../packages/dump/src/testing/files.ts';
import { zipSync } from '../../../packages/dump/src/testing/wrappings.ts';
import { NUMBERS, squashfsImage } from '../../../packages/squashfs/src/testing/images.ts';
import { CHIP, compact, dump, noise, rawWithFlips } from './testing/images.ts';
import { folderWith, start } from './testing/server.ts';

const D = 'devices/0';
const F = `${D}/volumes/root/files`;
const [KEY, AUTH_KEY] = [noise(64, 'key'), noise(32, 'auth')];
const TREE = [{ path: 'f', type: 'file', content: 'old' }];
const NEW = Buffer.from('new');
let api, dir, plain;

const root = async (options) => [{ name: 'root', lebs: 40, data: await ubifsOf(TREE, options) }];
const attach = (body) => api.call('POST', 'devices', body);

beforeAll(async () => {
  plain = await dump(64, await root());
  const raw = { ecc: 'linux-bch4', pebSize: 16384, pageSize: 512, blockCount: 64 };
  dir = folderWith({
    'a.bin.gz': gzipSync(plain),
    'stored.zip': zipSync({ a: plain, b: plain }, { level: 0 }),
    'deflated.zip': zipSync({ a: await compact([]), b: await compact([]) }),
    'two.zip': zipSync({ 'a.bin': await compact([]), 'in/b.bin': plain }),
    'bomb.gz': gzipSync(Buffer.alloc(3 << 20)),
    'notes.gz': gzipSync('No image.'),
    'raw.bin': await rawWithFlips(await root(), raw),
    'squash.bin': await compact([{ name: 'root', lebs: 20, data: squashfsImage('xz') }]),
    'encrypted.bin': await dump(64, await root({ keys: [KEY], policyVersion: 2 })),
    'authenticated.bin': await dump(64, await root({ authKey: AUTH_KEY })),
  });
  api = await start(dir, { limits: { unpackedBytes: 2 << 20 } });
});
afterEach(async () => {
  for (const { number } of (await api.must('GET', 'devices')).devices)
    await api.must('DELETE', `devices/${number}`);
  expect([api.log(), readdirSync(api.temporary)]).toEqual(['', []]);
});

test('reads a packed dump, and edits the copy that "output" names', async () => {
  expect((await attach({ path: 'a.bin.gz' })).body).toMatchObject({
    wrappings: [{ kind: 'gzip' }],
    readOnlyReason: expect.stringContaining('"output"'),
  });
  expect(String(await api.must('GET', `${F}/f`))).toBe('old');
  expect((await api.call('PUT', `${F}/f`, NEW)).refusal).toBe('403 EROFS read-only');
  const { bytes, headers } = await api.get(`${D}/image`);
  expect(bytes).toEqualBytes(plain);
  expect(headers['content-disposition']).toContain('"a.bin"');

  expect((await attach({ path: 'a.bin.gz', output: 'copy.bin' })).body).toMatchObject({
    path: 'copy.bin',
    readOnly: false,
  });
  await api.must('PUT', 'devices/1/volumes/root/files/f', NEW);
  expect(await textOf(await filesOf(readFileSync(join(dir, 'copy.bin'))), '/f')).toBe('new');
  expect(readFileSync(join(dir, 'a.bin.gz'))).toEqualBytes(gzipSync(plain));
});

test('"image" picks among the dumps that an archive holds uncompressed', async () => {
  expect((await attach({ path: 'deflated.zip', image: 1 })).refusal).toMatch('several-members');
  expect((await attach({ path: 'stored.zip', image: 1 })).body).toMatchObject({ image: 1, readOnly: true });
  expect(String(await api.must('GET', `${F}/f`))).toBe('old');
});

test.each([
  ['two.zip', 'in/b.bin'],
  ['stored.zip', 'b'],
])('"member" picks a dump of %s, to read or to edit as a copy', async (path, member) => {
  expect((await attach({ path, member: 'none' })).refusal).toMatch('no-such-member');
  expect((await attach({ path, member })).body).toMatchObject({
    wrappings: [{ kind: 'zip', member }],
    readOnly: true,
  });
  expect(await api.must('GET', `${D}/image`)).toEqualBytes(plain);
  expect((await attach({ path, member })).refusal).toMatch('already-attached');
  const output = `${path}.bin`;
  await api.must('POST', 'devices', { path, member, output });
  await api.must('PUT', 'devices/1/volumes/root/files/f', NEW);
  expect(await textOf(await filesOf(readFileSync(join(dir, output))), '/f')).toBe('new');
  expect(String(await api.must('GET', `${F}/f`))).toBe('old');
});

test('makes no copy outside the folder, over a file, or of what it could not edit', async () => {
  const outside = folderWith();
  mkdirSync(join(dir, 'links'));
  symlinkSync(outside, join(dir, 'links/folder'));
  symlinkSync(join(outside, 'new'), join(dir, 'links/file'));
  const before = readdirSync(dir);
  for (const [refusal, body] of [
    ['403 EACCES outside-folder', { output: '../new' }],
    ['403 EACCES outside-folder', { output: 'links/folder/new' }],
    ['409 EEXIST exists', { output: 'links/file' }],
    ['409 EEXIST exists', { output: 'raw.bin' }],
    ['409 EEXIST exists', { output: '.' }],
    ['404 ENOENT no-such-file', { output: 'no/new' }],
    ['403 EROFS wrapped', { readOnly: false }],
    ['422 EINVAL not-ubi', { path: 'notes.gz', output: 'new' }],
    ['413 EFBIG too-large-unpacked', { path: 'bomb.gz', output: 'new' }],
  ]) {
    expect([body, (await attach({ path: 'a.bin.gz', ...body })).refusal]).toEqual([body, refusal]);
  }
  expect([readdirSync(dir), readdirSync(outside)]).toEqual([before, []]);
});

test('reads a raw dump through the code that it finds or is given', async () => {
  const { info } = await api.must('POST', 'devices', { path: 'raw.bin' });
  expect(info.ecc.strength).toBe(4);
  await api.must('DELETE', D);
  expect((await attach({ path: 'raw.bin', ecc: 'nonsense' })).status).toBe(400);
  await api.must('POST', 'devices', { path: 'raw.bin', ecc: info.ecc.layout });
  expect((await api.call('PUT', `${F}/f`, NEW)).headers['ubi-warning-reasons']).toContain('flips-remain');
  expect(await api.must('GET', `${F}/f`)).toEqualBytes(NEW);
});

test('reads and checks SquashFS, and refuses to edit it', async () => {
  await api.must('POST', 'devices', { path: 'squash.bin' });
  expect(await api.must('GET', `${F}/etc/deep/numbers`)).toEqualBytes(NUMBERS);
  expect((await api.must('GET', F)).entries.map(({ name }) => name)).toContain('etc');
  expect((await api.must('GET', `${F}/etc?format=tar`)).includes(NUMBERS)).toBe(true);
  expect((await api.must('GET', `${D}/check`)).fileSystems).toMatchObject([{ healthy: true }]);
  expect((await api.call('PUT', `${F}/f`, NEW)).refusal).toBe('403 EROFS squashfs-read-only');
});

test.each([
  ['encrypted.bin', (key) => ({ keys: [key] }), KEY],
  ['authenticated.bin', (authKey) => ({ authKey }), AUTH_KEY],
])('edits %s only with its key, and repeats that nowhere', async (path, given, key) => {
  const text = key.toString('hex');
  const answers = [];
  const call = async (...request) => (answers.push(await api.call(...request)), answers.at(-1));
  for (const wrong of [{}, given(`00${text.slice(2)}`)]) {
    await call('POST', 'devices', { path, ...wrong });
    expect((await call('PUT', `${F}/f`, NEW)).body).toMatchObject({ status: 422, code: 'ENOKEY' });
    await call('GET', `${D}/check`);
    await api.must('DELETE', D);
  }
  for (const body of [{ path, keys: text }, { path, authKey: [text] }, Buffer.from(`{ "keys": [x${text}] }`)])
    expect((await call('POST', 'devices', body, { 'content-type': 'application/json' })).status).toBe(400);

  await call('POST', 'devices', { path, ...given(text) });
  expect((await call('PUT', `${F}/f`, NEW)).status).toBe(204);
  expect((await call('GET', `${F}/f`)).bytes).toEqualBytes(NEW);
  expect((await call('GET', `${D}/check`)).body.fileSystems).toMatchObject([
    { healthy: true, unchecked: [] },
  ]);
  const volume = await api.must('GET', `${D}/volumes/root/content`);
  await call('POST', 'devices', { chip: CHIP, ...given(text) });
  await api.must('POST', 'devices/1/volumes', { name: 'root', lebs: 40 });
  await api.must('PUT', 'devices/1/volumes/root/content', volume);
  await api.must('PATCH', 'devices/1/volumes/root/files/f', { path: 'g' });
  expect(await api.must('GET', 'devices/1/volumes/root/files/g')).toEqualBytes(NEW);
  for (const url of ['devices', `${D}/volumes`, F]) await call('GET', url);

  const said = answers.map(({ bytes, headers }) => `${bytes} ${JSON.stringify(headers)}`).join();
  for (const part of [text.slice(2, 12), text.slice(-10), key.toString('base64').slice(0, 10)])
    expect(said).not.toContain(part);
});
