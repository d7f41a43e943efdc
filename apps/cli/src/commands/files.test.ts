import {
  chmodSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { imageWith } from '../../../../packages/dump/src/testing/dumps.ts';
import { filesOf, noise, textOf, ubifsOf } from '../../../../packages/dump/src/testing/files.ts';
import { scratch, ubi } from '../testing/ubi.ts';

async function setUp(files = {}) {
  const dump = await imageWith([{ name: 'fs', lebs: 60, data: await ubifsOf() }]);
  const cwd = scratch({ dump, local: 'hello\n', ...files });
  const read = (name = 'dump') => readFileSync(join(cwd, name));
  const run = (words, input) => ubi(words.split(' '), { cwd, input });
  function ok(words, input) {
    const { status, stdout, stderr } = run(words, input);
    expect([words, status, status ? stderr : '']).toEqual([words, 0, '']);
    return stdout;
  }
  return { cwd, dump, read, run, ok };
}

test('each command makes its change, and diff lists them all', async () => {
  const { cwd, read, run, ok } = await setUp();
  mkdirSync(join(cwd, 'overlay'));
  writeFileSync(join(cwd, 'overlay/run'), 'x', { mode: 0o700 });
  expect(ok('put dump local /etc/text -o new')).toBe(
    'Replaced /etc/text: 6 bytes, mode 644, owner 5:70000\n',
  );
  expect(run('diff dump dump')).toMatchObject({ status: 0, stdout: '' });
  ok('put new - /piped --mode 4750 --owner 1:2', 'from a pipe');
  ok('mkdir new -p -m 700 /a/b');
  ok('put new -r overlay /a/b');
  ok('mv new /sparse /a');
  ok('ln new -s /piped /a/link');
  ok('chown new 7:8 /a/link');
  ok('chmod new u+x /etc/caf\\xe9');
  expect(JSON.parse(ok('rm new -r /many /dev/tty --json'))).toMatchObject({
    paths: ['/many', '/dev/tty'],
    changed: true,
    warnings: [],
  });

  const fs = await filesOf(read('new'));
  expect(await textOf(fs, '/a/link')).toBe('from a pipe');
  expect(await fs.stat('/piped')).toMatchObject({ mode: 0o4750, uid: 7, gid: 8 });
  expect([(await fs.stat('/a/b')).mode, (await fs.stat('/a/b/run')).mode]).toEqual([0o700, 0o755]);
  const { status, stdout } = run('diff dump new');
  expect(status).toBe(1);
  for (const line of [
    'added    fs:/a/sparse',
    'removed  fs:/dev/tty',
    'changed  fs:/etc/caf\\xe9: mode 644 -> 744',
  ])
    expect(stdout.split('\n')).toContain(line);
  expect(JSON.parse(run('diff dump new --json').stdout).differences).toHaveLength(
    stdout.trim().split('\n').length,
  );
});

test('a refusal names its cause, and leaves the file as it was', async () => {
  const { cwd, dump, read, run } = await setUp({ huge: noise(1 << 20) });
  for (const [words, status, cause] of [
    ['rm dump /sparse /missing', 1, /\/missing: no such file/],
    ['rm dump /many -o new', 1, /folder/],
    ['put dump huge /huge', 1, /KiB are missing.*"ubi rsvol"/],
    ['put dump . /x', 2, /add -r/],
    ['put dump -r . /x', 2, /lies in/],
    ['put dump local /x -o local', 2, /same file/],
    ['chmod dump 999 /sparse', 2, /no mode/],
    ['chown dump nobody /sparse', 2, /passwd has no/],
  ])
    expect([words, run(words)]).toMatchObject([words, { status, stderr: expect.stringMatching(cause) }]);
  expect([read().equals(dump), readdirSync(cwd)]).toEqual([true, ['dump', 'huge', 'local']]);
});

test('a bare UBIFS, and a dump that must be rebuilt, are replaced whole', async () => {
  const data = await ubifsOf([{ path: 'large', type: 'file', content: noise(450_000) }]);
  const full = await imageWith([{ name: 'fs', lebs: 56, data }]);
  const { cwd, read, ok } = await setUp({ bare: data, full, large: noise(450_000, 2) });
  for (const [name, old] of Object.entries({ bare: data, full })) {
    chmodSync(join(cwd, name), 0o640);
    linkSync(join(cwd, name), join(cwd, `old-${name}`));
    ok(`put ${name} large /large`);
    expect(read('large').equals(await (await filesOf(read(name))).readFile('/large'))).toBe(true);
    expect([read(`old-${name}`).equals(old), statSync(join(cwd, name)).mode & 0o777]).toEqual([true, 0o640]);
  }
});

test('a purge that leaves something names it, and exits with 1', async () => {
  const { read, run, ok } = await setUp();
  const holdsTool = () => read().includes(Buffer.from(noise(20000).subarray(5000, 5040)));
  expect(run('rm dump /bin/tool --purge')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/\/bin\/tool: not purged/),
  });
  expect(holdsTool()).toBe(true);
  ok('rm dump /bin/twin --purge');
  expect(holdsTool()).toBe(false);
});

test('repack takes back what unpack wrote, with the changes made to it', async () => {
  const { cwd, dump, read, run, ok } = await setUp();
  mkdirSync(join(cwd, 'files'), 0o700);
  ok('unpack dump -o files');
  expect(ok('repack dump files')).toBe('Nothing differs\n');
  writeFileSync(join(cwd, 'files/etc/text'), 'edited');
  rmSync(join(cwd, 'files/dev'), { recursive: true });
  expect(run('repack dump files --dry-run')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /removed {2}\/dev\/tty\nchanged {2}\/etc\/text: content\nWould change 6 names/,
    ),
    stderr: expect.stringMatching(/needs --force/),
  });
  expect(run('repack dump files')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/\/dev.*git.*--force/),
  });
  expect(read().equals(dump)).toBe(true);
  mkdirSync(join(cwd, 'files/dev'), 0o755);
  expect(ok('repack dump files')).toBe('changed  /etc/text: content\nChanged 1 name\n');
  expect(await textOf(await filesOf(read()), '/etc/text')).toBe('edited');
});
