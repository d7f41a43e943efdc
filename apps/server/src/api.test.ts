import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openDump } from '@ubi/dump';
import { checkImage, openImage } from '@ubi/image';
import { openUbifs } from '@ubi/ubifs';
import {
  block,
  buildUbifs,
  entry,
  file,
  folder,
  inode,
  symlink,
} from '../../../packages/ubifs/src/testing/build-ubifs.ts';
import { inOurWords } from './http/wording.ts';
import { BOOT, CHIP, compact, DATA, dump, LEB, noise, padded } from './testing/images.ts';
import { finish, folderWith, start } from './testing/server.ts';

const dir = folderWith();
const D = 'devices/0';
const V = `${D}/volumes`;
let api;

beforeAll(async () => (api = await start(dir, { limits: { entries: 7 } })));
afterEach(async () => {
  for (const { number } of (await api.must('GET', 'devices')).devices)
    await api.must('DELETE', `devices/${number}`);
  expect(api.log()).toBe('');
});

const onDisk = () => readFileSync(join(dir, 'a.bin'));
function attachFile(bytes, options = {}) {
  writeFileSync(join(dir, 'a.bin'), bytes);
  return api.must('POST', 'devices', { path: 'a.bin', ...options });
}

async function attachChip(options = {}) {
  await api.must('POST', 'devices', { chip: { ...CHIP, ...options } });
  await api.must('POST', V, { name: 'boot', type: 'static', lebs: 4 });
  await api.must('POST', V, { name: 'data', lebs: 8 });
  await api.must('PUT', `${V}/boot/content`, BOOT);
  await api.must('PUT', `${V}/data/content`, DATA);
}

