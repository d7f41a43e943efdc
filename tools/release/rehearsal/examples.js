// Runs the manual's examples as a reader would: in an empty project, against what the registry has.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { run } from '../shell.js';
import { EXAMPLE_SETTINGS, LIB, typeFaults } from '../type-check.js';
import { entryPoints } from '../workspace.js';

/** The types of all other entry points must also hold in a browser. */
const NODE_ONLY = /^@ubi\/(mtd-file|mtd-linux|server)$|\/node$/;

function typeCheck(file, settings) {
  const faults = typeFaults([file], settings);
  assert(faults.length === 0, faults.join('\n'));
}

export function emptyProject(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  return realpathSync(folder);
}

function firstBlock(page, language) {
  const code = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'ms').exec(readFileSync(page, 'utf8'))?.[1];
  assert(code, `${page} has no ${language} block.`);
  return code;
}

/** Compiles a page's first `ts` block strictly and runs it, in a project that has what it imports. */
export async function checkTypedExample(page, cwd, env) {
  const code = firstBlock(page, 'ts');
  writeFileSync(join(cwd, 'typed.mts'), code);
  typeCheck(join(cwd, 'typed.mts'), { lib: LIB, types: ['node'] });
  writeFileSync(join(cwd, 'typed.mjs'), transformSync(code, { loader: 'ts' }).code);
  await run('node', ['typed.mjs'], { cwd, env });
}

/** Runs and type-checks a page's first `js` block, after installing the packages that it imports. */
export async function checkExample(page, cwd, env, installed = []) {
  const code = firstBlock(page, 'js');
  const wanted = (code.match(/(?<=from ')@ubi\/[^'/]+/g) ?? []).filter((name) => !installed.includes(name));
  if (wanted.length) await run('npm', ['install', ...wanted], { cwd, env });
  writeFileSync(join(cwd, 'example.mjs'), code);
  await run('node', ['example.mjs'], { cwd, env });
  typeCheck(join(cwd, 'example.mjs'), EXAMPLE_SETTINGS);
}

/** Installs a package with nothing beside it, so that a dependency that it fails to declare is missing. */
export async function checkAlone({ name, folder, manifest }, cwd, env) {
  await run('npm', ['install', name], { cwd, env });
  for (const { specifier } of entryPoints([{ name, folder, manifest }])) {
    writeFileSync(join(cwd, 'alone.mts'), `export * from '${specifier}';\n`);
    typeCheck(join(cwd, 'alone.mts'), { lib: LIB, types: ['node'] });
    if (!NODE_ONLY.test(specifier)) typeCheck(join(cwd, 'alone.mts'), { lib: [...LIB, 'DOM'], types: [] });
    await run('node', ['--input-type=module', '-e', `import '${specifier}'`], { cwd, env });
  }
  await checkExample(join(folder, 'README.md'), cwd, env, [name]);
}
