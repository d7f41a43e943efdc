import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { run } from '../shell.js';
import { publicPackages, readManifest } from '../workspace.js';

/** Throws unless every setting that could steer a publish names the loopback registry at `url`. */
async function refuseOtherRegistries(root, url, env) {
  assert.equal(new URL(url).hostname, '127.0.0.1', 'A rehearsal publishes to loopback only.');
  for (const { name, folder, manifest } of publicPackages(root)) {
    assert(name.startsWith('@ubi/'), `${name} is outside the @ubi scope.`);
    const elsewhere = Object.keys(manifest.publishConfig ?? {}).some((key) => key.endsWith('registry'));
    assert(!elsewhere && !existsSync(join(folder, '.npmrc')), `${name} has registry settings of its own.`);
  }
  for (const tool of ['npm', 'pnpm']) {
    for (const key of ['registry', '@ubi:registry']) {
      const found = (await run(tool, ['config', 'get', key], { cwd: root, env })).trim();
      assert.equal(found, url, `${tool}'s ${key} is not the rehearsal's.`);
    }
  }
}

/** Publishes with the command that the release workflow uses. */
export async function publish(root, registry) {
  const where = await run('npx', ['-y', '-p', readManifest(root).packageManager, '-c', 'command -v pnpm']);
  const env = { ...registry.env, PATH: dirname(where.trim()) + delimiter + registry.env.PATH };
  await refuseOtherRegistries(root, registry.url, env);
  await run('node_modules/.bin/changeset', ['publish'], { cwd: root, env });
}
