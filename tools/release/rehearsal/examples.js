// Runs the manual's examples as a reader would: in an empty project, against what the registry has.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../shell.js';
import { typeCheck } from './type-check.js';

const LIB = ['ES2023', 'ESNext.Disposable'];

export function emptyProject(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  return realpathSync(folder);
}

/** Runs and type-checks a page's first `js` block, after installing the packages that it imports. */
export async function checkExample(page, cwd, env, installed = []) {
  const code = /^```js\n(.*?)^```/ms.exec(readFileSync(page, 'utf8'))?.[1];
  assert(code, `${page} has no js block.`);
  const wanted = (code.match(/(?<=from ')@ubi\/[^'/]+/g) ?? []).filter((name) => !installed.includes(name));
  if (wanted.length) await run('npm', ['install', ...wanted], { cwd, env });
  writeFileSync(join(cwd, 'example.mjs'), code);
  await run('node', ['example.mjs'], { cwd, env });
  // As plain JavaScript, it has no annotations.
  typeCheck(join(cwd, 'example.mjs'), { checkJs: true, strict: false, lib: LIB, types: ['node'] });
}

/** Installs a package with nothing beside it, so that a dependency that it fails to declare is missing. */
export async function checkAlone({ name, folder, manifest }, cwd, env) {
  await run('npm', ['install', name], { cwd, env });
  if (manifest.exports['.']) {
    writeFileSync(join(cwd, 'alone.mts'), `export * from '${name}';\n`);
    typeCheck(join(cwd, 'alone.mts'), { lib: LIB, types: ['node'] });
    if (!['@ubi/mtd-file', '@ubi/mtd-linux', '@ubi/server'].includes(name))
      typeCheck(join(cwd, 'alone.mts'), { lib: [...LIB, 'DOM'], types: [] });
    await run('node', ['--input-type=module', '-e', `import '${name}'`], { cwd, env });
  }
  await checkExample(join(folder, 'README.md'), cwd, env, [name]);
}
