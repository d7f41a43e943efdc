import { readFileSync } from 'node:fs';
import { commands } from '../commands/table.ts';
import { scratch, ubi } from '../testing/ubi.ts';
import { formatSize, parseCount, parseSize } from './numbers.ts';
import { terminalSafe } from './print.ts';

test('--help lists every subcommand, and --version tells the version', () => {
  const { status, stdout } = ubi(['--help']);
  expect(status).toBe(0);
  for (const { name } of commands) expect(stdout).toContain(`\n  ${name} `);
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  expect(ubi(['--version']).stdout).toBe(`${version}\n`);
});

test.each([
  [[], 'Usage: ubi'],
  [['buld'], 'Did you mean build?'],
  [['build'], 'See "ubi build --help".'],
])('the wrong call %j exits with 2 and helps', (args, hint) => {
  expect(ubi(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(hint) });
});

test('sizes take units and hex, and nothing ambiguous', () => {
  const sizes = ['2048', '0x1B', '128KiB', '128k', '1.5 MiB', '5GiB'];
  expect(sizes.map(parseSize)).toEqual([2048, 27, 131072, 131072, 1572864, 5 * 2 ** 30]);
  for (const text of ['', '-1', '1.5', '1MB', '1e3', 'KiB', '99999999TiB'])
    expect(() => parseSize(text)).toThrow();
  expect(parseCount('0xc')).toBe(12);
  expect(() => parseCount('1KiB')).toThrow();
  expect([1, 300, 129024, 1572864].map(formatSize)).toEqual(['1 byte', '300 bytes', '126 KiB', '1.5 MiB']);
});

test('text cannot steer a terminal', () => {
  expect(terminalSafe('é\n\x1b[2J\r\x9b\u202e')).toBe('é\n\\x1b[2J\\x0d\\u{9b}\\u{202e}');
});

test.each([
  ['info --json', 2, 'EINVAL', 'usage'],
  ['info --nonsense --json zeros', 2, 'EINVAL', 'usage'],
  ['mkvol zeros a --json', 2, 'EINVAL', 'usage'],
  ['format new --json', 2, 'EINVAL', 'missing-geometry'],
  ['info missing --json', 1, 'ENOENT', 'system'],
  ['check zeros --json', 1, 'EINVAL', 'not-ubi'],
])('"%s" has no result, and prints its failure as JSON', (call, status, code, reason) => {
  const ran = ubi(call.split(' '), { cwd: scratch({ zeros: new Uint8Array(65536) }) });
  const { error } = JSON.parse(ran.stdout);
  expect([ran.status, error]).toEqual([status, { code, reason, message: expect.stringMatching(/\w \w/) }]);
  expect(ran.stderr).toContain(`ubi: ${error.message}\n`);
});
