import { openDump } from '../dump.ts';
import { folderOf, noise, text, textOf, tryOn, ubifsOf } from '../testing/files.ts';
import { planRepack, repack } from './index.ts';

const label = new Map([['security.selinux', text('label')]]);
const TREE = [
  { path: '', type: 'directory', mode: 0o751 },
  { path: 'bin/su', type: 'file', mode: 0o4755, uid: 3, gid: 4, content: 'su', attributes: label },
  { path: 'bin/twin', type: 'hardLink', target: 'bin/su' },
  { path: 'bin/sh', type: 'symlink', target: 'su', uid: 3, attributes: label },
  { path: 'dev/null', type: 'charDevice', device: { major: 1, minor: 3 } },
  { path: 'etc/a', type: 'file', content: 'a' },
  { path: 'etc/sub/b', type: 'file', content: 'b' },
  { path: 'proc', type: 'directory' },
];
const su = { text: 'su', mode: 0o755, uid: 1000, gid: 1000 };
const FILES = {
  ...{ 'bin/su': su, 'bin/twin': su, 'bin/sh': { target: 'su' }, 'etc/a': 'a', 'etc/sub/b': 'b' },
  ...{ dev: { type: 'directory' }, proc: { type: 'directory' } },
};

/** In `changes`, undefined removes a name. */
function repacked(changes, options, { tree = TREE, files = FILES } = {}) {
  const kept = Object.entries({ ...files, ...changes }).filter(([, value]) => value !== undefined);
  return tryOn(tree, (fs) => repack(fs, folderOf(Object.fromEntries(kept)), options));
}
const lines = ({ changes }) =>
  changes.map(({ change, path, fields = [] }) => [change, path, ...fields].join(' '));

test('an unchanged folder changes nothing, though it lacks set-uid bits, owners, links and devices', async () => {
  expect(await repacked({})).toMatchObject({ changed: false, result: { changes: [], warnings: [] } });
});

test('only what differs is rewritten and listed, and new names belong to root', async () => {
  const { result, before, after } = await repacked({
    ...{ 'etc/a': 'A', 'etc/sub/b': undefined, 'bin/sh': { target: 'twin' } },
    ...{
      'etc/new/run': { ...su, identity: 'x' },
      'etc/new/same': { ...su, identity: 'x' },
      '.git/HEAD': 'x',
    },
  });
  expect(lines(result)).toEqual([
    ...['changed /bin/sh target', 'changed /etc/a content', 'added /etc/new', 'added /etc/new/run'],
    ...['added /etc/new/same', 'removed /etc/sub', 'removed /etc/sub/b'],
  ]);
  for (const path of ['/', '/bin/su', '/dev/null'])
    expect(await after.lstat(path)).toEqual(await before.lstat(path));
  expect((await after.stat('/etc/a')).inode).toBe((await before.stat('/etc/a')).inode);
  expect(await after.stat('/etc/new/run')).toMatchObject({ mode: 0o755, uid: 0, gid: 0, links: 2 });
  expect(await after.lstat('/bin/sh')).toMatchObject({ target: 'twin', uid: 3 });
  expect([...(await after.attributes('/bin/sh')).keys()]).toEqual(['security.selinux']);
});

test('hard links that changed alike stay one file', async () => {
  const edited = { ...su, text: 'SU', mode: 0o750 };
  const { before, after } = await repacked({ 'bin/su': edited, 'bin/twin': edited });
  const { inode } = await before.stat('/bin/su');
  expect(await after.stat('/bin/twin')).toMatchObject({ inode, links: 2, mode: 0o4750, uid: 3 });
  expect(await textOf(after, '/bin/twin')).toBe('SU');
});

test.each(['bin/su', 'bin/twin'])(
  'a hard link that now differs becomes a file of its own: %s',
  async (path) => {
    const { result, before, after } = await repacked({ [path]: { ...su, text: 'SU' } });
    const twin = path === 'bin/su' ? 'bin/twin' : 'bin/su';
    expect(lines(result)).toEqual([`changed /${path} content links`]);
    expect([await textOf(after, path), await textOf(after, twin)]).toEqual(['SU', 'su']);
    expect(await after.stat(twin)).toMatchObject({ inode: (await before.stat(twin)).inode, links: 1 });
    expect(await after.stat(path)).toMatchObject({ links: 1, mode: 0o4755, uid: 3, gid: 4 });
    expect([...(await after.attributes(path)).keys()]).toEqual(['security.selinux']);
  },
);

test('hard links that changed in different ways each get their own content', async () => {
  const { after } = await repacked({ 'bin/su': { ...su, text: 'one' }, 'bin/twin': { ...su, text: 'two' } });
  expect([await textOf(after, 'bin/su'), await textOf(after, 'bin/twin')]).toEqual(['one', 'two']);
});

