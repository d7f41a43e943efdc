// Rehearses a release in a temporary copy of the work tree, then installs the result in every way that users do.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run, runAll, userEnv } from '../shell.js';
import { checkout, pack, publicPackages, readManifest } from '../workspace.js';
import { checkBundleSize, checkReaderBundle, checkReadOnlyBundle } from './bundles.js';
import { checkCommand } from './command.js';
import { checkAlone, checkExample, checkTypedExample, emptyProject } from './examples.js';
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
// Every install here builds the same source as the checkout, so none has to compile it again.
const env = { ...userEnv, ...gitEnv, TURBO_CACHE_DIR: join(checkout, '.turbo/cache') };
const inCopy = { cwd: copy, env };

await need('copy and build the work tree', async () => {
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
  await run('git', ['add', '--all'], inCopy);
  await run('git', ['commit', '--message', 'Rehearse'], inCopy);
  await run('npm', ['run', 'build'], inCopy);
});

let tarballs;
await need('changesets version every package and write its changelog; pack', async () => {
  await run('node_modules/.bin/changeset', ['version'], inCopy);
  for (const { name, folder, manifest } of publicPackages(copy))
    assert(readFileSync(join(folder, 'CHANGELOG.md'), 'utf8').includes(`## ${manifest.version}\n`), name);
  // The command is the only build that holds its version.
  await run('node', ['apps/cli/scripts/bundle.js'], inCopy);
  tarballs = await pack(copy, join(scratch, 'tarballs'));
});

const registry = await startRegistry(join(scratch, 'registry'));
const gitUrl = `git+${pathToFileURL(copy).href}`;

async function installFromGit() {
  const cwd = project('git');
  await run('npm', ['install', gitUrl], { cwd, env });
  await checkCommand(join(cwd, 'node_modules/.bin/ubi'), scratch);
}

const later = (name, job) => () => check(name, job);
const together = project('tarballs');
await runAll([
  later('npm install git+file://…', installFromGit),
  later('the tarballs, with no @ubi on the registry', async () => {
    await run('npm', ['install', ...tarballs.map(({ path }) => path)], { cwd: together, env: registry.env });
    await checkCommand(join(together, 'node_modules/.bin/ubi'), scratch);
  }),
]);
await check('@ubi/media with @ubi/attach bundles no code that writes', () => checkReadOnlyBundle(together));
await check('@ubi/ubifs bundles no writer or compressor, and loads no cipher', () =>
  checkReaderBundle(together),
);
await check('@ubi/device with @ubi/mtd-emu, minified and gzipped', () => checkBundleSize(together));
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
  later('the backend guide, plain and typed', async () => {
    const [guide, cwd] = [join(copy, 'docs/backends.md'), project('guide')];
    await checkExample(guide, cwd, registry.env);
    await checkTypedExample(guide, cwd, registry.env);
  }),
]);
registry.stop();
