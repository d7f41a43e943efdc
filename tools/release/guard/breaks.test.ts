import { breaksOf } from './breaks.js';

test('gathers the breaks of every kind', async () => {
  const help = (flag) => `$ ubi --help\nUsage: ubi [options]\n\nOptions:\n  ${flag}  a flag\n`;
  const call = 'ubi info --json';
  const release = {
    packages: ['@ubi/cli'],
    declarations: {
      '@ubi/toy':
        '==> package.json <==\n{"exports":{".":{"types":"./a.d.ts"}}}\n==> a.d.ts <==\nexport {};\n',
    },
    help: help('--old'),
    fields: { 'ubi info': ['.size: number'] },
    statuses: { [call]: 0 },
    openApi: '{ "paths": { "/old": { "get": {} } } }',
    examples: [{ file: 'a.sh', code: 'false\n', statuses: [0], prints: [] }],
  };
  const surface = {
    packages: [],
    help: help('--new'),
    calls: [{ call, fields: [] }],
    statuses: { [call]: 1 },
    openApi: '{ "paths": {} }',
  };
  expect(await breaksOf(release, surface)).toEqual([
    '@ubi/cli is gone',
    '@ubi/toy is gone',
    'ubi --old is gone',
    'ubi info --json: .size is gone',
    '"ubi info --json" ended with 0, and now with 1',
    'GET /old is gone',
    expect.stringContaining('The example a.sh now ends "false" with 1'),
  ]);
});
