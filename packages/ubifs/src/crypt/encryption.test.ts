import { inspect } from 'node:util';
import { checkUbifs } from '../check/index.ts';
import { takeInventory } from '../check/inventory.ts';
import { EntryField } from '../format/entry.ts';
import { InodeFlag } from '../format/inode.ts';
import { crcOf, HeaderField, INODE_HEADER_BYTES, NodeType } from '../format/node.ts';
import { bareImage, openUbifs, toTar } from '../index.ts';
import { Flash } from '../read/flash.ts';
import { findDeletedFiles, repairUbifs, salvageUbifs } from '../rescue/index.ts';
import { memoryVolume } from '../testing/memory-volume.ts';
import { POLICIES } from '../testing/policies.ts';
import { makeImage, noise, text } from '../testing/sample-tree.ts';
import { Draft } from '../write/edit/draft.ts';
import { editUbifs } from '../write/index.ts';

const CHIP = { pageSize: 512, lebSize: 15872, maxLebCount: 40 };
const [V1, V2] = POLICIES;
const SECRET = 'the secret words '.repeat(400);
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const file = (path, content) => ({ path, type: 'file', content });

const TREE = [
  file('etc/secret-name', SECRET),
  file('etc/noise', noise(5000)),
  file(`deep/${'n'.repeat(255)}`, 'long'),
  file('caf\udce9', ''),
  { path: 'link', type: 'symlink', target: 'etc/secret-name' },
  { path: 'pipe', type: 'fifo' },
];

const make = async (options, tree = TREE) => (await makeImage(tree, { ...CHIP, ...options })).image;
const volumeOf = (image) => memoryVolume(image, CHIP.lebSize, CHIP.maxLebCount);

/** By path: content, target or type, or the reason of its loss. */
async function treeOf(fs) {
  const tree = {};
  for await (const { state, path, stat, error } of fs.walk()) {
    if (state === 'lost') tree[path] = error.reason;
    else if (stat.type !== 'file') tree[path] = stat.target ?? stat.type;
    else tree[path] = await fs.readFile(path).then(hex, ({ reason }) => reason);
  }
  return tree;
}

const read = async (image, options) => treeOf(await openUbifs(image, options));
const refusalOf = async (image, options) =>
  (await openUbifs(image, options)).readdir('/').catch((error) => error);

async function nodesIn(image, wanted) {
  const nodes = (await takeInventory(new Flash(await bareImage(image)))).filter(wanted);
  return nodes.map(({ leb, offset, length }) =>
    image.subarray(leb * CHIP.lebSize + offset).subarray(0, length),
  );
}

const isContext = ({ type, length }) =>
  type === NodeType.inode && [28, 40].includes(length - INODE_HEADER_BYTES);
const noncesIn = async (image) => (await nodesIn(image, isContext)).map((node) => hex(node.subarray(-16)));

/** Wipes the name of `path`, or its context. */
async function lose(image, options, path, type) {
  const { inode } = await (await openUbifs(image, options)).lstat(path);
  const owns = (node) =>
    (type === NodeType.entry ? EntryField.target.read(node.bytes) : node.inode) === inode;
  for (const node of await nodesIn(image, (node) => node.type === type && owns(node))) node.fill(0);
}

let plain;
beforeAll(async () => (plain = await read(await make({}))));

test.each(POLICIES)(
  'hides, reads and edits under v$policyVersion $cipher, padding $padding',
  async (policy) => {
    const volume = volumeOf(await make({ ...policy, compression: 'lzo' }));
    const keys = [noise(64, 9), ...policy.keys];
    expect(await read(volume, { keys })).toEqual(plain);
    async function change(fs) {
      await fs.mkdir('new');
      await Promise.all([fs.rename('etc/noise', 'new/secret-too'), fs.writeFile('link', 'secret anew')]);
      await fs.symlink('secret target', 'new/link');
      return treeOf(fs);
    }
    const { result } = await editUbifs(volume, change, { keys });
    expect(result).toEqual((await editUbifs(volumeOf(await make({})), change)).result);
    expect(await read(volume, { keys })).toEqual(result);
    expect(await checkUbifs(volume, { keys })).toMatchObject({ healthy: true, unchecked: [] });
    expect(volume.bytes().includes('secret')).toBe(false);
    for (const state of volume.states) expect([plain, result]).toContainEqual(await read(state(), { keys }));
  },
);

