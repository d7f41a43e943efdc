import {
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { openUbifs } from '@ubi/ubifs';
import { scratch, ubi } from '../../testing/ubi.ts';

const GEOMETRY = '-m 512 -e 15360 -c 400';
const numbers = Array.from({ length: 300_000 }, (_, at) => at * 7919).join(' ');
const cwd = scratch({ table: '/dev/tty c 620 0 5 4 64 0 1 2\n/etc/again f 4755 7 8\n' });
mkdirSync(join(cwd, 'tree/etc'), { recursive: true });
writeFileSync(join(cwd, 'tree/etc/numbers'), numbers);
writeFileSync(join(cwd, 'tree/old'), 'old');
utimesSync(join(cwd, 'tree/old'), 5, 1000);
linkSync(join(cwd, 'tree/etc/numbers'), join(cwd, 'tree/etc/again'));

const run = (line, options) => ubi(line.split(' '), { cwd, ...options });
const read = (name) => readFileSync(join(cwd, name));
function ok(line, options) {
  const result = run(line, options);
  expect(result).toMatchObject({ status: 0, stderr: '' });
  return result;
}

test('gives the same bytes from a folder and from its unpacked archive, on any number of threads', async () => {
  ok(`mkfs -r tree -o one -x zstd ${GEOMETRY} -D table --threads 1`);
  const fs = await openUbifs(read('one'));
  expect(await fs.readFile('/etc/again')).toEqualBytes(Buffer.from(numbers));
  expect(await fs.stat('/etc/numbers')).toMatchObject({ links: 2, mode: 0o4755, uid: 7, gid: 8 });
  expect(await fs.stat('/dev/tty1')).toMatchObject({ gid: 5, device: { major: 4, minor: 65 } });

  ok('unpack one --tar -o one.tar');
  const input = gzipSync(read('one.tar'));
  expect(ok('mkfs -r - -o - --like one --threads 3', { input }).bytes).toEqualBytes(read('one'));
});

test('brings later times down to SOURCE_DATE_EPOCH, and keeps earlier ones', async () => {
  const env = { ...process.env, SOURCE_DATE_EPOCH: '2000' };
  const fs = await openUbifs(ok(`mkfs -d tree -x none ${GEOMETRY} -D table -y -q -`, { env }).bytes);
  const times = (seconds) => ({ atime: { seconds }, mtime: { seconds, nanoseconds: 0 }, ctime: { seconds } });
  expect(await fs.stat('/old')).toMatchObject(times(1000));
  for (const path of ['/', '/etc/again', '/dev/tty0']) expect(await fs.stat(path)).toMatchObject(times(2000));
});

test('names a -c that would do, and leaves no output', () => {
  const before = readdirSync(cwd);
  const { status, stderr, stdout } = run('mkfs -r tree -x none -m 512 -e 15360 -c 30 --json -o small');
  expect([status, JSON.parse(stdout).error.reason]).toEqual([1, 'too-few-lebs']);
  expect(readdirSync(cwd)).toEqual(before);
  const count = Number(/-c must be at least (\d+)/.exec(stderr)[1]);
  const made = JSON.parse(run(`mkfs -r tree -x none -m 512 -e 15360 -c ${count} --json -o small`).stdout);
  expect(made).toMatchObject({ bytes: read('small').length, warningReasons: ['too-full-to-write'] });
});

test.each([
  [`${GEOMETRY} --selinux contexts`, /--selinux: .* not supported/],
  [`${GEOMETRY} --auth-cert cert`, /--auth-cert: signing is not supported/],
  [`${GEOMETRY} -j 1KiB`, /-j must be at least 46080/],
  ['-m 512', /Give -e .* -c .* --like/],
  [`${GEOMETRY} -r .`, /output lies in \./],
])('refuses %s as a wrong call', (flags, why) => {
  expect(run(`mkfs -o refused ${flags}`)).toMatchObject({ status: 2, stderr: expect.stringMatching(why) });
  expect(readdirSync(cwd)).not.toContain('refused');
});

test('refuses an output that a link leads into the tree', () => {
  symlinkSync('tree/etc/image', join(cwd, 'inward'));
  expect(run(`mkfs -r tree -o inward ${GEOMETRY}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/output lies in tree/),
  });
  expect(readdirSync(join(cwd, 'tree/etc')).sort()).toEqual(['again', 'numbers']);
});

describe('root= in ubi build', () => {
  const build = (lines) =>
    run('build - -o ubi.img -p 16KiB -m 512 -Q 1 --json', {
      input: `[a]\nmode=ubi\nvol_id=0\nvol_name=fs\nroot=tree\n${lines}\n[b]\nmode=ubi\nvol_id=1\nvol_name=blank\nvol_size=300KiB`,
    });

  test('goes from a folder to an image, whose volumes --like then copies', () => {
    expect(build('mkfs_flags=-x zlib -f 5\nvol_flags=autoresize')).toMatchObject({ status: 0, stderr: '' });
    expect(ok('cat ubi.img /etc/again').stdout).toBe(numbers);
    const like = (flags) => JSON.parse(run(`mkfs --like ubi.img -o like --json ${flags}`).stdout);
    const geometry = { pageSize: 512, lebSize: 15360 };
    expect(like('-f 4').superblock).toMatchObject({
      ...geometry,
      maxLebCount: 8192,
      compressor: 'zlib',
      fanout: 4,
    });
    expect(like('--volume blank').superblock).toMatchObject({
      ...geometry,
      maxLebCount: 20,
      compressor: 'lzo',
    });
    expect(like('--volume blank -c 400 -r tree').warningReasons).toEqual([
      'geometry-only',
      'volume-too-small',
    ]);
  });

  test('names a vol_size that would do, and the line of a wrong flag', () => {
    const [, size] = /:7: vol_size=300KiB: .* vol_size=(\d+)\./.exec(
      build('mkfs_flags=-x none\nvol_size=300KiB').stderr,
    );
    expect(build(`mkfs_flags=-x none\nvol_size=${size}`).status).toBe(0);
    expect(build('mkfs_flags=--bogus').stderr).toMatch(/:5: root=tree: unknown option '--bogus'/);
  });
});
