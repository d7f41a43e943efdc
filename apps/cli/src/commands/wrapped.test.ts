import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { imageWith, ubifsWith } from '../../../../packages/dump/src/testing/dumps.ts';
import { ubifsOf } from '../../../../packages/dump/src/testing/files.ts';
import { toPaired } from '../../../../packages/dump/src/testing/wrappings.ts';
import { scratch, ubi, ubiPath } from '../testing/ubi.ts';

test('an edit of a packed dump or a pipe needs -o, which gets the plain dump', async () => {
  const dump = await imageWith([{ name: 'root', data: await ubifsOf([]), lebs: 40 }]);
  const packed = gzipSync(dump);
  const cwd = scratch({ 'a.gz': packed, new: 'new' });
  const refused = { status: 1, stderr: expect.stringContaining('-o') };
  expect(ubi(['put', 'a.gz', 'new', '/passwd'], { cwd })).toMatchObject(refused);
  expect(ubi(['rename', '-', 'root', 'x'], { cwd, input: dump })).toMatchObject(refused);
  expect(ubi(['update', '-', 'root', '-', '-o', 'out'], { cwd, input: dump }).stderr).toMatch('only once');
  expect(readdirSync(cwd)).toEqual(['a.gz', 'new']);
  expect(readFileSync(join(cwd, 'a.gz'))).toEqualBytes(packed);
  const done = ubi(['put', '-', 'new', '/passwd', '-o', 'out'], { cwd, input: packed });
  expect(done).toMatchObject({ status: 0, stderr: expect.stringContaining('not packed again') });
  expect(ubi(['cat', 'out', '/passwd'], { cwd }).stdout).toBe('new');
});

test('info reads a named pipe, and tells of the wrapping and of a bare file system', () => {
  const cwd = scratch({ 'a.gz': gzipSync(Buffer.concat([Buffer.alloc(64), ubifsWith('x')])) });
  const script = `"${process.execPath}" "${ubiPath()}" info <(cat a.gz) --json`;
  expect(JSON.parse(execFileSync('bash', ['-c', script], { cwd, encoding: 'utf8' }))).toMatchObject({
    images: [],
    bare: { offset: 64, content: { kind: 'ubifs' } },
    wrappings: [{ kind: 'gzip' }],
  });
});

test('unpack --force replaces files with those from a pipe', () => {
  const cwd = scratch({});
  for (const text of ['old', 'new'])
    expect(ubi(['unpack', '-', '-o', '.', '--force'], { cwd, input: ubifsWith(text) }).status).toBe(0);
  expect(readFileSync(join(cwd, 'etc/passwd'), 'utf8')).toBe('new');
});

test('format overwrites a packed file, even a broken one, but leaves no plain blocks for paired ones in silence', () => {
  const cwd = scratch({ a: gzipSync('words').subarray(0, -1) });
  const format = (line) => ubi(['format', ...line.split(' ')], { cwd });
  expect(format('a --size 4MiB -p 256KiB -m 4096 -s 2048').status).toBe(0);
  writeFileSync(join(cwd, 'paired'), toPaired(readFileSync(join(cwd, 'a'))));
  expect(format('paired')).toMatchObject({ status: 1, stderr: expect.stringContaining('has paired blocks') });
  expect(format('a -f paired')).toMatchObject({ status: 0, stderr: expect.stringContaining('not paired') });
});
