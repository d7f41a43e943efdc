import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch, ubi } from '../testing/ubi.ts';

const KEY = Buffer.from(Array.from({ length: 64 }, (_, at) => 200 - at));
const cwd = scratch({ key: KEY, hex: `${KEY.toString('hex')}\n`, other: Buffer.alloc(32, 1) });
mkdirSync(join(cwd, 'tree/etc'), { recursive: true });
writeFileSync(join(cwd, 'tree/etc/motd'), 'hello\n');

function run(line, options) {
  const result = ubi(line.split(' '), { cwd, ...options });
  expect(result.stdout + result.stderr).not.toContain(KEY.toString('hex').slice(0, 16));
  return result;
}

beforeAll(() => {
  expect(
    run('mkfs -r tree -o fs -m 512 -e 15360 -c 40 -K key --policy v2 -C adiantum --direct-key -P 32'),
  ).toMatchObject({ status: 0, stderr: '' });
});

test('edits and compares with any form of the key, among others', () => {
  expect(run('mv fs /etc/motd /moved -o edited --key other --key hex').status).toBe(0);
  expect(run('cat edited /moved --key -', { input: KEY.toString('base64') }).stdout).toBe('hello\n');
  expect(run('diff fs edited --key key').stdout).toMatch(/\/etc\/motd\n.*\/moved\n/);
});

test('names the key that is needed, and the flag', () => {
  const needed = /identifier \w{32} \(policy v2, Adiantum, 32 bytes or more\): give it with --key/;
  expect(run('ls fs')).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(needed) });
});

test('neither takes nor shows a key on the command line, and writes over no key file', () => {
  expect(run(`ls fs --key ${KEY.toString('hex')}`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/never the key itself/),
  });
  expect(run('mkdir fs /new --key key -o key').status).not.toBe(0);
  expect(readFileSync(join(cwd, 'key'))).toEqual(KEY);
});