describe.each([
  ['a dump', async () => attachFile(await dump())],
  ['a compact image', async () => attachFile(await compact())],
  ['a chip', () => attachChip()],
  ['a chip with a fastmap', () => attachChip({ fastmap: true, blockCount: 128 })],
])('on %s', (_, attach) => {
  beforeEach(attach);

  test('creates, resizes, renames and removes volumes, and tells of it', async () => {
    const events = await api.watch(D);
    const made = await api.call('POST', V, { name: 'new', bytes: LEB + 1 });
    expect(made).toMatchObject({ status: 201, body: { id: 2, reservedLebs: 2, content: { kind: 'empty' } } });
    expect(await api.must('GET', made.headers.location)).toEqual(made.body);
    expect(await api.must('PATCH', `${V}/new`, { lebs: 3 })).toMatchObject({ size: 3 * LEB });
    await api.must('PUT', `${V}/new/content`, DATA);
    expect((await api.call('PATCH', `${V}/new`, { lebs: 1 })).refusal).toBe('409 ENOTEMPTY would-drop-data');
    expect((await api.call('PATCH', `${V}/new`, { name: 'boot' })).status).toBe(409);
    expect((await api.call('POST', V, { name: 'boot', lebs: 1 })).refusal).toBe('409 EEXIST name-taken');
    expect(await api.must('PATCH', `${V}/2`, { name: 'other' })).toMatchObject({ id: 2, name: 'other' });
    await api.must('DELETE', `${V}/other`);
    expect((await api.get(`${V}/other`)).refusal).toBe('404 ENODEV no-such-volume');
    const renames = [
      { from: 'boot', to: 'data' },
      { from: 1, to: 'boot' },
    ];
    await api.must('PATCH', V, { renames });
    expect(await api.must('GET', `${V}/data/content`)).toEqualBytes(BOOT);
    await api.must('DELETE', D);
    expect((await events()).map(({ type, volume }) => `${type} ${volume?.name}`)).toEqual([
      'volumeAdded new',
      'volumeResized new',
      'volumeUpdated new',
      'volumeRenamed other',
      'volumeRemoved other',
      'volumeRenamed data',
      'volumeRenamed boot',
      'detached undefined',
    ]);
  });

  test('gives ranges of a volume', async () => {
    const { length } = BOOT;
    for (const [range, start, end] of [
      ['0-0', 0, 1],
      ['15000-31000', 15000, length],
      ['9-', 9, length],
      ['-5', length - 5, length],
      ['-99999', 0, length],
    ]) {
      const { status, headers, bytes } = await api.get(`${V}/boot/content`, { range: `bytes=${range}` });
      expect([status, headers['content-range']]).toEqual([206, `bytes ${start}-${end - 1}/${length}`]);
      expect(bytes).toEqualBytes(BOOT.subarray(start, end));
    }
    for (const range of [`bytes=${length}-`, 'bytes=-0']) {
      expect(await api.get(`${V}/boot/content`, { range })).toMatchObject({
        status: 416,
        headers: { 'content-range': `bytes */${length}` },
      });
    }
    for (const range of ['bytes=5-2', 'bytes=0-1,4-5', 'lines=1-2']) {
      expect((await api.get(`${V}/boot/content`, { range })).status).toBe(200);
    }
    expect((await api.call('HEAD', `${V}/boot/content`)).headers['content-length']).toBe(`${length}`);
  });

  test('changes and unmaps LEBs from many clients, and the image shows it', async () => {
    const lebs = Array.from({ length: 8 }, (_, leb) => noise(1000 * leb + 1, leb));
    await Promise.all(
      lebs.flatMap((bytes, leb) => [
        api.must('PUT', `${V}/data/lebs/${leb}`, bytes),
        api.must('GET', `${D}/blocks`),
      ]),
    );
    expect((await api.get(`${V}/data/lebs/3`)).headers['ubi-mapped']).toBe('true');
    await api.must('DELETE', `${V}/data/lebs/3`);
    expect((await api.get(`${V}/data/lebs/3`)).headers['ubi-mapped']).toBe('false');
    const expected = Buffer.concat(lebs.with(3, Buffer.alloc(0)).map((bytes) => padded(bytes, LEB)));
    expect(await api.must('GET', `${V}/data/content`)).toEqualBytes(expected);
    expect(await api.must('GET', `${V}/boot/lebs/2`)).toEqualBytes(BOOT.subarray(2 * LEB));
    expect((await api.get(`${V}/data/lebs/8`)).refusal).toBe('404 EINVAL no-such-leb');
    expect((await api.call('PUT', `${V}/data/lebs/8`, lebs[0])).refusal).toBe('404 EINVAL no-such-leb');
    expect((await api.call('PUT', `${V}/boot/lebs/0`, lebs[0])).refusal).toBe('403 EROFS static-volume');
    expect(await api.must('GET', `${V}/data`)).toMatchObject({ mappedLebs: 7 });
    await api.must('PATCH', `${V}/boot`, { name: 'kernel' });

    const image = await openImage(await api.must('GET', `${D}/image`));
    const back = Buffer.alloc(8 * LEB);
    await image.volume('data').read(0, back);
    expect(back).toEqualBytes(expected);
    expect(await checkImage(image)).toMatchObject({ healthy: true, linuxAttaches: true });
  });

  test('refuses a form in place of bytes, and warns of an update with none', async () => {
    const form = { 'content-type': 'Multipart/form-data; boundary=x' };
    for (const path of ['content', 'lebs/0']) {
      const { refusal } = await api.call('PUT', `${V}/data/${path}`, Buffer.from('--x--'), form);
      expect(refusal).toBe('415 EINVAL multipart-body');
    }
    expect(await api.must('GET', `${V}/data/content`)).toEqualBytes(padded(DATA, 8 * LEB));

    const { status, headers } = await api.call('PUT', `${V}/data/content`, Buffer.alloc(0));
    expect([status, headers['ubi-warning-reasons']]).toEqual([204, 'volume-emptied']);
    expect(await api.must('GET', D)).toMatchObject({
      editWarnings: [expect.stringMatching(/"data" is now empty/)],
      editWarningReasons: ['volume-emptied'],
    });
  });

  test('keeps the old content when an upload is too large or breaks off', async () => {
    const before = await api.must('GET', `${D}/image`);
    for (const [path, room] of [
      [`${V}/boot/content`, 4 * LEB],
      [`${V}/data/lebs/0`, LEB],
    ]) {
      for (const headers of [{ 'content-length': 2 ** 40 }, {}]) {
        const { outgoing, response } = api.open('PUT', path, headers);
        outgoing.write(noise(room + 1, 1));
        expect((await finish(await response)).refusal).toBe('413 EFBIG too-large');
        outgoing.destroy();
      }
      for (const headers of [{ 'content-length': room }, {}]) {
        const { outgoing, response } = api.open('PUT', path, headers);
        await new Promise((resolve) => outgoing.write(noise(room - 1, 2), resolve));
        expect(await api.must('GET', `${V}/boot/content`)).toEqualBytes(BOOT);
        outgoing.destroy();
        await expect(response).rejects.toThrow();
      }
      expect(
        (await api.call('PUT', path, DATA.subarray(0, 9), { 'content-range': 'bytes 1-9/*' })).status,
      ).toBe(400);
    }
    expect(await api.must('GET', `${D}/image`)).toEqualBytes(before);
    await api.must('PUT', `${V}/boot/content`, noise(4 * LEB, 3));
    expect(await api.must('GET', `${V}/boot/content`)).toEqualBytes(noise(4 * LEB, 3));
    await api.must('PUT', `${V}/boot/content`);
    expect(await api.must('GET', `${V}/boot/content`)).toHaveLength(0);
  });
});

