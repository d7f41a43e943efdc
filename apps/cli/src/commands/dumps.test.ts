import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildImage } from '@ubi/image';
import { openFile } from '@ubi/mtd-file';
import { buildUbifs, file as fileNodes } from '../../../../packages/ubifs/src/testing/build-ubifs.ts';
import { scratch, ubi, ubiPath } from '../testing/ubi.ts';

const KERNEL = Buffer.alloc(20_000, 'kernel');
const VOLUMES = [
  { name: 'kernel', type: 'static', lebs: 30, data: KERNEL },
  { name: '../\x1b[2J', lebs: 4, data: Buffer.from('odd') },
];
let image: Uint8Array;

beforeAll(async () => {
  image = await buildImage({ pebSize: 16384, pageSize: 512, imageSequence: 1, volumes: VOLUMES }).bytes();
});

function workplace(files = {}) {
  const cwd = scratch({ image, ...files });
  return {
    cwd,
    run: (line: string, input?) => ubi(line.split(' '), { cwd, input }),
    file: (name: string) => readFileSync(join(cwd, name)),
  };
}

test('formats a chip, edits it and reads it back', () => {
  const { run } = workplace();
  expect(run('format chip --size 2MiB -f image --fastmap').stderr).toMatch(/block for block/);
  expect(JSON.parse(run('mkvol chip rest --max --json').stdout).volume).toMatchObject({
    id: 2,
    reservedLebs: 85,
  });
  expect(run('update chip 0 -', 'piped').status).toBe(0);
  expect(run('read chip kernel').stdout).toBe('piped');
  expect(JSON.parse(run('info chip --json').stdout).images).toMatchObject([
    { offset: 0, attachedBy: 'fastmap' },
  ]);
  expect(run('map chip').stdout).toMatch(/T = volume table, a = kernel, b = \.\.\/\\x1b\[2J/);
  expect(run('check chip')).toMatchObject({ status: 0, stdout: expect.stringMatching(/Linux would attach/) });
});

test('-o edits a copy, and a refused edit leaves none', () => {
  const { run, file, cwd } = workplace();
  expect(run('rename image kernel boot -o copy').status).toBe(0);
  expect(run('read copy boot').bytes).toEqualBytes(KERNEL);
  expect(run('rename image none boot -o other').status).toBe(1);
  expect(file('image')).toEqualBytes(image);
  expect(readdirSync(cwd)).toEqual(['copy', 'image']);
});

test.each([
  ['info missing', 1, /No such file/],
  ['info .', 1, /folder/],
  ['info empty', 1, /empty/],
  ['read image none', 1, /no volume "none"/],
  ['read image kernel -o image', 2, /same file/],
  ['update image kernel image', 2, /same file/],
  ['update image 1 large', 1, /no room/],
  ['mkvol image new', 2, /--size, --lebs/],
  ['mkvol image new --max', 1, /--flash-size/],
  ['rsvol image kernel --lebs 99 --size 1MiB', 1, /no room/],
  ['rename image kernel', 2, /pairs/],
  ['rename image kernel caf\ufffd', 2, /not valid UTF-8/],
  ['mkvol image caf\ufffd --lebs 1', 2, /not valid UTF-8/],
  ['format chip --size 1MiB', 2, /-p/],
])('"%s" gets one message, and changes nothing', (line, status, message) => {
  const { run, file, cwd } = workplace({ empty: '', large: Buffer.alloc(70_000) });
  const result = run(line);
  expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(result.stderr).toMatch(/^ubi: .*\n$/);
  expect(file('image')).toEqualBytes(image);
  expect(readdirSync(cwd)).toEqual(['empty', 'image', 'large']);
});

test('a volume can be named as info shows it', () => {
  expect(workplace().run('read image ../\\x1b[2J').stdout).toMatch(/^odd/);
});

test('an edit that makes a compact image look like a whole flash succeeds', () => {
  const { cwd, run, file } = workplace();
  run('convert image -o chip --size 1MiB');
  writeFileSync(join(cwd, 'cut'), file('chip').subarray(0, 20 * 16384));
  expect(run('rsvol cut kernel --lebs 2 --flash-size 1MiB')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/2 LEBs/),
  });
});

test('a job that stalls is reported, and leaves no output', () => {
  const { cwd } = workplace({ 'stall.cjs': 'require("node:fs").write = () => {};' });
  const args = ['-r', './stall.cjs', ubiPath('read'), 'read', 'image', 'kernel', '-o', 'out'];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^ubi: The job stopped before it was done.*\n$/),
  ]);
  expect(readdirSync(cwd)).toEqual(['image', 'stall.cjs']);
});

test('update takes all of a file whose size is given as 0', () => {
  const { run } = workplace({ empty: '' });
  const path = process.platform === 'linux' ? '/proc/version' : 'empty';
  expect(run(`update image kernel ${path}`).status).toBe(0);
  expect(run('read image kernel').stdout).toBe(path === 'empty' ? '' : readFileSync(path, 'utf8'));
});

test('an image that the system will not let grow stays as it was', () => {
  const { cwd, file } = workplace({ large: Buffer.alloc(400_000) });
  const script = `trap '' XFSZ; ulimit -f 200; exec "$0" "$1" update image kernel large`;
  const { status, stderr } = spawnSync('bash', ['-c', script, process.execPath, ubiPath('update')], {
    cwd,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^ubi: image: .*\n$/)]);
  expect(file('image')).toEqualBytes(image);
});

test('a second editor is refused', async () => {
  const { cwd, run } = workplace();
  await using first = await openFile(join(cwd, 'image'), { write: true });
  expect(run('rename image kernel boot')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/another process/),
  });
  expect(first.size).toBe(image.length);
});

