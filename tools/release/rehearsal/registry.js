// A Verdaccio of our own on loopback. Others' packages come through it, and @ubi never does.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, userEnv } from '../shell.js';

/** Gives the registry's `url`, and an `env` in which npm and pnpm know no other registry and no other login. */
export async function startRegistry(folder) {
  mkdirSync(folder);
  const uplink = (await run('npm', ['config', 'get', 'registry'])).trim();
  const config = {
    configPath: join(folder, 'config.yaml'),
    self_path: join(folder, 'config.yaml'),
    storage: join(folder, 'storage'),
    auth: { htpasswd: { file: join(folder, 'htpasswd') } },
    uplinks: { uplink: { url: uplink, maxage: '30m', timeout: '120s' } },
    packages: {
      '@ubi/*': { access: '$all', publish: '$authenticated' },
      '**': { access: '$all', proxy: 'uplink' },
    },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  };
  const child = fork(new URL('verdaccio.js', import.meta.url), [JSON.stringify(config)]);
  const died = once(child, 'exit').then(() => assert.fail('Verdaccio did not start.'));
  const [port] = await Promise.race([once(child, 'message'), died]);
  const url = `http://127.0.0.1:${port}/`;

  const answer = await fetch(`${url}-/user/org.couchdb.user:rehearsal`, {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'rehearsal', password: randomUUID() }),
  });
  const { token } = await answer.json();
  const npmrc = join(folder, 'npmrc');
  writeFileSync(
    npmrc,
    `registry=${url}\n@ubi:registry=${url}\n${url.slice('http:'.length)}:_authToken=${token}\n`,
  );
  const env = {
    ...Object.fromEntries(Object.entries(userEnv).filter(([name]) => !/^p?npm_|_TOKEN$/i.test(name))),
    npm_config_userconfig: npmrc,
    npm_config_registry: url,
    npm_config_cache: join(folder, 'npm-cache'),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
  return { url, env, stop: () => child.disconnect() };
}