test.each([V1, V2])('takes a key of v$policyVersion raw, as hex and as base64', async (policy) => {
  const [image, key] = [await make(policy), Buffer.from(policy.keys[0])];
  const forms = [
    hex(key),
    `{ ${hex(key).replace(/../g, '0x$&, ')}}`,
    hex(key).replace(/../g, '\\x$&'),
    text(`0x${hex(key).toUpperCase()}\r\n`),
    key.toString('base64').replace(/.{40}/g, '$&\n'),
  ];
  for (const form of [...forms, Buffer.from(`\ufeff${hex(key)}`, 'utf16le')])
    expect(await read(image, { keys: [form] })).toEqual(plain);
  expect(await make({ ...policy, keys: [`${hex(key)}\n`] })).toEqualBytes(image);
});

test.each([V1, V2])(
  'with no key or a wrong one, v$policyVersion gives nothing and names its key',
  async (policy) => {
    const volume = volumeOf(await make(policy));
    const rightStart = Uint8Array.of(...policy.keys[0].subarray(0, -1), 0);
    for (const keys of [[], [noise(64, 7)], [noise(16)], [new Uint8Array(64)], [rightStart]]) {
      expect(await read(volume, { keys })).toEqual({ '': 'encrypted' });
      const error = await refusalOf(volume, { keys });
      expect(error.message).toMatch(
        /needs the key with the (descriptor 0123456789abcdef|identifier \w{32}) .*`keys`/,
      );
      const edit = editUbifs(volume, (fs) => fs.mkdir('x'), { keys, force: true });
      await expect(edit).rejects.toMatchObject({ code: 'ENOKEY', reason: 'encrypted' });
      expect((await checkUbifs(volume, { keys })).unchecked).toEqual([
        expect.stringMatching(/^Of 8 .* needs the key/),
      ]);
    }
    expect(volume.states).toEqual([]);
    await editUbifs(volume, (fs) => fs.chmod('/', 0o700), { purge: true });
    expect(await read(volume, policy)).toEqual(plain);
  },
);

test('one name with no padding proves a key of v1, and none of 300 wrong ones', async () => {
  const image = await make(V1, [file('sixteen-letters.', '')]);
  const wrong = Array.from({ length: 300 }, (_, at) => noise(64, 1000 + at));
  expect(await read(image, { keys: wrong })).toEqual({ '': 'encrypted' });
  expect(await read(image, { keys: [...wrong, ...V1.keys] })).toHaveProperty(['sixteen-letters.']);
});

test('an empty folder of v1 is written to only if its descriptor proves the key, or by force', async () => {
  const add = async (made, options) =>
    editUbifs(volumeOf(await make(made, [])), (fs) => fs.mkdir('x'), options);
  const hashed = { ...V1, keyDescriptor: undefined };
  await expect(add(V1, V1)).rejects.toThrow(/too little .* `force`/);
  await expect(add(hashed, { keys: [noise(64)] })).rejects.toMatchObject({ code: 'ENOKEY' });
  expect(await add(hashed, V1)).toMatchObject({ changed: true });
  expect(await add(V1, { ...V1, force: true })).toMatchObject({ changed: true });
});

test.each([
  [[2, 7, 8], 'SM4-XTS for content and SM4-CTS for names'],
  [[2, 1, 10], 'AES-256-HCTR2 for names'],
  [[2, 1, 4, 8], 'the flags 0x8'],
  [[3], 'version 3'],
])('refuses the context %j by name', async (start, words) => {
  const image = await make(V2);
  for (const node of await nodesIn(image, isContext)) {
    node.set(start, INODE_HEADER_BYTES);
    HeaderField.crc.write(node, crcOf(node));
  }
  expect((await refusalOf(image, V2)).message).toContain(`${words}, which is not supported`);
});

