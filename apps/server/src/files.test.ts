import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { filesOf, textOf, ubifsOf } from '../../../packages/dump/src/testing/files.ts';
import { buildUbifs, entry, file } from '../../../packages/ubifs/src/testing/build-ubifs.ts';
import { CHIP, compact, dump, LEB, noise } from './testing/images.ts';
import { folderWith, start } from './testing/server.ts';

const dir = folderWith();
const D = 'devices/0';
const F = `${D}/volumes/root/files`;
const TREE = [
  { path: 'etc', type: 'directory' },
  { path: 'etc/passwd', type: 'file', content: 'root:x:0:0\nwww:x:33:33\n', mode: 0o640 },
  { path: 'etc/link', type: 'symlink', target: 'passwd' },
];
const text = (words) => Buffer.from(words);
const onDisk = () => readFileSync(join(dir, 'a.bin'));
let api;

beforeAll(async () => (api = await start(dir)));
afterEach(async () => {
  for (const { number } of (await api.must('GET', 'devices')).devices)
    await api.must('DELETE', `devices/${number}`);
  expect(api.log()).toBe('');
});

const volumes = async (tree = TREE, lebs = 60) => [{ name: 'root', lebs, data: await ubifsOf(tree) }];

function attachFile(bytes, options = {}) {
  writeFileSync(join(dir, 'a.bin'), bytes, { mode: 0o640 });
  return api.must('POST', 'devices', { path: 'a.bin', ...options });
}

async function attachChip(tree = TREE, lebs = 60) {
  await api.must('POST', 'devices', { chip: { ...CHIP, blockCount: 128 } });
  await api.must('POST', `${D}/volumes`, { name: 'root', lebs });
  await api.must('PUT', `${D}/volumes/root/content`, await ubifsOf(tree));
}

const statOf = (path) => api.must('GET', `${F}/${path}?stat=true`);
const statusOf = async (...request) => (await api.call(...request)).status;

test.each([
  ['a dump', async () => attachFile(await dump(128, await volumes()))],
  ['a compact image', async () => attachFile(await compact(await volumes()))],
  ['a chip', () => attachChip()],
])('adds, replaces, changes and removes files on %s', async (_, attach) => {
  await attach();
  const events = await api.watch(D);
  const big = noise(300_000, 'big');
  expect(await statusOf('PUT', `${F}/opt/bin/%FF?parents=true&mode=4755&owner=www:7`, big)).toBe(201);
  expect(await api.must('GET', `${F}/opt/bin/%FF`)).toEqualBytes(big);
  expect(await statOf('opt/bin/%FF')).toMatchObject({ mode: 0o4755, uid: 33, gid: 7 });
  expect(await api.call('PUT', `${F}/etc/link`, { sent: 'as JSON' })).toMatchObject({
    status: 204,
    headers: { 'ubi-warning-reasons': expect.stringContaining('written-through-link') },
  });
  expect(await statOf('etc/passwd')).toMatchObject({ mode: 0o640, size: 18 });
  expect(await statusOf('PUT', `${F}/tmp?type=directory&mode=1777`)).toBe(201);
  expect(await statusOf('PUT', `${F}/tmp/`)).toBe(204);
  expect(await statOf('tmp')).toMatchObject({ type: 'directory', mode: 0o1777 });
  expect(await statusOf('PUT', `${F}/etc/link?type=symlink&target=/tmp`)).toBe(204);
  expect(await api.must('PATCH', `${F}/etc/passwd`, { path: '/tmp/p', mode: 'u+x', uid: 5 })).toMatchObject({
    mode: 0o740,
    uid: 5,
  });
  expect(String(await api.must('GET', `${F}/etc/link/p`))).toBe('{"sent":"as JSON"}');
  await api.must('PATCH', `${F}/tmp`, { owner: '1:2', mode: 0o700, recursive: true });
  expect(await statOf('tmp/p')).toMatchObject({ mode: 0o700, uid: 1, gid: 2 });
  for (const path of ['etc/link', 'etc', 'opt?recursive=true']) await api.must('DELETE', `${F}/${path}`);

  const fs = await filesOf(await api.must('GET', `${D}/image`));
  expect((await fs.readdir('/')).map(({ name }) => name)).toEqual(['tmp']);
  expect(await textOf(fs, '/tmp/p')).toBe('{"sent":"as JSON"}');
  expect(await api.must('GET', `${D}/check`)).toMatchObject({
    healthy: true,
    fileSystems: [{ volumeId: 0, healthy: true, mountsReadWrite: 'yes', lost: [] }],
  });
  await api.must('DELETE', D);
  expect((await events()).filter(({ type }) => type === 'volumeUpdated')).toHaveLength(10);
});

