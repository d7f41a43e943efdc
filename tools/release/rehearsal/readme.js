// Types the README's shell session into an installed `ubi`, and holds the output to what the README shows.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { run, userEnv } from '../shell.js';
import { checkout } from '../workspace.js';

/** A line with only "…" stands for any number of lines. */
function patternOf(shown) {
  const literal = shown.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`^${literal.replace(/^ *…\n/gm, '(.*\\n)*')}$`);
}

export async function checkReadme(executable, scratch) {
  const readme = readFileSync(join(checkout, 'README.md'), 'utf8');
  const cwd = mkdtempSync(join(scratch, 'readme-'));
  const env = { ...userEnv, PATH: `${dirname(executable)}${delimiter}${userEnv.PATH}` };
  const type = (line) => run('sh', ['-c', `${line} 2>&1`], { cwd, env });
  await type(/`(ubi demo --files[^`]*)`/.exec(readme)[1]);
  const steps = /^```console\n(.*?)^```/ms.exec(readme)[1].split(/^\$ /m).slice(1);
  assert(steps.length > 0, 'The README shows no commands.');
  for (const step of steps) {
    const [, line, shown] = /^(.*)\n([^]*)$/.exec(step);
    assert.match(await type(line), patternOf(shown), `"${line}" does not print what the README shows.`);
  }
}
