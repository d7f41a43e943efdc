import { execFileSync } from 'node:child_process';
import { createReadStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { described } from '../../testing/entries.ts';
import { openRoot } from './root.node.ts';

const cwd = mkdtempSync(join(tmpdir(), 'ubi-tar-'));
const sh = (script) => execFileSync('bash', ['-ec', script], { cwd, stdio: 'pipe' });
afterAll(() => rmSync(cwd, { recursive: true }));

async function read(from) {
  const root = await openRoot(typeof from === 'string' ? join(cwd, from) : from);
  return described(root).finally(() => root.close());
}
const mapped = (tree, change) =>
  Object.fromEntries(Object.entries(tree).map(([path, entry]) => [path, { ...entry, ...change(entry) }]));
const withoutPax = (tree) =>
  mapped(tree, ({ mtime }) => ({ attributes: {}, mtime: { ...mtime, nanoseconds: 0 } }));

const LONG = `${'d'.repeat(90)}/${'f'.repeat(90)}`;
let folder;
beforeAll(async () => {
  sh(`mkdir -p tree/${'d'.repeat(90)} && cd tree
    echo long > ${LONG}; echo text > $'caf\\xe9'; ln $'caf\\xe9' again; ln -s $'\\xff/x' link; mkfifo pipe; : > empty
    seq 200000 > large; chmod 4750 large; touch -d @1500000000.000000123 large
    for at in $(seq 3 7 400); do echo $at | dd of=holes bs=8192 seek=$at conv=notrunc status=none; done
    truncate -s 5M holes; truncate -s 1M hole
    python3 -c 'import os; os.setxattr("large", b"user.a=%\\xe9", b"\\0\\n\\xff"); os.setxattr(".", "user.empty", b"")'`);
  folder = await read('tree');
});

test('a folder gives names that are not UTF-8, links, times and attributes', () => {
  expect(folder).toMatchObject({
    '': { type: 'directory', attributes: { 'user.empty': '' } },
    'caf\udce9': { type: 'file', size: 5, links: 2 },
    link: { type: 'symlink', target: '\udcff/x' },
    pipe: { type: 'fifo' },
    large: {
      mode: 0o4750,
      mtime: { seconds: 1500000000, nanoseconds: 123 },
      attributes: { 'user.a=%\udce9': '000aff' },
    },
    holes: { content: String(sh('sha1sum tree/holes')).slice(0, 40) },
  });
});

test.each(['', '--sparse-version=0.0', '--sparse-version=0.1', '--sparse-version=1.0', '-z'])(
  'a pax archive made with %j reads as its folder',
  async (flags) => {
    sh(`tar -C tree --format=pax --xattrs ${flags} -cf archive .`);
    expect(await read('archive')).toEqual(folder);
    expect(await read(createReadStream(join(cwd, 'archive')))).toEqual(folder);
  },
);

test.each(['--format=ustar', '--format=gnu -S -V label', '--format=oldgnu -S', '--format=gnu -g snapshot'])(
  'an archive made with %s reads as its folder, but for what it cannot hold',
  async (flags) => {
    sh(`tar -C tree ${flags} -cf archive .`);
    expect(await read('archive')).toEqual(withoutPax(folder));
  },
);

test.each(['gnu', 'pax'])(
  'a %s archive keeps devices, large owners, long targets and times before 1970',
  async (format) => {
    sh(`rm -rf odd; mkdir odd; fakeroot bash -ec 'cd odd; mknod disk b 300 70000; ln -s ${LONG} link
    touch -d @-5 disk; tar --format=${format} --owner=:4000000000 --group=:7 -cf ../archive .'`);
    expect(await read('archive')).toMatchObject({
      disk: {
        type: 'blockDevice',
        device: { major: 300, minor: 70000 },
        uid: 4e9,
        gid: 7,
        mtime: { seconds: -5 },
      },
      link: { target: LONG },
    });
  },
);