test('changes no byte when it refuses an edit, or the upload breaks off', async () => {
  const bytes = await dump(128, [...(await volumes()), { name: 'blank', lebs: 1 }]);
  await attachFile(bytes);
  for (const [refusal, ...request] of [
    ['404 ENOENT no-such-file', 'PUT', `${F}/no/file`, text('x')],
    ['400 EISDIR is-a-folder', 'PUT', `${F}/etc`, text('x')],
    ['409 EEXIST file-exists', 'PUT', `${F}/etc/passwd?type=directory`],
    ['413 EFBIG too-large', 'PUT', `${F}/new/`, text('x')],
    ['400 EINVAL bad-request', 'PUT', `${F}/new?type=symlink`],
    ['400 EINVAL bad-owner', 'PUT', `${F}/new?owner=nobody`, text('x')],
    ['507 ENOSPC no-room', 'PUT', `${F}/a/b?parents=true`, noise(70 * LEB, 1)],
    ['422 EINVAL not-ubifs', 'PUT', `${D}/volumes/blank/files/x`, text('x')],
    ['400 EINVAL bad-request', 'PATCH', `${F}/etc`, {}],
    ['400 EINVAL bad-mode', 'PATCH', `${F}/etc`, { mode: '9' }],
    ['409 EEXIST file-exists', 'PATCH', `${F}/etc/passwd`, { mode: 0, path: '/etc/link' }],
    ['400 EINVAL folder-into-itself', 'PATCH', `${F}/etc`, { path: '/etc/etc' }],
    ['409 ENOTEMPTY folder-not-empty', 'DELETE', `${F}/etc`],
    ['404 ENOENT no-such-file', 'DELETE', `${F}/none`],
  ]) {
    expect([request[1], (await api.call(...request)).refusal]).toEqual([request[1], refusal]);
  }
  expect(await statusOf('DELETE', `${F}/?recursive=true`)).toBe(409);
  const { outgoing, response } = api.open('PUT', `${F}/etc/passwd`, { 'content-length': 100 });
  outgoing.write('half', () => outgoing.destroy());
  await expect(response).rejects.toThrow();
  await api.must('DELETE', D);
  expect(onDisk()).toEqualBytes(bytes);
  await attachFile(bytes, { readOnly: true });
  expect((await api.call('DELETE', `${F}/etc/link`)).refusal).toBe('403 EROFS read-only');
});

test('leaves nothing of a removed file with "purge"', async () => {
  const secret = noise(200, 'secret');
  await attachFile(await dump(128, await volumes([{ path: 'key', type: 'file', content: secret }])));
  expect(onDisk().includes(secret)).toBe(true);
  await api.must('DELETE', `${F}/key?purge=true`);
  expect(onDisk().includes(secret)).toBe(false);
});