test('a new image is the same each time, and a nonce changes with what it hides; an edit draws fresh ones', async () => {
  const twins = (last) => [file('a', SECRET), file('b', SECRET), file('c', SECRET + last)];
  const image = await make(V2, twins('1'));
  expect(await make(V2, twins('1'))).toEqualBytes(image);
  const [one, other] = [await noncesIn(image), await noncesIn(await make(V2, twins('2')))];
  expect([new Set(one).size, new Set([...one, ...other]).size]).toEqual([4, 5]);
  const all = [];
  for (const volume of [volumeOf(image), volumeOf(image)]) {
    await editUbifs(volume, (fs) => fs.writeFile('d', 'd'), { ...V2, now: 0 });
    all.push(...(await noncesIn(volume.bytes())));
  }
  expect(new Set(all).size).toBe(6);
});

test.each([
  [{ cipher: 'Adiantum' }, /one key/],
  [{ keys: [noise(64), noise(64, 2)] }, /one key/],
  [{ keys: [noise(32)] }, /AES-256-XTS in policy v1, .* of 64 bytes, not 32/],
  [{ keys: [new Uint8Array(64)] }, /halves differ/],
  [{ keys: [''] }, /is empty/],
  [{ ...V1, cipher: 'SM4' }, /`cipher` must be one of/],
  [{ ...V1, padding: 5 }, /`padding` must be/],
  [{ ...V1, directKey: true }, /needs Adiantum/],
  [{ ...V1, keyDescriptor: 'abc' }, /16 hexadecimal/],
  [{ ...V2, keyDescriptor: V1.keyDescriptor }, /for policy v1/],
])('refuses to make an image with bad options: %#', (options, message) =>
  expect(make(options)).rejects.toThrow(message),
);

test('warns if a new key is text that reads as a key in two ways', async () => {
  const made = await makeImage([], { ...CHIP, ...V2, keys: [hex(noise(32))] });
  expect(made.warnings).toEqual([expect.stringMatching(/taken as 32/)]);
  const cutShort = await makeImage([], { ...CHIP, ...V2, keys: [hex(noise(32)).slice(1)] });
  expect(cutShort.warnings).toEqual([expect.stringMatching(/taken as 47/)]);
});

test.each([V1, V2])(
  'under v$policyVersion, a file that lost its name gets an encrypted lost+found',
  async (policy) => {
    const image = await make(policy, [...TREE, file('lost+found', 'taken')]);
    const { inode } = await (await openUbifs(image, policy)).stat('etc');
    await lose(image, policy, 'etc', NodeType.entry);
    const found = `lost+found.1/#${inode}/secret-name`;
    expect(await treeOf((await salvageUbifs(image, policy)).fs)).toHaveProperty([found], hex(text(SECRET)));
    expect(await treeOf((await salvageUbifs(image)).fs)).toEqual({ '': 'encrypted' });

    const volume = volumeOf(image);
    expect((await repairUbifs(volume, { force: true })).refusal.message).toMatch(/needs the key .* `keys`/);
    expect(volume.states).toEqual([]);
    expect(await repairUbifs(volume, { ...policy, force: true })).toMatchObject({
      report: { healthy: true },
    });
    expect(await read(volume, policy)).toHaveProperty([found], hex(text(SECRET)));
    expect(volume.bytes().includes('lost+found')).toBe(false);
  },
);

