import { openUbifs } from '../../index.ts';
import { at, makeImage, noise, sampleTree, text } from '../../testing/sample-tree.ts';
import { inThreadCompressor } from '../compress/in-thread.ts';
import { parseDeviceTable } from '../sources/device-table.ts';

const OPTIONS = { pageSize: 512, lebSize: 15360, maxLebCount: 200 };
const make = (entries, options) => makeImage(entries, { ...OPTIONS, ...options });
const open = async (entries, options) => openUbifs((await make(entries, options)).image);
const file = (path, content, more) => ({ path, type: 'file', content, ...more });

test('every kind of entry arrives, in the folders that it implies', async () => {
  const fs = await open(sampleTree());
  const tool = await fs.stat('etc/link');
  expect(tool).toMatchObject({ mode: 0o4755, links: 2, size: 20000, atime: at(1e9, 5), ctime: at(1e9, 5) });
  expect(await fs.stat('bin/twin')).toEqual(tool);
  expect(Buffer.compare(await fs.readFile(tool), noise(20000))).toBe(0);
  expect(await fs.stat('/')).toMatchObject({ mode: 0o751, links: 6 });
  expect(await fs.stat('dev')).toMatchObject({ type: 'directory', mode: 0o755, uid: 0 });
  expect((await fs.stat('dev/tty')).device).toEqual({ major: 300, minor: 70000 });
  expect(await fs.readFile('etc/caf\udce9')).toEqual(text('not UTF-8'));
  expect(await fs.attributes('/')).toEqual(new Map([['user.root', text('top')]]));
  const offsets = [];
  for await (const { offset } of fs.extents('sparse')) offsets.push(offset);
  expect(offsets).toEqual([0, 98304]);
});

test('neither the order of entries, nor how content is cut, nor batches that overtake change a byte', async () => {
  const content = Buffer.alloc(900000).fill('words ', 0, 700001).fill(0, 5000, 20001);
  const { image } = await make([...sampleTree(), file('big', content)]);
  function* pieces() {
    yield content.subarray(0, 5000);
    for (let offset = 20001; offset < 700001; offset += 1000)
      yield { offset, bytes: content.subarray(offset, offset + 1000) };
  }
  let delay = 30;
  const compressor = {
    concurrency: 4,
    compress: (batch) =>
      new Promise((done) => setTimeout(done, (delay -= 7))).then(() => inThreadCompressor.compress(batch)),
  };
  const again = await make([...sampleTree(), file('./big', pieces, { size: 900000 })].reverse(), {
    compressor,
  });
  expect(again.image.equals(image)).toBe(true);
});

test('the UUID follows the content and the options, unless it is given', async () => {
  const uuidOf = async (content, options) => (await make([file('a', content)], options)).superblock.uuid;
  expect(new Set([await uuidOf('x'), await uuidOf('y'), await uuidOf('x', { spaceFixup: true })]).size).toBe(
    3,
  );
  const uuid = '01234567-89ab-cdef-0123-456789abcdef';
  expect(await uuidOf('x', { uuid })).toBe(uuid);
});

test('later times are clamped, and owners squashed', async () => {
  const entries = [file('old', '', { mtime: at(-5), uid: 3 }), file('d/new', '', { mtime: at(100, 1) })];
  const fs = await open(entries, { latestTime: at(100), squashOwners: true });
  expect(await fs.stat('old')).toMatchObject({ mtime: at(-5), uid: 0 });
  for (const path of ['d', 'd/new']) expect((await fs.stat(path)).mtime).toEqual(at(100));
});