describe('where the old tree and the new do not fit side by side', () => {
  const tree = [{ path: 'big', type: 'file', content: noise(14 * LEB, 'old') }];
  const content = noise(14 * LEB, 'new');

  test('replaces the file whole, and goes on with the new one', async () => {
    await attachFile(await dump(64, await volumes(tree, 34)));
    const before = statSync(join(dir, 'a.bin'));
    await api.must('PUT', `${F}/big`, content);
    const after = statSync(join(dir, 'a.bin'));
    expect([after.ino === before.ino, after.mode]).toEqual([false, before.mode]);
    await api.must('PUT', `${F}/small`, text('x'));
    const fs = await filesOf(onDisk());
    expect(await fs.readFile('/big')).toEqualBytes(content);
    expect(await textOf(fs, '/small')).toBe('x');
    expect(readdirSync(dir).filter((name) => name.startsWith('.'))).toEqual([]);
    expect((await api.call('POST', 'devices', { path: 'a.bin' })).refusal).toMatch(/already-attached/);
  });

  test('wants "force" on a chip', async () => {
    await attachChip(tree, 34);
    expect((await api.call('PUT', `${F}/big`, content)).body.detail).toMatch(/"force"/);
    await api.must('PUT', `${F}/big?force=true`, content);
    expect(await api.must('GET', `${F}/big`)).toEqualBytes(content);
  });
});

test('gives a folder as tar, and leaves out what is damaged only if asked to', async () => {
  const tar = (input, ...args) => String(execFileSync('tar', [...args, '-f', '-'], { input }));
  await attachChip();
  const { bytes, headers } = await api.get(`${F}/etc/?format=tar`);
  expect(headers).toMatchObject({
    'content-type': 'application/x-tar',
    'content-disposition': expect.stringContaining('"etc.tar"'),
  });
  expect(tar(bytes, '-t')).toBe('./etc/\n./etc/link\n./etc/passwd\n');
  expect(tar(await api.must('GET', `${F}?format=tar`), '-xO', './etc/passwd')).toBe(TREE[1].content);
  expect((await api.get(`${F}/etc/passwd?format=tar`)).refusal).toBe('400 EINVAL not-a-folder');

  const { image } = buildUbifs([file(1, 'kept', 65, 'x'), entry(1, 'lost', 71)]);
  await api.must('PUT', `${D}/volumes/root/content`, image);
  expect((await api.get(`${F}?format=tar`)).body).toMatchObject({
    status: 422,
    detail: expect.stringMatching(/^lost: .*"partial"/),
  });
  const partial = await api.get(`${F}?format=tar&partial=true`);
  expect(tar(partial.bytes, '-t')).toBe('./\n./kept\n');
  expect(partial.headers['ubi-warning-reasons']).toContain('files-left-out');
});

test('names in its check the files that are lost', async () => {
  const content = noise(500, 'lost');
  const bytes = await dump(128, await volumes([{ path: 'f', type: 'file', content }]));
  bytes[bytes.indexOf(content) + 9] ^= 0xff;
  await attachFile(bytes);
  const { healthy, findings, fileSystems } = await api.must('GET', `${D}/check`);
  expect([healthy, fileSystems]).toMatchObject([false, [{ volumeId: 0, lost: [{ path: '/f' }] }]]);
  expect(findings).toContainEqual(expect.objectContaining({ reason: 'lost-files', volumeId: 0 }));
});

