import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch, ubi } from '../../testing/ubi.ts';

const KEY = 'not hex, nor base64: a secret!';
const cwd = scratch({ key: KEY, wrong: `${KEY}?`, pem: '-----BEGIN PRIVATE KEY-----\nAAAA\n' });
mkdirSync(join(cwd, 'tree'));
writeFileSync(join(cwd, 'tree/motd'), 'hello');

function run(line) {
  const result = ubi(line.split(' '), { cwd });
  expect(result.stdout + result.stderr).not.toContain(KEY);
  return result;
}
const quiet = { status: 0, stderr: '' };
const refused = (message) => ({ status: 1, stderr: expect.stringMatching(message) });

test('--auth-key makes, reads, edits and checks, and its absence or a wrong one is told', () => {
  expect(run('mkfs -r tree -o fs -m 512 -e 15360 -c 60 --auth-key key --hash-algo sha512')).toMatchObject(
    quiet,
  );
  expect(run('mkfs -r tree -o twin --like fs --auth-key key')).toMatchObject(quiet);
  expect(readFileSync(join(cwd, 'twin'))).toEqualBytes(readFileSync(join(cwd, 'fs')));

  expect(run('cat fs /motd')).toMatchObject({
    status: 0,
    stdout: 'hello',
    stderr: expect.stringMatching(/not verified: that takes --auth-key/),
  });
  expect(run('cat fs /motd --auth-key wrong')).toMatchObject({
    ...refused(/--auth-key is not the key/),
    stdout: '',
  });
  expect(run('mkdir fs /new')).toMatchObject(refused(/authenticated.*--auth-key/));
  expect(run('mkdir fs /new --auth-key key').status).toBe(0);
  expect(run('check fs --auth-key key')).toMatchObject({
    ...quiet,
    stdout: expect.stringContaining('takes its key.'),
  });
});

test('mkfs refuses a signing key by name, and does not write over its key', () => {
  expect(run('mkfs -o out -m 512 -e 15360 -c 60 --auth-key pem')).toMatchObject(
    refused(/--auth-key is a PEM file/),
  );
  expect(run('mkfs -o key -m 512 -e 15360 -c 60 --auth-key key').status).not.toBe(0);
  expect(readFileSync(join(cwd, 'key'), 'utf8')).toBe(KEY);
});

test('a check fails if its key proves nothing', () => {
  expect(run('mkfs -r tree -o plain -m 512 -e 15360 -c 60')).toMatchObject(quiet);
  expect(run('check plain --auth-key key')).toMatchObject(refused(/Nothing here is authenticated/));
});
