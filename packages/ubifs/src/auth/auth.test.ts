import { createHmac } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { checkUbifs } from '../check/index.ts';
import { HASH_BYTES } from '../format/authentication.ts';
import { NodeType } from '../format/node.ts';
import { openUbifs } from '../index.ts';
import { findDeletedFiles, repairUbifs, salvageUbifs } from '../rescue/index.ts';
import { ALTERATIONS } from '../testing/alterations.ts';
import { seal } from '../testing/build-ubifs.ts';
import { contents } from '../testing/contents.ts';
import { memoryVolume } from '../testing/memory-volume.ts';
import { makeImage, noise, sampleTree } from '../testing/sample-tree.ts';
import { editUbifs } from '../write/index.ts';

const LEB = 15360;
const authKey = noise(32, 9);
const keys = { authKey };
const format = { pageSize: 512, lebSize: LEB, maxLebCount: 60, compression: 'none' };
const tree = () => sampleTree().filter(({ path }) => path !== 'sparse');
const make = (options) => makeImage(tree(), { ...format, ...keys, ...options });
const volumeOf = (bytes) => memoryVolume(bytes, LEB, 60);
const mkdir = (fs) => fs.mkdir('new');
const failure = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

let image, plain, files;
beforeAll(async () => {
  ({ image } = await make());
  ({ image: plain } = await make({ authKey: undefined }));
  files = await contents(plain);
});

test.each(Object.keys(HASH_BYTES))('what is made and edited under %s verifies', async (hashAlgorithm) => {
  const made = await make({ hashAlgorithm });
  expect(made).toMatchObject({
    superblock: { authenticated: true, hashAlgorithm, signed: false },
    warnings: [],
  });
  const volume = volumeOf(made.image);
  expect(await editUbifs(volume, mkdir, keys)).toMatchObject({ warnings: [] });
  expect(await contents(volume, keys)).toEqual({ ...files, new: '/' });
  expect(await checkUbifs(volume, keys)).toMatchObject({
    findings: [],
    unchecked: [],
    authenticationChecked: true,
  });
});

test('the same input gives the same bytes, and a key given as text says how it was taken', async () => {
  for (const encoding of ['hex', 'base64']) {
    const text = `${Buffer.from(authKey).toString(encoding)}\n`;
    const made = await make({ authKey: text });
    expect(made.image).toEqualBytes(image);
    expect(made.warnings).toEqual([expect.stringContaining('the 32 bytes')]);
    expect(await contents(image, { authKey: text })).toEqual(files);
  }
  expect(await make({ authKey: 'a secret!\n' })).toMatchObject({ warningReasons: ['key-line-end'] });
});

test.each([
  ['superblock', 'altered-superblock', /^The superblock was altered/, 'no'],
  ['master', 'altered-master', /^The master node at LEB 1:0 was altered/, 'no'],
  ['space table', 'altered-space-table', /^The space table was altered/, 'no'],
  ['index root', 'altered-node', /^The index node at LEB \d+:\d+ was altered/, 'no'],
  ['root folder', 'altered-node', /: the inode at LEB \d+:\d+ was altered/, 'no'],
  ['block', 'altered-node', /^\/?bin\/t\w+: the data node at LEB \d+:\d+ was altered/, 'yes'],
  ['name', 'altered-node', /^\/?many: the directory entry at LEB \d+:\d+ was altered/, 'yes'],
])(
  'an altered %s is named by a read and a check, and stops an edit',
  async (part, reason, message, mounts) => {
    const volume = volumeOf(await ALTERATIONS[part](image));
    const { lost = [], ...found } = await contents(volume, keys).catch((error) => ({ lost: [error.reason] }));
    expect(lost[0]).toContain(reason);
    expect(files).toMatchObject(found);
    const report = await checkUbifs(volume, keys);
    expect(report).toMatchObject({ healthy: false, mountsReadOnly: mounts });
    expect(report.findings.map((finding) => finding.message)).toContainEqual(expect.stringMatching(message));
    await expect(editUbifs(volume, mkdir, keys)).rejects.toMatchObject({ code: 'EUCLEAN', reason });
    expect(volume.states).toEqual([]);
  },
);

