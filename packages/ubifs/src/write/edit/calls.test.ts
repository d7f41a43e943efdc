import { InodeField, InodeFlag } from '../../format/inode.ts';
import { inodeOf } from '../../format/key.ts';
import { hasHeader, NodeType, typeOf } from '../../format/node.ts';
import { openUbifs } from '../../index.ts';
import { seal } from '../../testing/build-ubifs.ts';
import { listingOf } from '../../testing/listing.ts';
import { memoryVolume } from '../../testing/memory-volume.ts';
import { at, makeImage, noise, sampleTree, text } from '../../testing/sample-tree.ts';
import { editUbifs } from '../index.ts';

const LEB = 15360;
let image;
const making = makeImage(
  [
    ...sampleTree(),
    { path: 'loop', type: 'symlink', target: 'loop' },
    { path: 'etc/dangling', type: 'symlink', target: '/../dev/new' },
    { path: 'shared', type: 'directory', mode: 0o2775, gid: 9 },
  ],
  { pageSize: 512, lebSize: LEB, maxLebCount: 60 },
);
beforeAll(async () => ({ image } = await making));
const fresh = () => memoryVolume(image, LEB, 60);
async function edited(change) {
  const volume = fresh();
  const { result } = await editUbifs(volume, async (fs) => (await change(fs), listingOf(fs)), {
    now: at(2e9, 7),
  });
  const fs = await openUbifs(volume);
  expect(await listingOf(fs)).toEqual(result);
  return fs;
}

test('replacing a file through a link keeps its inode, mode, owner and other names', async () => {
  const old = await (await openUbifs(image)).stat('bin/tool');
  const fs = await edited((fs) => fs.writeFile('etc/link', 'new'));
  expect(await fs.stat('bin/twin')).toEqual({ ...old, size: 3, mtime: at(2e9), ctime: at(2e9) });
  expect(await fs.readFile('bin/tool')).toEqual(text('new'));
});

test('each call does what its name says', async () => {
  const fs = await edited(async (fs) => {
    await fs.writeFile('etc/dangling', [text('a'), { offset: 9000, bytes: text('b') }], {
      size: 20000,
      uid: 4,
    });
    await fs.mkdir('shared/a/b/', { recursive: true });
    await fs.mkdir('shared/a', { recursive: true });
    await fs.rename('many', 'shared/a/b');
    await fs.rename('etc/text', 'bin/twin');
    await fs.link('dev/new', 'second');
    await fs.symlink('second', 'third');
    await fs.mknod('null', 'charDevice', { device: { major: 1, minor: 3 }, mode: 0o666 });
    await fs.chmod('third', 0o6711);
    await fs.chown('third', -1, 8);
    await fs.lchown('third', 1, 2);
    await fs.utimes('third', new Date(5500), 6);
    await fs.setAttribute('etc/empty', 'user.b', 'longer');
    await fs.setAttribute('etc/empty', 'trusted.c', text('c'));
    await fs.removeAttribute('etc/empty', 'security.a');
    await fs.rm('missing', { force: true });
    await fs.unlink('sparse');
  });
  expect(await fs.stat('second')).toMatchObject({
    links: 2,
    size: 20000,
    mode: 0o6711,
    uid: 4,
    gid: 8,
    atime: at(5),
    mtime: at(6),
  });
  expect(await fs.lstat('third')).toMatchObject({ uid: 1, gid: 2, target: 'second' });
  expect(await fs.stat('shared/a')).toMatchObject({ mode: 0o2755, gid: 9, links: 3 });
  expect(await fs.readdir('shared/a/b')).toHaveLength(60);
  expect(await fs.stat('bin/tool')).toMatchObject({ links: 1 });
  expect(await fs.stat('null')).toMatchObject({ mode: 0o666, device: { major: 1, minor: 3 } });
  expect(Object.fromEntries(await fs.attributes('etc/empty'))).toEqual({
    'trusted.c': text('c'),
    'user.b': text('longer'),
  });
  await expect(fs.stat('sparse')).rejects.toMatchObject({ code: 'ENOENT' });
});