test('a lost context costs a file, or the names in a folder, and no ciphertext is passed off', async () => {
  const image = await make(V1);
  await lose(image, V1, 'etc/noise', NodeType.attribute);
  await lose(image, V1, 'deep', NodeType.attribute);
  expect(await read(image, V1)).toMatchObject({ 'etc/noise': 'encrypted', deep: 'encrypted' });
  const { fs, lost } = await salvageUbifs(image, V1);
  expect(lost.map(({ path, reason }) => `${path} ${reason}`)).toEqual(
    expect.arrayContaining(['/etc/noise lost-context', '/deep lost-context']),
  );
  const adopted = Object.entries(await treeOf(fs)).filter(([path]) => /^lost\+found\//.test(path));
  expect(adopted).toEqual([[expect.any(String), hex(text('long'))]]);
});

test('a check with the key finds a block that does not decrypt, and names its file', async () => {
  const image = await make({ ...V2, compression: 'lzo' });
  const { inode } = await (await openUbifs(image, V2)).stat('etc/secret-name');
  const [node] = await nodesIn(image, (node) => node.type === NodeType.data && node.inode === inode);
  HeaderField.crc.write(node.fill(7, 48), crcOf(node));
  expect((await checkUbifs(image, V2)).lost).toMatchObject([{ path: '/etc/secret-name' }]);
  expect((await checkUbifs(image)).lost).toEqual([]);
});

test.each([V1, V2])('under v$policyVersion, deleted files need the key too', async (policy) => {
  const volume = volumeOf(await make(policy));
  const change = (fs) =>
    Promise.all([fs.rm('etc', { recursive: true }), fs.rm('link'), fs.writeFile(TREE[2].path, 'new')]);
  await editUbifs(volume, change, policy);
  expect(await treeOf((await findDeletedFiles(volume, policy)).fs)).toMatchObject({
    'etc/secret-name.~1~': hex(text(SECRET)),
    'etc/noise.~1~': hex(noise(5000)),
    'link.~1~': 'etc/secret-name',
    [`deep/${'n'.repeat(243)}.~1~`]: hex(text('long')),
  });
  const { fs, versions } = await findDeletedFiles(volume);
  expect(versions.map(({ path }) => path)).toEqual(Array(4).fill(expect.stringMatching(/^[#\d/]+\.~1~$/)));
  const losses = [];
  for await (const piece of toTar(fs, { onLoss: ({ error }) => losses.push(error.message) })) void piece;
  expect(losses).toEqual(Array(4).fill(expect.stringMatching(/needs the key/)));
});

test('no result, error or image holds the key', async () => {
  const [key] = V1.keys;
  const made = await makeImage(TREE, { ...CHIP, ...V1 });
  const results = [
    await openUbifs(made.image, V1),
    await checkUbifs(made.image, V1),
    await salvageUbifs(made.image, V1),
    await findDeletedFiles(made.image, V1),
    await editUbifs(volumeOf(made.image), (fs) => fs, V1),
    await refusalOf(await make(V2), V1),
    await make({ keys: [key.subarray(0, 20)] }).catch((error) => error),
    await openUbifs(made.image, { keys: [hex(key).slice(0, 12)] }).catch((error) => error),
  ];
  const shown = inspect(results, { depth: Infinity, showHidden: true }).replace(/\s/g, '');
  for (const form of [
    hex(key).slice(0, 12),
    key.subarray(0, 6).join(),
    btoa(String.fromCharCode(...key)).slice(0, 8),
  ])
    expect(shown).not.toContain(form);
  expect(made.image.includes(key.subarray(0, 8))).toBe(false);
});

test('a key of v1 that is wrong in its second half is found out behind many files of noise', async () => {
  const noisy = Array.from({ length: 20 }, (_, at) => file(`noise-${at}`, noise(32, at + 1)));
  const image = await make(V1, [...noisy, file('sub/last', 'text')]);
  const mistyped = V1.keys[0].map((byte, at) => (at === 63 ? byte ^ 1 : byte));
  expect(await read(image, { keys: [mistyped] })).toEqual({ '': 'encrypted' });
  expect(await read(image, V1)).toHaveProperty(['sub/last'], hex(text('text')));
});

test('attributes with a context of their own, as older kernels write them, are sound and leave nothing behind', async () => {
  const volume = volumeOf(
    await make(
      V1,
      ['a', 'b', 'c'].map((path) => file(path, path)),
    ),
  );
  const { setAttribute } = Draft.prototype;
  Draft.prototype.setAttribute = function (owner, name, value) {
    setAttribute.call(this, owner, name, value);
    const own = this.file(owner.attributes.get(name).inode);
    setAttribute.call(this, own, 'c', owner.lock.forChild().context());
    this.update(own, { flags: InodeFlag.attribute | InodeFlag.encrypted });
  };
  const label = (fs) => Promise.all(['a', 'b', 'c'].map((path) => fs.setAttribute(path, 'user.x', 'old')));
  await editUbifs(volume, label, V1).finally(() => (Draft.prototype.setAttribute = setAttribute));
  expect(await checkUbifs(volume, V1)).toMatchObject({ findings: [] });
  expect((await (await openUbifs(volume, V1)).attributes('a')).get('user.x')).toEqualBytes(text('old'));
  const change = (fs) =>
    Promise.all([fs.rm('a'), fs.setAttribute('b', 'user.x', 'new'), fs.removeAttribute('c', 'user.x')]);
  await editUbifs(volume, change, V1);
  expect(await checkUbifs(volume, V1)).toMatchObject({ findings: [] });
});