test('owners are taken only when asked for, and set-uid bits stay', async () => {
  const { result, after } = await repacked({}, { owners: true });
  expect(lines(result)).toEqual(['changed /bin/su owner', 'changed /bin/twin owner']);
  expect(await after.stat('/bin/su')).toMatchObject({ uid: 1000, gid: 1000, mode: 0o4755, links: 2 });
});

test('a name may change its type, and is never written through a link', async () => {
  const { after } = await repacked({ 'bin/sh': 'a shell', 'etc/a': undefined, 'etc/a/inner': 'x' });
  expect([await textOf(after, '/bin/sh'), await textOf(after, '/bin/su')]).toEqual(['a shell', 'su']);
  expect(await textOf(after, '/etc/a/inner')).toBe('x');
});

const many = Array.from({ length: 12 }, (_, n) => `etc/many${n}`);
const withMany = {
  tree: [...TREE, ...many.map((path) => ({ path, type: 'file', content: 'x' }))],
  files: { ...FILES, ...Object.fromEntries(many.map((path) => [path, 'x'])) },
};

test.each([
  [/top-level folder \(\/bin\)/, { 'bin/su': undefined, 'bin/twin': undefined, 'bin/sh': undefined }],
  [/empty \(\/dev, \/proc\)/, { dev: undefined, proc: undefined }],
  [/remove 12 names/, Object.fromEntries(many.map((path) => [path, undefined]))],
  [/change 12 modes/, Object.fromEntries(many.map((path) => [path, { text: 'x', mode: 0o777 }]))],
])('a folder that may mislead needs force: %s', async (doubt, changes) => {
  await expect(repacked(changes, {}, withMany)).rejects.toThrow(doubt);
  expect((await repacked(changes, { force: true }, withMany)).changed).toBe(true);
});

test('a folder that shares no name with a file system of a few files needs force', async () => {
  const few = { tree: ['a', 'b'].map((path) => ({ path, type: 'file', content: 'x' })), files: {} };
  await expect(repacked({ other: 'x' }, {}, few)).rejects.toThrow(/all that is there \(\/a, \/b\)/);
  expect((await repacked({ other: 'x' }, { force: true }, few)).changed).toBe(true);
  expect(lines((await repacked({ a: 'x' }, {}, few)).result)).toEqual(['removed /b']);
});

test('names that a disk folded into one are left as they are, with a warning', async () => {
  const names = ['etc/xt_mark.ko', 'etc/xt_MARK.ko', 'etc/Dir/one', 'etc/dir/two', 'etc/caf\u00e9'];
  const tree = [...TREE, ...names.map((path) => ({ path, type: 'file', content: path }))];
  const folded = {
    'etc/xt_MARK.ko': names[0],
    'etc/Dir/one': 'x',
    'etc/Dir/two': 'x',
    'etc/cafe\u0301': { text: names[4], size: 9 },
  };
  const { changed, result } = await repacked(folded, { force: true }, { tree });
  expect([changed, result.warningReasons]).toEqual([false, ['names-collide', 'names-collide']]);
  const apart = {
    ...Object.fromEntries(names.slice(0, 4).map((path) => [path, path])),
    'etc/xt_mark.ko': 'new',
  };
  expect(lines((await repacked(apart, {}, { tree })).result)).toEqual([
    `removed /${names[4]}`,
    'changed /etc/xt_mark.ko content',
  ]);
});

test('what the host cannot hold or may not read is kept', async () => {
  const tree = [
    ...TREE,
    { path: 'etc/shadow', type: 'file', mode: 0, content: 'x' },
    { path: 'etc/closed', type: 'directory', mode: 0 },
    { path: 'etc/closed/x', type: 'file' },
    { path: 'etc/aux', type: 'file' },
  ];
  const files = {
    ...FILES,
    'etc/shadow': { text: 'x', mode: 0 },
    'etc/closed': { type: 'directory', mode: 0 },
    'bin/sh': 'su',
    'dev/null': 'oops',
  };
  const folder = { ...folderOf(files), canHold: (path) => path !== 'etc/aux' };
  const { result } = await tryOn(tree, (fs) => planRepack(fs, folder));
  expect(result).toMatchObject({
    changes: [],
    warningReasons: ['kept-from-image', 'unreadable-in-folder', 'unreadable-in-folder'],
  });
});

test('a folder that was unpacked without the key does not empty an encrypted one', async () => {
  const keys = [noise(64)];
  const tree = ['data/a', 'data/b'].map((path) => ({ path, type: 'file', content: 'x' }));
  const fs = await (await openDump(await ubifsOf(tree, { keys }), { keys })).fileSystem();
  const doubtsOf = async (files) => (await planRepack(fs, folderOf(files))).doubts;
  expect(await doubtsOf({ data: { type: 'directory' } })).toEqual([expect.stringMatching(/without the key/)]);
  expect(await doubtsOf({ 'data/a': 'x' })).toEqual([]);
});
