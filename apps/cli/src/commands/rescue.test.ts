import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { imageWith } from '../../../../packages/dump/src/testing/dumps.ts';
import { FILES, LEB, sample } from '../../../../packages/ubifs/src/rescue/testing/sample.ts';
import { scratch, ubi } from '../testing/ubi.ts';

const PEB = 16384;

function setUp(files) {
  const cwd = scratch(files);
  return {
    run: (words) => ubi(words.split(' '), { cwd }),
    read: (name) => readFileSync(join(cwd, name)),
  };
}

test('build warns of content that does not suit its volume, and of no other', async () => {
  const section = (name, id, image, size) =>
    `[${name}]\nmode=ubi\nvol_id=${id}\nvol_name=${name}\nimage=${image}\nvol_size=${size}\n`;
  const { run } = setUp({
    fs: (await sample()).bytes,
    long: (await sample(undefined, { maxLebCount: 200, journalBytes: 40 * LEB })).bytes.subarray(0, 20 * LEB),
    inner: await imageWith([{ name: 'inner' }]),
    'one.ini': section('good', 0, 'fs', 30 * LEB),
    'two.ini': section('small', 0, 'long', 30 * LEB) + section('nested', 1, 'inner', 30 * LEB),
  });
  const warningsOf = (words) => {
    const { status, stdout } = run(`build -o out --json ${words}`);
    expect(status).toBe(0);
    return JSON.parse(stdout).warnings.filter((warning) => warning.includes('Linux'));
  };
  expect(warningsOf('-p 16384 -m 512 one.ini')).toEqual([]);
  expect(warningsOf('-p 32768 -m 1024 one.ini')).toEqual(
    expect.arrayContaining([
      'Linux would not mount "good": its UBIFS is for LEBs of 15360 bytes, not 30720.',
      'Linux would not mount "good": its UBIFS is for pages of 512 bytes, not 1024.',
    ]),
  );
  expect(warningsOf('-p 16384 -m 512 two.ini')).toEqual([
    expect.stringMatching(/"small".* for a journal of 614400 bytes, and the volume has 30/),
    expect.stringMatching(/"nested" holds a whole UBI image/),
  ]);
});

test('extract mends flipped bits only with --salvage, says so, and leaves the dump as it is', async () => {
  const boot = Buffer.alloc(2 * LEB, 7);
  const dump = await imageWith([{ name: 'boot', type: 'static', lebs: 2, data: boot }]);
  for (const at of [1024 + 20, 2 * PEB + 3000, 3 * PEB + 512 + 15]) dump[at] ^= 4;
  const { run, read } = setUp({ dump });
  expect(run('extract dump -o plain').status).toBe(1);

  const { status, stdout } = run('extract dump --salvage -o saved --json');
  const { files, warnings, warningReasons } = JSON.parse(stdout);
  expect([status, files[0].holes, warningReasons]).toEqual([0, [], Array(3).fill('mended-bit')]);
  // Only the static LEB is long enough for two flips to pass for one.
  expect(warnings.filter((warning) => warning.includes('probable'))).toEqual([
    expect.stringContaining('LEB 0 of volume 0'),
  ]);
  expect([read('saved/boot').equals(boot), read('dump').equals(dump)]).toEqual([true, true]);
});

test('a lost index fails check, and its files come back by salvage or a forced repair', async () => {
  const s = await sample();
  s.lose(s.ofType(9)[0].leb);
  const dump = await imageWith([{ name: 'fs', lebs: 24, data: s.bytes }]);
  const { run, read } = setUp({ dump });
  expect(run('check dump')).toMatchObject({ status: 1, stdout: expect.stringContaining('repair --force') });
  expect(run('unpack dump -o plain').stderr.match(/--salvage/g)).toHaveLength(1);
  expect(run('unpack dump --salvage -o saved').status).toBe(0);
  expect(`${read('saved/other')}`).toBe(FILES.other);
  expect([run('repair dump').status, run('repair dump --force --dry-run').status]).toEqual([1, 0]);
  expect(read('dump').equals(dump)).toBe(true);
  expect(run('repair dump --force').status).toBe(0);
  expect(run('cat dump /other').stdout).toBe(FILES.other);
});