const LONG = 'x'.repeat(256);
test.each([
  ['ENOENT', 'writeFile', 'no/file', ''],
  ['EISDIR', 'writeFile', 'etc', ''],
  ['EISDIR', 'writeFile', 'new/', ''],
  ['ELOOP', 'writeFile', 'loop', ''],
  ['EINVAL', 'writeFile', 'dev/tty', ''],
  ['ENOTDIR', 'writeFile', 'etc/text/x', ''],
  ['ENAMETOOLONG', 'writeFile', LONG, ''],
  ['EEXIST', 'mkdir', 'etc/dangling'],
  ['EEXIST', 'mkdir', 'etc/text', { recursive: true }],
  ['ENAMETOOLONG', 'mkdir', `a/b/${LONG}`, { recursive: true }],
  ['ENOENT', 'mkdir', ''],
  ['EISDIR', 'rm', 'etc'],
  ['EBUSY', 'rm', '/', { recursive: true }],
  ['ENOTEMPTY', 'rmdir', 'etc'],
  ['EINVAL', 'rmdir', 'shared/.'],
  ['ENOTDIR', 'unlink', 'etc/text/'],
  ['EINVAL', 'rename', 'etc', 'etc/inner'],
  ['ENOTEMPTY', 'rename', 'etc/text', 'etc'],
  ['ENOTDIR', 'rename', 'etc', 'sparse'],
  ['EISDIR', 'rename', 'sparse', 'shared'],
  ['EPERM', 'link', 'etc', 'again'],
  ['ENOENT', 'symlink', '', 'new'],
  ['EINVAL', 'mknod', 'new', 'charDevice'],
  ['EINVAL', 'chmod', 'etc', 0o10000],
  ['EOPNOTSUPP', 'setAttribute', 'etc', 'c', ''],
  ['EPERM', 'setAttribute', 'etc/link', 'user.a', ''],
  ['ERANGE', 'setAttribute', 'etc', 'user.a', noise(4097)],
  ['ENODATA', 'removeAttribute', 'etc', 'user.a'],
])('%s from %s (%#) changes nothing', async (code, name, ...args) => {
  const volume = fresh();
  const { changed } = await editUbifs(volume, (fs) =>
    expect(fs[name](...args)).rejects.toMatchObject({ code }),
  );
  expect([changed, volume.states.length]).toEqual([false, 0]);
});

test.each([
  ['ENOKEY', InodeFlag.encrypted],
  ['EPERM', InodeFlag.immutable],
])('%s for a folder and a file that are locked, while the rest can be edited', async (code, flag) => {
  const [locked, fs] = [Buffer.from(image), await openUbifs(image)];
  const inodes = [(await fs.stat('many')).inode, (await fs.stat('sparse')).inode];
  for (let offset = 0; offset < locked.length; offset += 8) {
    const node = locked.subarray(offset);
    if (!hasHeader(node, 0) || typeOf(node) !== NodeType.inode || !inodes.includes(inodeOf(node))) continue;
    InodeField.flags.write(node, flag);
    seal(node);
  }
  const { changed } = await editUbifs(memoryVolume(locked, LEB, 60), async (fs) => {
    for (const path of ['many/new', 'sparse'])
      await expect(fs.writeFile(path, '')).rejects.toMatchObject({ code });
    await expect(fs.rename('etc', 'many/etc')).rejects.toMatchObject({ code });
    await expect(fs.unlink('many/name1')).rejects.toMatchObject({ code });
    await fs.mkdir('etc/new');
  });
  expect(changed).toBe(true);
});

test('an edit that throws, or leaves a failing call behind, writes nothing', async () => {
  const volume = fresh();
  await expect(editUbifs(volume, (fs) => Promise.all([fs.rm('sparse'), fs.rm('missing')]))).rejects.toThrow(
    /missing/,
  );
  await expect(editUbifs(volume, (fs) => void [fs.rm('sparse'), fs.rm('missing')])).rejects.toThrow(
    /missing/,
  );
  expect(volume.states).toEqual([]);
});

test('calls that overlap take effect in order, and a stream may make calls of its own', async () => {
  const fs = await edited((fs) =>
    Promise.all([
      fs.mkdir('a'),
      fs.writeFile('a/b', noise(9000)),
      fs.rename('a', 'c'),
      fs.writeFile('bin/tool', fs.stream('bin/tool', { offset: 5 })),
      fs.writeFile(
        'late',
        (async function* () {
          await fs.mkdir('inner');
          yield fs.readFile('c/b');
        })(),
      ),
    ]),
  );
  expect(Buffer.compare(await fs.readFile('late'), noise(9000))).toBe(0);
  expect(Buffer.compare(await fs.readFile('bin/tool'), noise(20000).subarray(5))).toBe(0);
});

test('edits of one volume wait for each other, and one that has ended takes no call', async () => {
  const volume = fresh();
  const [{ result: ended }] = await Promise.all([
    editUbifs(volume, (fs) => fs.mkdir('a').then(() => fs)),
    editUbifs(volume, (fs) => fs.mkdir('a/b')),
  ]);
  expect((await (await openUbifs(volume)).stat('a/b')).type).toBe('directory');
  await expect(ended.mkdir('c')).rejects.toMatchObject({ code: 'EBADF' });
});