test('numbers devices from 0, and takes a file only once', async () => {
  expect(await attachFile(await dump())).toMatchObject({ number: 0, path: 'a.bin', readOnly: false });
  expect((await api.call('POST', 'devices', { path: './a.bin' })).refusal).toBe(
    '409 EEXIST already-attached',
  );
  expect(await api.call('POST', 'devices', { chip: {} })).toMatchObject({ status: 201, body: { number: 1 } });
  expect((await api.call('DELETE', D, undefined, { 'content-type': 'application/json' })).status).toBe(204);
  const gone = await api.get(D);
  expect(gone.headers['content-type']).toBe('application/problem+json');
  expect(gone.refusal).toBe('404 ENODEV no-such-device');
  expect(await api.must('POST', 'devices', { chip: { kind: 'nor' } })).toMatchObject({ number: 0 });
});

test('describes a file as the libraries do, and neither looking nor a refusal changes it', async () => {
  const bytes = await dump();
  bytes.fill(0, 20 * 16384, 20 * 16384 + 8);
  const image = await openImage(bytes);
  expect((await attachFile(bytes)).info).toEqual(inOurWords(image.info()));
  const report = await (await (await openDump(bytes)).image()).check();
  expect(await api.must('GET', `${D}/check`)).toEqual(inOurWords(report));
  const { vid, ...rest } = image.blocks()[3];
  expect(await api.must('GET', `${D}/blocks/3`)).toEqual({ ...rest, vid: { ...vid, sequence: '0' } });
  expect(await api.must('GET', `${D}/blocks/3/content`)).toEqualBytes(bytes.subarray(3 * 16384, 4 * 16384));
  const map = await api.must('GET', `${D}/blocks`);
  const row = (at) => [map.states[map.state[at]], map.eraseCount[at], map.volumeId[at], map.leb[at]];
  expect([6, 7, 20].map(row)).toEqual([
    ['used', 0, 1, 1],
    ['free', 0, null, null],
    ['erase', null, null, null],
  ]);
  expect((await api.get(`${D}/blocks/64`)).status).toBe(404);
  expect((await api.call('POST', V, { name: 'big', lebs: 99 })).refusal).toBe('507 ENOSPC no-space');
  expect((await api.call('PUT', `${V}/boot/lebs/0`, DATA.subarray(0, 1))).status).toBe(403);
  expect((await api.call('POST', `${D}/faults`, { type: 'cutPower' })).refusal).toBe(
    '409 ENOTSUP not-emulated',
  );
  await api.must('DELETE', D);
  expect(onDisk()).toEqualBytes(bytes);
});

test('attaches a dump with spare bytes read-only, unless told otherwise', async () => {
  const plain = await dump();
  const pages = Array.from({ length: plain.length / 512 }, (_, at) =>
    padded(plain.subarray(at * 512, at * 512 + 512), 528),
  );
  expect(await attachFile(Buffer.concat(pages))).toMatchObject({
    readOnly: true,
    info: { spare: { spareSize: 16 } },
  });
  expect(await api.must('GET', `${V}/boot/content`)).toEqualBytes(BOOT);
  expect((await api.call('DELETE', `${V}/boot`)).refusal).toBe('403 EROFS read-only');
  await api.must('DELETE', D);
  expect((await api.call('POST', 'devices', { path: 'a.bin', readOnly: false })).refusal).toBe(
    '403 EROFS has-spare-bytes',
  );
});