test('a wrong key is an error everywhere, and neither key shows in an error or a result', async () => {
  const wrong = Buffer.from(noise(32, 10)).toString('hex');
  const volume = volumeOf(image);
  const edit = (volume, options) => editUbifs(volume, mkdir, options);
  const seen = [];
  for (const call of [openUbifs, checkUbifs, salvageUbifs, findDeletedFiles, repairUbifs, edit]) {
    const error = await failure(call(volume, { authKey: wrong }));
    expect(error).toMatchObject({ code: 'ENOKEY', reason: 'wrong-auth-key' });
    seen.push(error, await call(volumeOf(image), keys));
  }
  expect(volume.states).toEqual([]);
  const headless = volumeOf(Buffer.from(image).fill(0xff, 0, LEB));
  await expect(salvageUbifs(headless, { authKey: wrong })).rejects.toMatchObject({
    reason: 'wrong-auth-key',
  });
  const shown = inspect(seen, { depth: null, showHidden: true }).replace(/\s/g, '');
  for (const secret of [wrong, Buffer.from(authKey).toString('hex'), authKey.subarray(0, 8).join()])
    expect(shown).not.toContain(secret);
  expect(image.includes(Buffer.from(authKey))).toBe(false);
});

test('with no key it is read with a note, and neither edited nor repaired', async () => {
  expect(await contents(image)).toEqual(files);
  expect((await openUbifs(image)).unverified).toMatchObject({ reason: 'unverified' });
  expect((await openUbifs(image, keys)).unverified).toBeUndefined();
  expect(await checkUbifs(image)).toMatchObject({
    healthy: true,
    authenticationChecked: false,
    unchecked: [expect.stringContaining('not verified')],
  });
  const volume = volumeOf(Buffer.from(image).fill(0xff, 2 * LEB, 3 * LEB));
  await expect(editUbifs(volume, mkdir)).rejects.toMatchObject({ code: 'ENOKEY', reason: 'authenticated' });
  expect(await repairUbifs(volume, { force: true })).toMatchObject({ refusal: { reason: 'authenticated' } });
  expect(volume.states).toEqual([]);
});

test('taking the authentication off does not pass in silence', async () => {
  const stripped = seal(Buffer.from(image).fill(0, 28, 29));
  for (const options of [keys, {}]) {
    await expect(openUbifs(stripped, options)).rejects.toMatchObject({ reason: 'altered-superblock' });
    await expect(editUbifs(volumeOf(stripped), mkdir, options)).rejects.toMatchObject({
      reason: 'altered-superblock',
    });
    expect(await checkUbifs(stripped, options)).toMatchObject({ healthy: false, mountsReadOnly: 'no' });
  }
  expect((await openUbifs(plain, keys)).unverified).toMatchObject({ reason: 'auth-key-unused' });
  expect((await checkUbifs(plain, keys)).findings).toContainEqual(
    expect.objectContaining({ severity: 'warning', reason: 'auth-key-unused' }),
  );
  const blankHmac = seal(Buffer.from(image).fill(0, 128, 192));
  await expect(openUbifs(blankHmac, keys)).rejects.toMatchObject({ reason: 'altered-superblock' });
  const blankMaster = seal(Buffer.from(image).fill(0, LEB + 296, LEB + 360), LEB);
  await expect(openUbifs(blankMaster, keys)).rejects.toMatchObject({ reason: 'altered-master' });
});

test('a PEM file and other hashes are refused by name', async () => {
  const pem = '-----BEGIN PRIVATE KEY-----\nAAAA\n-----END PRIVATE KEY-----\n';
  await expect(make({ authKey: pem })).rejects.toThrow(/is a PEM file/);
  await expect(openUbifs(image, { authKey: pem })).rejects.toMatchObject({ reason: 'signing-key' });
  await expect(make({ hashAlgorithm: 'md5' })).rejects.toThrow(/by md5 is not supported/);
  await expect(make({ hashAlgorithm: 'sha1', authKey: undefined })).rejects.toThrow(/needs `authKey`/);
  const sm3 = seal(Buffer.from(image).fill(17, 256, 257));
  await expect(openUbifs(sm3, keys)).rejects.toThrow(/by sm3 is not supported/);
  expect(await contents(sm3)).toEqual(files);
});