describe('with clients that overlap', () => {
  const CLIENTS = ['a', 'b', 'c'];
  const tree = [
    ...CLIENTS.map((path) => ({ path, type: 'directory' })),
    { path: 'shared', type: 'file', content: Buffer.alloc(9000) },
  ];

  /** A request in one client's folder, and what the folder holds after it. */
  function nextEdit(client, before, seed) {
    const [kind, one, other, size] = noise(4, seed);
    const [name, newName] = [`f${one % 3}`, `f${other % 3}`];
    const { [name]: old, ...rest } = before;
    const url = `${F}/${client}/${name}`;
    if (old && kind % 4 === 0) return { request: ['DELETE', url], after: rest };
    if (old && kind % 4 === 1) {
      const body = { path: `/${client}/${newName}`, replace: true, mode: size };
      return { request: ['PATCH', url, body], after: { ...rest, [newName]: { ...old, mode: size } } };
    }
    const bytes = noise(size * 80, seed);
    const written = { mode: old?.mode ?? 0o644, content: bytes.toString('base64') };
    return { request: ['PUT', url, bytes], after: { ...rest, [name]: written } };
  }

  async function folderOf(server, client) {
    const found = {};
    for (const { name, stat } of (await server.must('GET', `${F}/${client}`)).entries) {
      const content = (await server.must('GET', `${F}/${client}/${name}`)).toString('base64');
      found[name] = { mode: stat.mode, content };
    }
    return found;
  }

  /** All edit and read until the cut. Afterwards each folder is as last answered, or has the one edit in doubt too. */
  async function round(server, folders, seed, cut, recover) {
    const isCut = ({ status }) => status === undefined || status === 503;
    const call = (...request) => server.call(...request).catch(() => ({}));
    let answered = 0;
    async function edit(client) {
      for (let step = 0; ; step++) {
        const { request, after } = nextEdit(client, folders[client], `${seed} ${client} ${step}`);
        const result = await call(...request);
        if (isCut(result)) return [folders[client], after];
        expect(result.status < 300 || result.body).toBe(true);
        folders[client] = after;
        answered++;
      }
    }
    async function repeat(request, check) {
      for (let step = 1, result; !isCut((result = await call(...request(step)))); step++) check(result);
    }
    const isWhole = ({ bytes }) => expect(bytes).toEqualBytes(Buffer.alloc(9000, bytes[0]));
    const [allowed] = await Promise.all([
      Promise.all(CLIENTS.map(edit)),
      repeat(
        (step) => ['PUT', `${F}/shared`, Buffer.alloc(9000, step)],
        ({ status }) => expect(status).toBe(204),
      ),
      repeat(() => ['GET', `${F}/shared`], isWhole),
      (async () => {
        while (answered < 2) await sleep(2);
        await cut();
      })(),
    ]);
    server = await recover();
    for (const [at, client] of CLIENTS.entries())
      expect(allowed[at]).toContainEqual((folders[client] = await folderOf(server, client)));
    isWhole(await server.get(`${F}/shared`));
    expect((await server.must('GET', `${D}/check`)).fileSystems).toMatchObject([
      // After a torn page the check cannot always tell.
      { healthy: true, mountsReadWrite: expect.stringMatching(/yes|unsure/) },
    ]);
    return server;
  }

  const ROUNDS = Number(process.env.ROUNDS ?? 1);

  test('keeps every answered edit, and no half of one, through power cuts', async () => {
    await attachChip(tree);
    const folders = { a: {}, b: {}, c: {} };
    for (let seed = 0; seed < 16 * ROUNDS; seed++) {
      const tear = ['undone', 'done', 'partial', 'garbage'][seed % 4];
      const fault = (body) => api.must('POST', `${D}/faults`, body);
      const cut = () => fault({ type: 'cutPower', after: (seed * 7) % 37, tear });
      await round(api, folders, seed, cut, async () => (await fault({ type: 'restorePower' }), api));
    }
  });

  test.each([
    ['a dump', (volumes) => dump(128, volumes)],
    ['a compact image', compact],
  ])('keeps every answered edit of %s, and no half of one, through kill -9', async (_, make) => {
    const home = folderWith({ 'a.bin': await make(await volumes(tree)) });
    const boot = async () => {
      const server = await start(home);
      await server.must('POST', 'devices', { path: 'a.bin', readOnly: false });
      return server;
    };
    const folders = { a: {}, b: {}, c: {} };
    let server = await boot();
    for (let seed = 0; seed < 2 * ROUNDS; seed++) {
      const cut = () => sleep((seed * 7) % 23).then(() => server.stop('SIGKILL'));
      server = await round(server, folders, seed, cut, boot);
    }
    await server.stop();
  });
});
