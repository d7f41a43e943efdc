// Installs and builds the workspace with nothing but Node and npm. It talks on standard error only.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { removeStaleOutput } from './stale-output.js';

const root = new URL('../../', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));

// `npm install --global git+…` hands its flags down, and they are not meant for our own install.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location|prefix)$/i.test(name)),
);

function pnpm(words) {
  const { status, stdout, stderr } = spawnSync(`npx -y ${packageManager} ${words}`, {
    cwd: fileURLToPath(root),
    shell: true,
    encoding: 'utf8',
    env: { ...env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
  });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\n"pnpm ${words}" failed.`);
  process.exit(1);
}

console.error('Installing and building (a minute or two the first time)...');
// Only the release rehearsal needs Verdaccio and the package linters, which are large.
const filter = process.env.npm_lifecycle_event === 'rehearse' ? '' : ' "--filter=!@ubi/release"';
pnpm(`install --frozen-lockfile --config.confirmModulesPurge=false${filter}`);
pnpm('exec turbo run build');
// After the build, since turbo's cache can bring such files back.
removeStaleOutput(fileURLToPath(root));