test('a cut anywhere in an edit leaves the old files or the new, and both verify', async () => {
  const volume = volumeOf(image);
  await editUbifs(volume, (fs) => fs.writeFile('new', 'text'), keys);
  let seen = '';
  for (const state of volume.states) {
    const { new: added, ...others } = await contents(state(), keys);
    expect(others).toEqual(files);
    expect(await checkUbifs(volumeOf(state()), keys)).toMatchObject({
      healthy: true,
      mountsReadWrite: 'yes',
    });
    seen += added === 'text' ? 'n' : 'o';
  }
  expect(seen).toMatch(/^o+n+$/);
});

test('a repair renews the hashes, even when the superblock is lost', async () => {
  const { image } = await make({ hashAlgorithm: 'sha512' });
  for (const [damaged, force] of [
    [ALTERATIONS['space table'](image), false],
    [Buffer.from(image).fill(0xff, 0, LEB), true],
    [Buffer.from(image).fill(0xff, LEB, 3 * LEB), true],
  ]) {
    const volume = volumeOf(damaged);
    const { refusal, report, warningReasons } = await repairUbifs(volume, { ...keys, force });
    expect([refusal, warningReasons]).toEqual([undefined, force ? ['vouches-for-unverified'] : []]);
    expect(report).toMatchObject({ healthy: true, authenticationChecked: true });
    expect(await contents(volume, keys)).toEqual(files);
  }
});

test('neither a salvage nor a repair takes up an altered block', async () => {
  const volume = volumeOf(await ALTERATIONS.block(image));
  const holed = noise(20000).fill(0, 0, 4096);
  const { fs, lost } = await salvageUbifs(volume, keys);
  expect([lost.length, fs.unverified.reason]).toEqual([1, 'unverified']);
  expect(await fs.readFile('bin/tool')).toEqualBytes(holed);
  expect(await repairUbifs(volume, keys)).toMatchObject({ refusal: { reason: 'needs-force' } });
  await repairUbifs(volume, { ...keys, force: true });
  expect(await (await openUbifs(volume, keys)).readFile('bin/tool')).toEqualBytes(holed);
});

test('under encryption, ciphertext is verified and its hashes renewed without the key to read it', async () => {
  const both = { ...keys, keys: [noise(64, 11)] };
  const { image } = await make({ ...both, policyVersion: 2 });
  const volume = volumeOf(image);
  await editUbifs(volume, (fs) => fs.writeFile('new', 'text'), both);
  await editUbifs(volume, (fs) => fs.chmod('/', 0o700), keys);
  expect(await contents(volume, both)).toEqual({ ...files, new: 'text' });
  const altered = await ALTERATIONS.block(image);
  expect((await contents(altered, both)).lost).toContain('bin/tool: altered-node');
  expect((await checkUbifs(altered, keys)).findings[0]).toMatchObject({ reason: 'altered-node' });
});

test("a bundle for browsers has the same hashes, with none of Node's modules", async () => {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL('authenticator.ts', import.meta.url))],
    bundle: true,
    platform: 'browser',
    conditions: ['ubi-source'],
    globalName: 'auth',
    write: false,
  });
  const web = runInNewContext(`${outputFiles[0].text}; auth`, { TextDecoder, TextEncoder });
  const own = await import('./authenticator.ts');
  for (const algorithm of Object.keys(HASH_BYTES)) {
    const [ours, theirs] = [own, web].map(({ Authenticator }) => new Authenticator(algorithm, authKey));
    const [superblock, log] = [Uint8Array.from(plain.subarray(0, 4096)), [noise(32), noise(64, 2)]];
    theirs.sign(superblock);
    expect([ours.isKeyOf(superblock), ours.verifies(superblock)]).toEqual([true, true]);
    const change = noise(160).fill(0, 20, 21);
    const hmac = createHmac(algorithm, authKey).update(ours.hashAll([...log, change]));
    const bud = [change, Buffer.concat([Buffer.alloc(24, NodeType.authentication), hmac.digest()]), change];
    expect([ours, theirs].map((auth) => auth.budVerifiers(log)[0](bud))).toEqual([2, 2]);
  }
});
