import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withScratch } from '../shell.js';
import { exampleBreaks, examplesIn } from './examples.js';

const block = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;

test("takes a README's code and what is typed at its console, but not the output", () => {
  const readme =
    block('js', 'one()') +
    block('console', '$ ubi a\nsaid') +
    block('text', '$ no') +
    block('console', '$ ubi b');
  expect(examplesIn(readme, 'x')).toEqual([
    { file: 'x-1.mjs', code: 'one()\n' },
    { file: 'x.sh', code: 'ubi demo\nubi a\nubi b\n' },
  ]);
});

test('fails on each example that no longer compiles, runs, prints its result or ends as it did', () =>
  withScratch(async (scratch) => {
    const folder = join(scratch, 'toy');
    const manifest = { type: 'module', exports: './index.js', bin: { toy: 'toy.sh' } };
    mkdirSync(folder);
    for (const [name, text] of Object.entries({
      'package.json': JSON.stringify(manifest),
      'index.js': 'export const twice = (n) => 2 * n; export const fail = () => { throw new Error("No."); };',
      'index.d.ts': 'export function twice(n: number): number; export function fail(): void;',
      'toy.sh': '#!/bin/sh\nexit $1\n',
    }))
      writeFileSync(join(folder, name), text, { mode: 0o755 });
    const program = (name, call, prints = []) => ({
      file: `${name}.mjs`,
      code: `import * as toy from '@ubi/toy';\nconsole.log(toy.${call});\n`,
      statuses: [0],
      prints,
    });
    const examples = [
      program('sound', 'twice(2)', ['4']),
      program('mistyped', 'twice("2")'),
      program('throwing', 'fail()'),
      program('wrong', 'twice(2)', ['5']),
      { file: 'sound.sh', code: 'toy 0\ntoy 1\n', statuses: [0, 1], prints: [] },
      { file: 'changed.sh', code: 'toy 0\ntoy 2\n', statuses: [0, 1], prints: [] },
    ];
    expect(await exampleBreaks(examples, [{ name: '@ubi/toy', folder, manifest }])).toEqual([
      expect.stringContaining('no longer compiles: mistyped.mjs'),
      expect.stringMatching(/throwing.mjs" with 1:.*No\./s),
      'The example wrong.mjs no longer prints "5"',
      expect.stringContaining('changed.sh now ends "toy 2" with 2'),
    ]);
  }));