describe('a device table', () => {
  const entries = [
    file('bin/sh', 'sh', { uid: 3, mtime: at(9) }),
    { path: 'su', type: 'hardLink', target: 'bin/sh' },
  ];
  const withTable = (table) =>
    open(entries, { deviceTable: parseDeviceTable(table, 'table'), squashOwners: true });

  test('adds what is missing, and sets the mode and owner of what is there even when owners are squashed', async () => {
    const fs = await withTable(
      '/su f 4755 1 2\n/bin d 700 4 4\n/dev/null c 600 0 0 9 9\n/dev/null c 666 0 0 1 3',
    );
    expect(await fs.stat('bin/sh')).toMatchObject({
      mode: 0o4755,
      uid: 1,
      gid: 2,
      size: 2,
      links: 2,
      mtime: at(9),
    });
    expect(await fs.stat('bin')).toMatchObject({ mode: 0o700, uid: 4 });
    expect(await fs.stat('dev/null')).toMatchObject({ mode: 0o666, device: { major: 1, minor: 3 } });
  });

  test('in an old code page gets a warning', async () => {
    const deviceTable = parseDeviceTable(Buffer.from('/büro d 755 0 0', 'latin1'));
    expect((await make([], { deviceTable })).warningReasons).toEqual(['name-not-utf8']);
  });

  test.each([
    ['/bin p 600 0 0', /has a directory here, not a fifo/],
    ['/none f 600 0 0', /no such file/],
    ['/su/x d 700 0 0', /\/su is no folder/],
    [`/${'x'.repeat(256)} d 700 0 0`, /at most 255 bytes/],
  ])('names its line if the tree contradicts it (%#)', async (line, why) => {
    await expect(withTable(`\n${line}`)).rejects.toThrow(new RegExp(`^table:2: .*${why.source}`));
  });
});

test.each([
  ['the files', [file('a', noise(900000))], { maxLebCount: 30 }],
  ['the least main area', [], { maxLebCount: 5 }],
  ['the journal', [], { maxLebCount: 40, journalBytes: 1 << 20 }],
  ['the reserve', [], { maxLebCount: 40, reservedBytes: 1 << 20 }],
])('a count of LEBs too low for %s fails with the least that does', async (_, entries, options) => {
  const error = await make(entries, options).catch((error) => error);
  const least = Number(/at least (\d+)/.exec(error.message)[1]);
  await make(entries, { ...options, maxLebCount: least });
  await expect(make(entries, { ...options, maxLebCount: least - 1 })).rejects.toMatchObject({
    reason: 'too-few-lebs',
  });
});

test.each([
  [{ lebSize: 8192 }, /lebSize` must be at least 15360/],
  [{ lebSize: 16000 }, /such as 16384/],
  [{ pageSize: 500 }, /power of two/],
  [{ journalBytes: 20000 }, /at least 46080/],
  [{ journalBytes: 1 << 20, logLebs: 2 }, /logLebs` must be at least 4/],
  [{ fanout: 2 }, /at least 3/],
  [{ compression: 'xz' }, /one of/],
])('refuses %j with what would do', (options, message) => expect(make([], options)).rejects.toThrow(message));

test.each([
  [[file('a/../b')], 'EINVAL'],
  [[file('x'.repeat(256))], 'ENAMETOOLONG'],
  [[file('a'), file('a/b')], 'ENOTDIR'],
  [[file('/')], 'ENOTDIR'],
  [[file('a', 'long', { size: 2 })], 'EINVAL'],
  [[file('a', '', { attributes: new Map([['user.a', noise(4097)]]) })], 'ERANGE'],
  [[{ path: 'a', type: 'hardLink', target: 'b' }], 'ENOENT'],
  [[{ path: 'a', type: 'hardLink', target: 'a' }], 'ELOOP'],
  [[{ path: 'a', type: 'hardLink', target: '/' }], 'EPERM'],
])('refuses a tree that cannot be (%#)', (entries, code) =>
  expect(make(entries)).rejects.toMatchObject({ code }),
);

test('warns of an attribute that Linux would not show, and of a file system too full to write to', async () => {
  const attributes = new Map([['system.posix_acl_access', text('x')]]);
  const { warningReasons } = await make([file('a', noise(130000), { attributes })], { maxLebCount: 26 });
  expect(warningReasons).toEqual(['attribute-dropped', 'too-full-to-write']);
});