test('attaches damaged files, and gives no wrong byte of them', async () => {
  const bytes = await dump();
  bytes[3 * 16384 + 5000] ^= 1;
  await attachFile(bytes, { readOnly: true });
  expect((await api.get(`${V}/boot/content`)).refusal).toBe('422 EBADMSG bad-data-crc');
  expect((await api.call('PUT', `${V}/boot/content`, BOOT)).refusal).toBe('403 EROFS read-only');
  await api.must('DELETE', D);
  for (const table of [0, 1]) bytes[table * 16384 + 1030] ^= 1;
  expect(await attachFile(bytes)).toMatchObject({ readOnly: true, info: { unreadable: expect.any(String) } });
  expect(await api.must('GET', `${D}/check`)).toMatchObject({ healthy: false });
  expect((await api.get(`${V}/boot/content`)).status).toBe(422);
  await api.must('DELETE', D);
  await expect(attachFile(noise(99999, 0))).rejects.toThrow(/422.*not-ubi/);
});

test('breaks off a download sooner than mix old and new content', async () => {
  await api.must('POST', 'devices', { chip: { blockCount: 1024 } });
  await api.must('POST', V, { name: 'big', lebs: 900 });
  const { outgoing, response } = api.open('GET', `${V}/big/content`);
  outgoing.end();
  const stalled = await response;
  await api.must('PUT', `${V}/big/content`, DATA);
  await expect(finish(stalled)).rejects.toThrow('aborted');
});

test('reaches a volume of any name, and keeps the name out of the headers', async () => {
  await attachChip();
  for (const [name, url] of [
    ['0', '0'],
    ['../a/b', '..%2Fa%2Fb'],
    ['100%', '100%25'],
    ['é\udcff', '%C3%A9%ff'],
    ['"\r\nX: <b>', '%22%0D%0AX:%20%3Cb%3E'],
    ['é'.repeat(63), '%C3%A9'.repeat(63)],
  ]) {
    await api.must('POST', V, { name, lebs: 1 });
    expect(await api.must('GET', `${V}/${url}`)).toMatchObject({ name });
    const { headers } = await api.get(`${V}/${url}/content`);
    expect(headers['content-disposition']).toMatch(
      /^attachment; filename="[\w.+-]+"; filename\*=UTF-8''[\w%.]+$/,
    );
  }
  expect(await api.must('GET', `${V}/0?by=id`)).toMatchObject({ name: 'boot' });
});

test('lists and serves the files of UBIFS, as the volume now is', async () => {
  const big = noise(700_000, 'big');
  const { image } = buildUbifs([
    folder(1, 'etc', 65),
    file(65, 'a.html', 66, '<script>'),
    file(65, '\udcff', 67, 'raw'),
    symlink(1, 'link', 68, '/etc/a.html'),
    file(1, 'big', 69, big),
    [entry(1, 'sparse', 70), inode(70, 'file', { size: 600_000 }), block(70, 0, 'x')],
    entry(1, 'lost', 71),
    folder(1, 'many', 72),
    [...'abcdefghi'].map((name, at) => file(72, name, 80 + at, name)),
  ]);
  await attachFile(await dump(128, [{ name: 'root', lebs: 80, data: image }]));
  const F = `${V}/root/files`;
  expect((await api.must('GET', V)).volumes[0].content.kind).toBe('ubifs');
  const { entries } = await api.must('GET', F);
  expect(entries.map(({ name, stat }) => `${name} ${stat?.type}`)).toEqual([
    'big file',
    'etc directory',
    'link symlink',
    'lost undefined',
    'many directory',
    'sparse file',
  ]);
  expect(await api.get(`${F}/link`)).toMatchObject({
    bytes: Buffer.from('<script>'),
    headers: { 'content-type': 'application/octet-stream', 'x-content-type-options': 'nosniff' },
  });
  expect(await api.must('GET', `${F}/link?stat=true`)).toMatchObject({ target: '/etc/a.html' });
  expect(String(await api.must('GET', `${F}/../../etc/%FF`))).toBe('raw');
  for (const copy of await Promise.all([1, 2, 3].map(() => api.must('GET', `${F}/big`))))
    expect(copy).toEqualBytes(big);
  expect((await api.get(`${F}/big`, { range: 'bytes=4000-9000' })).bytes).toEqualBytes(
    big.subarray(4000, 9001),
  );
  expect(await api.must('GET', `${F}/sparse`)).toEqualBytes(Buffer.alloc(600_000).fill('x', 0, 1));
  expect(await api.must('GET', `${F}/many/`)).toMatchObject({ next: 7, entries: { length: 7 } });
  expect(await api.must('GET', `${F}/many?offset=7`)).toMatchObject({
    entries: [{ name: 'h' }, { name: 'i' }],
  });
  expect((await api.get(`${F}/etc/passwd`)).status).toBe(404);
  expect((await api.get(`${F}/lost`)).status).toBe(422);

  await api.must('PUT', `${V}/root/content`, buildUbifs([file(1, 'only', 65, 'new')]).image);
  expect(await api.must('GET', `${F}/`)).toMatchObject({ entries: [{ name: 'only' }] });
  await api.must('DELETE', `${V}/root/lebs/0`);
  expect((await api.get(`${F}/only`)).refusal).toBe('422 EINVAL not-ubifs');
});

