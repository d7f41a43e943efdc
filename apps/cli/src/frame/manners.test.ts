import { spawnSync } from 'node:child_process';
import { imageWith } from '../../../../packages/dump/src/testing/dumps.ts';
import { noise, ubifsOf } from '../../../../packages/dump/src/testing/files.ts';
import { buildUbifs, entry } from '../../../../packages/ubifs/src/testing/build-ubifs.ts';
import { records, table } from '../show/table.ts';
import { scratch, ubi, ubiPath } from '../testing/ubi.ts';
import { fold } from './fold.ts';
import { wrap, wrapCommand } from './terminal.ts';

let cwd;
const run = (words) => ubi(words.split(' '), { cwd });
const wordsIn = (text) => text.split(/\s+/).filter(Boolean).sort();

beforeAll(async () => {
  const files = Array.from({ length: 500 }, (_, at) => ({ path: `${at}`.padEnd(250, 'x'), type: 'file' }));
  cwd = scratch({
    image: await imageWith([
      { name: 'kernel', type: 'static', data: noise(200_000, 1) },
      { name: 'root', lebs: 60, data: await ubifsOf(files) },
    ]),
    lossy: buildUbifs(Array.from({ length: 30 }, (_, at) => entry(1, `lost${at + 10}`, 100 + at))).image,
  });
});

test.each(['ls -R image', 'read image kernel'])(
  '"%s" ends quietly when its reader has had enough',
  (call) => {
    const script = `"$0" "$1" ${call} | head -c 1 >/dev/null; echo \${PIPESTATUS[0]}`;
    const ran = spawnSync('bash', ['-c', script, process.execPath, ubiPath()], { cwd, encoding: 'utf8' });
    expect(ran).toMatchObject({ stdout: '141\n', stderr: '' });
  },
);

test('gives the help of a subcommand below another', () => {
  expect(run('help simulate lifetime')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: ubi simulate lifetime /),
  });
  expect(run('help simulate nothing').status).toBe(2);
});

test.each([
  ['format new -f image', /^ubi: Give the flash's size with --size\.\n$/],
  ['format new -p 16KiB', /size with --size, and the size of a page with -m\.\n$/],
  ['build a.ini -o out', /options '-p, --peb-size <size>', '-m, --min-io-size <size>' not/],
  ['put image', /arguments 'local', 'path'/],
  ['mkvol image data -s 1MiB', /-s is the size of a sub-page here.* --size 1MiB\./],
  ['mkvol image -N data -s 1MiB', /'-N'\. The name follows the file/],
])('"%s" is told just what is missing', (call, message) => {
  expect(run(call)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("info shows a volume's capacity and its data", () => {
  expect(run('info image').stdout).toMatch(/Capacity +Data[^]*kernel +static +14\/20 +300 KiB +195\.3 KiB/);
});

test('many like losses are one message with a count, and all are in the JSON', () => {
  const { status, stdout, stderr } = run('ls lossy --json');
  expect([status, JSON.parse(stdout).losses.length]).toEqual([1, 30]);
  expect(stderr).toMatch(
    /^ubi: lost10: .* \(and 29 more like that, such as lost11, .*lost19; --json lists all\)\n$/,
  );
});

test('a few like messages stay apart, and so do unlike ones', () => {
  const messages = (count, message) =>
    Array.from({ length: count }, (_, at) => ({ message: `${message} ${at}` }));
  expect(fold([...messages(11, 'many'), ...messages(2, 'few')])).toEqual([
    'many 0 (and 10 more like that; --json lists all)',
    'few 0',
    'few 1',
  ]);
});

test('text and tables fit any width, and keep each word whole', () => {
  const heading = ['Id', 'Name', 'Capacity', 'Holds'];
  const rows = [['0', 'kernel', '126 KiB', 'a FIT image with a long and winding description']];
  const text = [heading, ...rows].flat().join(' ');
  for (let width = 20; width < 90; width++) {
    for (const lines of [
      table([heading, ...rows], width),
      records(heading, rows, width),
      wrap(text, width).split('\n'),
    ]) {
      expect(lines.filter(({ length }) => length > width)).toEqual([]);
      expect(wordsIn(lines.join(' '))).toEqual(wordsIn(text));
      expect(lines.join('\n')).toContain('126 KiB');
    }
  }
});

test('a command line that was broken still runs', () => {
  const broken = wrapCommand(`  printf '%s|' one "two words" three four  # prints them all, in a row`, 20);
  expect(broken.split('\n').filter(({ length }) => length > 20)).toEqual([]);
  expect(spawnSync('sh', ['-c', broken], { encoding: 'utf8' }).stdout).toBe('one|two words|three|four|');
});
