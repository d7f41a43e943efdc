import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { imageWith, ubifsWith } from '../../../../packages/dump/src/testing/dumps.ts';
import { ubifsOf } from '../../../../packages/dump/src/testing/files.ts';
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
