import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildImage } from '@ubi/image';
import { scratch, ubi, ubiPath } from '../../testing/ubi.ts';

const data = Buffer.alloc(300_000, 'volume data');
const ini = '[a]\nmode=ubi\nvol_id=0\nvol_name=a\nvol_type=static\nimage=data\n';
const chip = ['-p', '16KiB', '-m', '512', '-Q', '1'];
const folder = (more = {}) => scratch({ 'a.ini': ini, data, ...more });
const build = (cwd, output, ...more) => ubi(['build', 'a.ini', '-o', output, ...chip, ...more], { cwd });
const shell = (cwd, script) => {
  const define = `build() { "${process.execPath}" "${ubiPath('build')}" build a.ini ${chip.join(' ')} "$@"; }`;
  return spawnSync('bash', ['-o', 'pipefail', '-c', `${define}; ${script}`], { cwd, encoding: 'utf8' });
};
const expected = (settings = {}) =>
  buildImage({
    pebSize: 16384,
    pageSize: 512,
    imageSequence: 1,
    ...settings,
    volumes: [{ name: 'a', type: 'static', data }],
  }).bytes();

test('takes every flag of ubinize, with its octal and hex', async () => {
  const cwd = folder();
  const flags = '--peb-size=040000 -m0x200 --sub-page-size 256 -O 768 -e 010 -x 2 --image-seq=0xffffffff -v';
  const { status, stdout, stderr } = build(cwd, 'out', ...flags.split(' '));
  expect([status, stderr]).toEqual([0, 'ubi: warning: Linux attaches only UBI version 1, not 2.\n']);
  expect(stdout).toContain('Volume 0 "a": static');
  const settings = { vidHeaderOffset: 768, eraseCount: 8, ubiVersion: 2, imageSequence: 0xffffffff };
  expect(fs.readFileSync(join(cwd, 'out'))).toEqualBytes(await expected(settings));
});

test('picks a new image sequence number each time, and tells it', () => {
  const args = ['build', '-', '-o', '/dev/null', '-p', '16KiB', '-m', '512', '--json'];
  const [one, two] = [1, 2].map(() => JSON.parse(ubi(args, { cwd: folder(), input: ini }).stdout));
  expect(one).toMatchObject({ size: 22 * 16384, lebSize: 15360, volumes: [{ name: 'a', mappedLebs: 20 }] });
  expect(one.imageSequence).not.toBe(two.imageSequence);
});

test('writes to standard output, to a named pipe and through a link', async () => {
  const cwd = folder();
  const script =
    'mkfifo fifo; cat fifo >a & build -o fifo; wait; build -o - | cat >b; ln -s c link; build -o link';
  expect(shell(cwd, `${script}; build -o /dev/stdout >d`)).toMatchObject({ status: 0, stderr: '' });
  for (const name of 'abcd') expect(fs.readFileSync(join(cwd, name))).toEqualBytes(await expected());
});

test.each([
  'build -o data',
  'build -o a.ini',
  'ln data x; build -o x',
  'ln -s data x; build -o x',
  'build -o - >>data',
])('refuses to write over an input: %s', (script) => {
  const cwd = folder();
  expect(shell(cwd, script)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('same file as the input'),
  });
  expect(fs.readFileSync(join(cwd, 'data'))).toEqualBytes(data);
});

test.each([
  ['rm a.ini; build -o out', 1, 'a.ini: No such file or folder.'],
  ['rm a.ini; mkdir a.ini; build -o out', 1, 'a.ini: This is a folder, not a file.'],
  ['rm data; build -o out', 1, 'a.ini:6: image=data: No such file or folder.'],
  ['rm data; mkfifo data; build -o out', 1, 'a.ini:6: image=data: this is a pipe'],
  ['build -o .', 1, '.: This is a folder, not a file.'],
  ['build -o no/out', 1, 'no/out: No such file or folder.'],
  ['build -o - | true', 1, 'standard output: The pipe was closed'],
  ['ulimit -f 100; build -o out', 1, 'out: The file would be larger'],
  ['printf "\\033[2J" >>a.ini; build -o out', 1, 'not "\\x1b[2J"'],
  ['build -o out -m 500', 2, 'power of two'],
  ['build -o out -p 1GiB', 2, 'up to 67108864'],
  ['build -o out -Q 0x100000000', 2, 'image sequence number'],
  ['build -o out -p big', 2, '-p takes a whole number'],
  ...(process.platform === 'linux' ? [['build -o /dev/full', 1, 'No space is left']] : []),
])('%s fails with one message, and keeps the old output', (script, status, message) => {
  const cwd = folder({ out: 'old' });
  const result = shell(cwd, script);
  expect([result.status, result.stderr]).toEqual([status, expect.stringMatching(/^ubi: .*\n$/)]);
  expect(result.stderr).toContain(message);
  expect(fs.readFileSync(join(cwd, 'out'), 'utf8')).toBe('old');
  expect(fs.readdirSync(cwd).filter((name) => name.startsWith('.'))).toEqual([]);
});

test('leaves nothing behind on Ctrl-C', async () => {
  const cwd = folder();
  fs.truncateSync(join(cwd, 'data'), 8 * 2 ** 30);
  const child = spawn(process.execPath, [ubiPath('build'), 'build', 'a.ini', '-o', 'out', ...chip], { cwd });
  while (fs.readdirSync(cwd).length < 3 && child.exitCode === null) await sleep(2);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(fs.readdirSync(cwd).sort()).toEqual(['a.ini', 'data']);
});
