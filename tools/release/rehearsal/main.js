// Rehearses a release in a temporary copy of the work tree, then installs the result in every way that users do.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run, runAll, userEnv } from '../shell.js';
import { checkout, pack, pnpm, publicPackages, readManifest } from '../workspace.js';
import { checkBundleSize, checkReadOnlyBundle } from './bundles.js';
import { checkCommand } from './command.js';
import { checkAlone, checkExample, emptyProject } from './examples.js';
import { publish } from './publish.js';
import { startRegistry } from './registry.js';
import { checkTarball } from './tarball.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ubi-rehearsal-')));
const copy = join(scratch, 'workspace');
const project = (name) => emptyProject(join(scratch, 'projects', name));
const tally = { passed: 0, failed: 0 };

process.on('SIGINT', () => process.exit(130));
process.on('exit', () => {
  console.log(`${tally.passed} passed, ${tally.failed} failed`);
  if (process.argv.includes('--keep')) console.log(`Kept ${scratch}`);
  else rmSync(scratch, { recursive: true, force: true });
});

async function check(name, job) {
  const start = Date.now();
  try {
    const note = await job();
    console.log(`ok   ${name}${note ? `: ${note}` : ''} (${Math.round((Date.now() - start) / 1000)} s)`);
    tally.passed++;
    return true;
  } catch (error) {
    console.log(`FAIL ${name}\n${error.message.trim().replace(/^/gm, '     ')}`);
    tally.failed++;
    process.exitCode = 1;
    return false;
  }
}

/** A check that the later ones build on. */
const need = async (name, job) => (await check(name, job)) || process.exit();

const identity = ['NAME', 'EMAIL'].flatMap((key) => [`GIT_AUTHOR_${key}`, `GIT_COMMITTER_${key}`]);
const gitEnv = {
  GIT_CONFIG_GLOBAL: '/dev/null',
  ...Object.fromEntries(identity.map((key) => [key, 'rehearsal'])),
};
// Only the first of the builds compiles: the others find its results.
const env = { ...userEnv, ...gitEnv, TURBO_CACHE_DIR: join(scratch, 'turbo') };
const inCopy = { cwd: copy, env };

async function commit() {
  await run('git', ['add', '--all'], inCopy);
  await run('git', ['commit', '--message', 'Rehearse'], inCopy);
}

await need('changesets version every package and write its changelog', async () => {
  const files = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: checkout,
  });
  for (const file of files.split('\0'))
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(copy, file));
  assert.doesNotMatch(
    readFileSync(join(copy, 'pnpm-lock.yaml'), 'utf8'),
    /:\/\//,
    'The lockfile holds a URL.',
  );
  assert(!readManifest(copy).devDependencies, "An install from git would fetch the root's devDependencies.");
  // Just after a release there is no other.
  writeFileSync(join(copy, '.changeset/rehearsal.md'), "---\n'@ubi/media': patch\n---\n\nRehearse.\n");
  await run('git', ['init', '--initial-branch', 'main'], inCopy);
  await commit();
  await pnpm(['install', '--frozen-lockfile', '--filter=!@ubi/release'], inCopy);
  await run('node_modules/.bin/changeset', ['version'], inCopy);
  await commit();
  for (const { name, folder, manifest } of publicPackages(copy))
    assert(readFileSync(join(folder, 'CHANGELOG.md'), 'utf8').includes(`## ${manifest.version}\n`), name);
});

const gitUrl = `git+${pathToFileURL(copy).href}`;
await check('npm install git+file://…', async () => {
  const cwd = project('git');
  await run('npm', ['install', gitUrl], { cwd, env });
  await checkCommand(join(cwd, 'node_modules/.bin/ubi'), scratch);
});

let tarballs;
await need('build and pack', async () => {
  await run('npm', ['run', 'build'], inCopy);
  tarballs = await pack(copy, join(scratch, 'tarballs'));
});

const registry = await startRegistry(join(scratch, 'registry'));
const together = project('tarballs');
await check('the tarballs, with no @ubi on the registry', async () => {
  await run('npm', ['install', ...tarballs.map(({ path }) => path)], { cwd: together, env: registry.env });
  await checkCommand(join(together, 'node_modules/.bin/ubi'), scratch);
});
await check('@ubi/media with @ubi/attach bundles no code that writes', () => checkReadOnlyBundle(together));
await check('@ubi/device with @ubi/mtd-emu, minified and gzipped', () => checkBundleSize(together));

const later = (name, job) => () => check(name, job);
await runAll([
  () =>
    need('publish to Verdaccio', () => publish(copy, { ...registry, env: { ...registry.env, ...gitEnv } })),
  later('npm install --global git+file://…', async () => {
    const prefix = join(scratch, 'global');
    await run('npm', ['install', '--global', '--install-links', '--prefix', prefix, gitUrl], {
      cwd: scratch,
      env,
    });
    await checkCommand(join(prefix, 'bin/ubi'), scratch);
  }),
  ...tarballs.map(({ name, path }) =>
    later(`${name}: contents, publint, are-the-types-wrong`, () => checkTarball(path)),
  ),
]);
await runAll([
  ...publicPackages(copy).map((it) =>
    later(`${it.name}: alone, with its example and types`, () =>
      checkAlone(it, project(basename(it.folder)), registry.env),
    ),
  ),
  later('the backend guide', () =>
    checkExample(join(copy, 'docs/backends.md'), project('guide'), registry.env),
  ),
]);
registry.stop();