test('names its own parameters in answers and refusals', async () => {
  const { info } = await attachFile(await compact(), { readonly: true });
  expect(info.assumptions.join(' ')).toMatch(/"pageSize"/);
  expect((await api.call('DELETE', `${V}/data`)).refusal).toBe('403 EROFS read-only');
  writeFileSync(join(dir, 'b.bin'), await compact());
  const { body } = await api.call('POST', 'devices', { path: 'b.bin', image: 3 });
  expect(body.detail).toMatch(/"image" 0/);
  expect(JSON.stringify([info, body, await api.must('GET', `${D}/check`)])).not.toContain('`');
});

test('says with every read of a file that Linux would not mount its UBIFS', async () => {
  const data = buildUbifs(file(1, 'f', 65, 'x')).image;
  await attachFile(await compact([{ name: 'root', lebs: 20, alignment: 2048, data }]));
  expect(await api.must('GET', `${V}/root`)).toMatchObject({ hasFiles: true, warningReasons: [] });
  expect(await api.must('GET', `${V}/root/files`)).toMatchObject({
    warnings: [expect.stringMatching(/would not mount "root"/)],
    warningReasons: ['would-not-mount'],
  });
  const { bytes, headers } = await api.get(`${V}/root/files/f`);
  expect([`${bytes}`, headers['ubi-warning-reasons']]).toEqual(['x', 'would-not-mount']);
});

test('warns with a LEB as it does with its volume', async () => {
  const bytes = await dump();
  // The VID header of the first LEB of "data".
  bytes[5 * 16384 + 512 + 20] ^= 0x77;
  await attachFile(bytes);
  for (const path of ['content', 'lebs/0'])
    expect((await api.get(`${V}/data/${path}`)).headers['ubi-warning-reasons']).toBe('lost-data');
});

test('keeps a LEB whole through a power cut at each step of its change', async () => {
  await attachChip();
  const events = await api.watch(D);
  let [held, cuts] = [DATA.subarray(0, LEB), 0];
  for (let after = 0; after < 6; after++) {
    const next = noise(LEB, after);
    await api.must('POST', `${D}/faults`, { type: 'cutPower', after, tear: 'garbage' });
    const { status } = await api.call('PUT', `${V}/data/lebs/0`, next);
    expect([204, 503]).toContain(status);
    cuts += Number(status === 503);
    await api.must('POST', `${D}/faults`, { type: 'cutPower' });
    expect((await api.get(`${V}/data/lebs/0`)).refusal).toBe('503 EIO power-cut');
    expect(await api.must('GET', D)).toMatchObject({ powered: false });
    expect(await api.must('POST', `${D}/faults`, { type: 'restorePower' })).toMatchObject({ powered: true });
    const now = await api.must('GET', `${V}/data/lebs/0`);
    expect(now).toEqualBytes(status === 204 || now.equals(next) ? next : held);
    held = now;
  }
  expect(cuts).toBeGreaterThan(0);
  expect(cuts).toBeLessThan(6);
  await api.must('DELETE', D);
  expect((await events()).filter(({ type }) => type === 'powerRestored')).toHaveLength(6);
});

