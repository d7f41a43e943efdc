import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** From `src/` and from `dist/` alike. */
const checkout = fileURLToPath(new URL('../../..', import.meta.url));
const COMMAND = 'apps/cli/bin/ubi.js';

function run(cwd: string, program: string, ...args: string[]): void {
  const { status, stderr, error } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  if (status === 0) return;
  throw new Error(
    `Cannot build the release, since "${program} ${args.join(' ')}" failed:\n${error?.message ?? stderr}\n` +
      'A shallow clone needs "git fetch --unshallow". Or set UBI_RELEASE to a built checkout of the release.',
  );
}

/** The last release's `bin/ubi.js`: of the built checkout that UBI_RELEASE names, or else built once from git. */
export function releasedCommand(): string {
  if (process.env.UBI_RELEASE) {
    const folder = resolve(checkout, process.env.UBI_RELEASE);
    if (existsSync(join(folder, 'apps/cli/dist'))) return join(folder, COMMAND);
    throw new Error(`UBI_RELEASE names ${folder}, which is no built checkout. Run "npm run build" there.`);
  }
  const record = readFileSync(join(checkout, 'tools/release/released/release.json'), 'utf8');
  const { commit } = JSON.parse(record) as { commit: string };
  // Outside the checkout, where no tool takes its packages for ours.
  const folder = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), `ubi-release-${commit}`);
  const stamp = join(folder, 'built');
  if (!existsSync(stamp)) {
    console.log(`Building the release in ${folder}, this once...`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    run(checkout, 'git', 'archive', '--output', join(folder, 'source.tar'), commit);
    run(folder, 'tar', '-xf', 'source.tar');
    run(folder, 'npm', 'run', 'build');
    writeFileSync(stamp, '');
  }
  return join(folder, COMMAND);
}
