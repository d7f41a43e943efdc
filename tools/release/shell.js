import { spawn } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

/** A user's environment: nothing that `npm run` adds for this checkout, and so none of its tools. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_(.*prefix|user_agent)$|INIT_CWD$|NODE_PATH$)/i.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !/node_modules[\\/]\.bin$/.test(folder))
    .join(delimiter),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  TURBO_TELEMETRY_DISABLED: '1',
};

/** Gives standard output, or throws with all that the command said. */
export function run(command, args, { cwd, env = userEnv } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'], timeout: 1_200_000 });
    const said = { stdout: '', stderr: '' };
    for (const name of Object.keys(said))
      child[name].setEncoding('utf8').on('data', (text) => (said[name] += text));
    child.on('error', reject);
    child.on('close', (status, signal) => {
      if (status === 0) return resolve(said.stdout);
      const line = [command, ...args].join(' ');
      reject(new Error(`"${line}" ended with ${status ?? signal}:\n${said.stdout}${said.stderr}`));
    });
  });
}

/** Runs jobs, one for each core at a time. */
export async function runAll(jobs) {
  const waiting = [...jobs];
  const work = async () => {
    while (waiting.length) await waiting.shift()();
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
}

/** Gives `job` an empty folder, which goes when it is done. */
export async function withScratch(job) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ubi-release-')));
  try {
    return await job(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
