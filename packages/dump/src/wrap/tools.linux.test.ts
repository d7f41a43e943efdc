// What the usual programs write, with the options that change the format.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { imageWith } from '../testing/dumps.ts';
import { bytesOf } from '../testing/wrappings.ts';
import { unwrap } from './unwrap.ts';

const data = Buffer.concat([randomBytes(300_000), Buffer.alloc(400_000), Buffer.alloc(500_000, 'some text')]);
let dump: Uint8Array;
const cwd = mkdtempSync(join(tmpdir(), 'ubi-test-'));
beforeAll(async () => {
  dump = await imageWith([{ name: 'data', data, lebs: 100 }]);
  writeFileSync(join(cwd, 'dump'), dump);
});
afterAll(() => rmSync(cwd, { recursive: true }));

const made = (script) => execFileSync('bash', ['-ec', `rm -f a.zip; ${script}`], { cwd, maxBuffer: 1 << 26 });
const halves = (program) => `head -c 99999 dump | ${program}; tail -c +100000 dump | ${program}`;

test.each([
  'gzip -c dump',
  'xz -c dump',
  'xz -9 -c --check=crc32 dump',
  'xz -1 -c --check=none --block-size=100000 -T2 dump',
  `${halves('xz -1')}; head -c 512 /dev/zero`,
  'xz -c --check=sha256 dump',
  halves('xz -1 --check=sha256 --block-size=70001'),
  'head -c 99 dump | xz; tail -c +100 dump | xz -T2 -C sha256; xz -C sha256 </dev/null',
  'zstd -c dump',
  'zstd -19 -c --no-check dump',
  'zstd --long=27 <dump',
  `${halves('zstd')}; zstd </dev/null`,
  'pzstd -qc dump',
  'zip -q a.zip dump; cat a.zip',
  'echo words | zip -qz -fz a.zip dump; cat a.zip',
  'zip -q - dump | cat',
  'zip -q - - <dump | cat',
])('%s unpacks to the dump', async (script) => {
  const file = made(script);
  expect(await bytesOf((await unwrap(file)).source)).toEqualBytes(dump);
  await expect(unwrap(file.subarray(0, file.length >> 1))).rejects.toMatchObject({ reason: 'bad-wrapping' });
  await expect(unwrap(file, { maxUnpackedSize: dump.length - 1 })).rejects.toMatchObject({ code: 'EFBIG' });
});

test.each(['xz -c dump', 'xz -c --check=sha256 dump', 'zstd -c dump'])(
  '%s with a flipped bit is refused',
  async (script) => {
    const file = made(script);
    file[file.length >> 1] ^= 1;
    await expect(unwrap(file)).rejects.toMatchObject({ reason: 'bad-wrapping' });
  },
);

test('a wrong SHA-256 is refused', async () => {
  const file = made('xz -c --check=sha256 dump');
  const indexAt = file.length - 12 - 4 * (file.readUInt32LE(file.length - 8) + 1);
  file[indexAt - 1] ^= 1;
  await expect(unwrap(file)).rejects.toThrow('fails its SHA-256');
});

test.each(['-P secret', '-Z bzip2'])(
  'a file zipped with %s hides no stored dump, but may be the dump',
  async (flags) => {
    const beside = (level) =>
      made(`seq 999 >notes; zip -q${level} a.zip dump; zip -q ${flags} a.zip notes; cat a.zip`);
    expect(await bytesOf((await unwrap(beside(0))).source)).toEqualBytes(dump);
    await expect(unwrap(beside(1))).rejects.toMatchObject({ reason: 'unsupported-wrapping' });
  },
);

test.each([
  'xz -c --arm --lzma2=preset=1 dump',
  'zip -q -P secret a.zip dump; cat a.zip',
  'zip -q -Z bzip2 a.zip dump; cat a.zip',
])('%s is named as unsupported, and not as damaged', async (script) => {
  await expect(unwrap(made(script))).rejects.toMatchObject({ reason: 'unsupported-wrapping' });
});