test('extract replaces nothing unasked, and never writes through a link', () => {
  const { cwd, run, file } = workplace({ outside: 'mine' });
  mkdirSync(join(cwd, 'out'));
  symlinkSync('../outside', join(cwd, 'out/kernel'));
  expect(run('extract image -o out').stderr).toMatch(/--force/);
  expect(run('extract image -o out --force').status).toBe(0);
  expect(file('outside').toString()).toBe('mine');
  expect(file('out/kernel')).toEqualBytes(KERNEL);
  expect(readdirSync(join(cwd, 'out'))).toEqual(['_.___2J~1', 'kernel']);
});

test('extract saves the sound volumes of a damaged image, and repair says what it cannot mend', () => {
  const { cwd, run } = workplace();
  writeFileSync(
    join(cwd, 'image'),
    image
      .slice()
      .fill(0, 2 * 16384 + 2000, 2 * 16384 + 2001)
      .fill(1, 1100, 1101),
  );
  expect(run('extract image -o out')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/"kernel" is damaged/),
  });
  expect([readdirSync(join(cwd, 'out')).length, existsSync(join(cwd, 'out/kernel'))]).toEqual([1, false]);
  expect(run('extract image -o saved --salvage').stdout).toMatch(/hole at LEB 0/);
  expect(run('repair image')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Restored[^]*Not repaired/),
  });
});

test('format names the volumes that it erased', () => {
  const { run } = workplace();
  expect(run('format chip --size 2MiB -f image').stdout).not.toMatch(/Erased/);
  expect(run('format chip -f image').stdout).toMatch(/^Erased .*: "kernel", "\.\.\/\\x1b\[2J"\n/);
  expect(JSON.parse(run('format chip --json').stdout).erasedVolumes).toEqual(VOLUMES.map(({ name }) => name));
});

test('an update with no bytes warns that it emptied the volume', () => {
  const { stdout, stderr } = workplace().run('update image kernel - --json', '');
  expect(stderr).toMatch(/warning: .*"kernel" is now empty/);
  expect(JSON.parse(stdout).warningReasons).toEqual(['volume-emptied']);
});

describe('Ctrl-C during an update', () => {
  /** Presses it at the `count`th call of `fs[method]`, and lingers so that the command looks for a signal. */
  function interrupt(line: string, method: string, count: number) {
    const here = workplace({
      data: Buffer.alloc(400_000, 'new'),
      'press.cjs': `const fs = require('node:fs'), real = fs.${method};
        let calls = 0;
        fs.${method} = (...args) => {
          if (++calls === ${count}) {
            process.kill(process.pid, 'SIGINT');
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
          }
          return real(...args);
        };`,
    });
    here.run('convert image -o chip --size 1MiB');
    const before = here.file('chip');
    const args = ['-r', './press.cjs', ubiPath(), ...line.split(' ')];
    const { signal, stderr } = spawnSync(process.execPath, args, {
      cwd: here.cwd,
      input: 'x',
      encoding: 'utf8',
    });
    expect(signal).toBe('SIGINT');
    return { ...here, before, stderr };
  }

  test('says that the volume is marked, and what mends it', () => {
    const { run, stderr } = interrupt('update chip kernel data', 'writeSync', 30);
    expect(stderr).toMatch(/^ubi: Interrupted\. Volume "kernel" .* marked .* Run this command again\..*\n$/);
    expect(run('read chip kernel').stderr).toMatch(/an update of it never finished/);
    expect(run('read chip 1').stdout).toMatch(/^odd/);
    expect(run('update chip kernel data').status).toBe(0);
    expect(run('read chip kernel').stdout).toHaveLength(400_000);
  });

  test.each([
    ['update chip kernel -', 'writeSync', 1],
    ['update chip kernel data -o copy', 'writeSync', 30],
  ])('says that "%s" changed nothing, if that is so', (line, method, count) => {
    const { file, before, stderr, cwd } = interrupt(line, method, count);
    expect(stderr).toBe('ubi: Interrupted. Nothing was changed.\n');
    expect(file('chip')).toEqualBytes(before);
    expect(readdirSync(cwd)).toEqual(['chip', 'data', 'image', 'press.cjs']);
  });
});

describe('of two partitions that look like one', () => {
  let twins: Buffer;
  beforeAll(async () => {
    const { run, file } = workplace({ files: buildUbifs(fileNodes(1, 'f', 65, 'x')).image });
    for (const line of [
      'format chip --size 1MiB -p 16KiB -m 512',
      'mkvol chip root --lebs 20',
      'update chip root files',
    ])
      expect(run(line).status).toBe(0);
    const first = file('chip');
    // With the very same blocks twice, nothing could be read at all.
    expect(run('update chip root files').status).toBe(0);
    twins = Buffer.concat([first, file('chip')]);
  });

  test.each([
    'ls twins --json',
    'cat twins f',
    'unpack twins -o out --json',
    'read twins root',
    'extract twins -o out --json',
    'extract twins -o out --salvage --json',
    'convert twins -o out --json',
  ])('"%s" warns once, and names the flag that settles it', (line) => {
    const { stdout, stderr } = workplace({ twins }).run(line);
    expect(stderr.match(/^ubi: warning: .*--length.*$/gm)).toHaveLength(1);
    if (!line.endsWith('--json')) return;
    const { warnings, warningReasons } = JSON.parse(stdout);
    expect(warnings[warningReasons.indexOf('two-partitions')]).toContain('--length');
  });
});