test('scrubs flipped bits and retires a failing block', async () => {
  await attachChip();
  const events = await api.watch(D);
  const map = await api.must('GET', `${D}/blocks`);
  const [block, boot] = [1, 0].map((id) =>
    map.volumeId.findIndex((owner, at) => owner === id && map.leb[at] === 0),
  );
  await api.must('POST', `${D}/faults`, { type: 'flipBits', block, offset: 3000 });
  await api.must('POST', `${D}/faults`, { type: 'failBlock', block, operation: 'erase' });
  expect(await api.must('GET', `${V}/data/lebs/0`)).toEqualBytes(DATA.subarray(0, LEB));
  expect((await api.must('GET', D)).info.blocksByState.bad).toBe(1);
  await api.must('POST', `${D}/faults`, { type: 'flipBits', block: boot, offset: 3000, correctable: false });
  expect((await api.get(`${V}/boot/content`)).status).toBe(422);
  await api.must('DELETE', D);
  expect(await events()).toEqual(
    expect.arrayContaining([
      { type: 'blockScrubbed', block, volumeId: 1, leb: 0 },
      { type: 'blockRetired', block },
    ]),
  );
});

test.each([
  ['a file', async (data) => attachFile(await dump(64, [{ name: 'root', lebs: 40, data }]))],
  [
    'a chip',
    async (data) => {
      await api.must('POST', 'devices', { chip: CHIP });
      await api.must('POST', V, { name: 'root', lebs: 40 });
      await api.must('PUT', `${V}/root/lebs/0`, data);
    },
  ],
])('shrinks a volume of %s below its UBIFS only by force', async (_, attach) => {
  const { image } = buildUbifs([]);
  const { lebCount, lebSize } = (await openUbifs(image)).superblock;
  const needed = Math.ceil((lebCount * lebSize) / LEB);
  // With the superblock alone, no mapped LEB stands in the way.
  await attach(Buffer.from(image.subarray(0, LEB)));
  await api.must('PATCH', `${V}/root`, { lebs: needed });
  for (const size of [{ lebs: needed - 1 }, { bytes: (needed - 1) * LEB }]) {
    expect((await api.call('PATCH', `${V}/root`, size)).refusal).toBe('409 ENOTEMPTY cuts-ubifs');
  }
  expect((await api.must('GET', `${V}/root`)).reservedLebs).toBe(needed);
  expect((await api.must('PATCH', `${V}/root`, { lebs: 1, force: true })).reservedLebs).toBe(1);
});

test('takes any geometry of the backend contract for a chip', async () => {
  const attach = async (chip) => (await api.must('POST', 'devices', { chip: { ...CHIP, ...chip } })).info;
  expect((await attach({ kind: 'nand', chipBlockCount: 1024, endurance: 3000 })).badBlockReserve).toBe(20);
  expect(await attach({ kind: 'ram', pageSize: 1 })).toMatchObject({ lebSize: 16256, badBlockReserve: 0 });
});

test('answers 507 when a chip wears out, and still reads it', async () => {
  await attachChip();
  for (let block = 0; block < CHIP.blockCount; block++)
    await api.must('POST', `${D}/faults`, { type: 'failBlock', block, operation: 'write' });
  expect((await api.call('POST', V, { name: 'x', lebs: 1 })).refusal).toBe('507 EIO worn-out');
  expect((await api.call('PUT', `${V}/data/lebs/0`, noise(1, 1))).refusal).toBe('403 EROFS read-only');
  expect(await api.must('GET', `${V}/boot/content`)).toEqualBytes(BOOT);
});

test('takes JSON under any label, and names the methods of a route', async () => {
  await attachChip();
  for (const [name, type] of ['application/x-www-form-urlencoded', 'text/plain', undefined].entries()) {
    const { status } = await api.call('POST', V, { name: `v${name}`, lebs: 1 }, { 'content-type': type });
    expect(status).toBe(201);
  }
  const { refusal, headers } = await api.call('PUT', `${V}/data`, { lebs: 9 });
  expect([refusal, headers.allow]).toEqual(['405 EINVAL bad-method', 'GET, HEAD, PATCH, DELETE']);
  expect((await api.call('PUT', `${V}/data/nothing`, DATA)).refusal).toBe('404 ENOENT no-such-route');
});

test('names what is wrong with a request', async () => {
  await attachChip();
  for (const [method, path, body, detail] of [
    ['POST', 'devices', {}, /"path".*"chip"/],
    ['POST', 'devices', { path: 'a.bin', read_only: true }, /"read_only"/],
    ['POST', 'devices', { path: 'a.bin', readOnly: null }, /^"readOnly" must be true or false\.$/],
    ['POST', 'devices', { path: '' }, /^"path" must be a string of 1 to 4096 characters\.$/],
    ['POST', 'devices', { chip: { kind: 'ssd' } }, /^"chip.kind" must be "nand", "nor" or "ram"\.$/],
    ['POST', 'devices', { chip: { blockCount: 0 } }, /must be a whole number from 1 to 65536\.$/],
    ['POST', 'devices', { path: 'a.bin', ecc: 4 }, /^"ecc" must be a string, or a JSON object\.$/],
    ['POST', 'devices', [], /^The body must be a JSON object\.$/],
    ['POST', V, { lebs: 1 }, /^"name" is missing: give a string\.$/],
    ['PATCH', V, { renames: [] }, /^"renames" must be a list that is not empty\.$/],
    ['PATCH', V, { renames: [{ from: -1, to: 'x' }] }, /^"renames\[0\].from" must be a string, or a whole/],
    ['GET', `${V}/data?by=name`, undefined, /^"by" must be "id"\.$/],
    ['GET', `${V}/data?id=1`, undefined, /^The query has no field "id": it takes "by"\.$/],
    ['POST', `${D}/faults`, { type: 'melt' }, /^"type" must be "cutPower", .* or "failBlock"\.$/],
    ['POST', `${D}/faults`, {}, /^"type" must be "cutPower", /],
    ['PUT', `${V}/data/files/x?mode=rw`, undefined, /^"mode" must be an octal mode, such as 644\.$/],
    ['POST', 'devices', { chip: { pageSize: 3000 } }, /pages/],
    ['POST', 'devices', Buffer.from('{'), /JSON/],
    ['POST', V, { name: 'x' }, /lebs or bytes/],
    ['POST', V, { name: 'x', lebs: 1.5 }, /^"lebs" must be a whole number from 0 up\.$/],
    ['PATCH', `${V}/data`, { name: 'x', lebs: 9 }, /just one/],
    ['POST', `${D}/faults`, { type: 'flipBits', block: 1 }, /offset/],
    ['POST', `${D}/faults`, { type: 'failBlock', block: 64 }, /no block 64/],
    ['GET', 'devices/-1', undefined, /"n" must be a whole number/],
    ['GET', `${V}/%zz`, undefined, /hex digits/],
  ]) {
    expect((await api.call(method, path, body, { 'content-type': 'application/json' })).body).toMatchObject({
      status: 400,
      code: 'EINVAL',
      detail: expect.stringMatching(detail),
    });
  }
});

test('has in its OpenAPI document just the routes of the manual', async () => {
  const { paths } = await api.must('GET', 'openapi.json');
  const described = Object.entries(paths).flatMap(([path, item]) =>
    Object.keys(item).map((method) => `${method.toUpperCase()} ${path}`),
  );
  const manual = readFileSync(new URL('../../../docs/server.md', import.meta.url), 'utf8');
  const listed = [...manual.matchAll(/^\| `([A-Z]+) (\S+)`/gm)].map(
    ([, method, path]) =>
      `${method} /api/v1${path
        .replace('…', '/devices/:n')
        .replace('*', ':path')
        .replace(/:(\w+)/g, '{$1}')}`,
  );
  expect([...described, 'GET /api/v1/openapi.json'].sort()).toEqual(listed.sort());
  const { post } = paths['/api/v1/devices/{n}/volumes'];
  expect(post.requestBody.content['application/json'].schema.required).toEqual(['name']);
});
