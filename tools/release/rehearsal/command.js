// Puts an installed `ubi` through the jobs that need more than its main bundle.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { gunzipSync } from 'node:zlib';
import { run, userEnv } from '../shell.js';
import { checkout } from '../workspace.js';
import { checkReadme } from './readme.js';

async function checkUnpack(ubi, cwd) {
  const ubifs = gunzipSync(readFileSync(join(checkout, 'packages/ubifs/src/testing/fixtures/zstd.ubifs.gz')));
  writeFileSync(join(cwd, 'root.ubifs'), ubifs);
  writeFileSync(join(cwd, 'root.ini'), '[root]\nmode=ubi\nvol_id=0\nvol_name=root\nimage=root.ubifs\n');
  // The superblock tells the page and LEB sizes, and the two headers take a page each.
  const [page, leb] = [ubifs.readUInt32LE(32), ubifs.readUInt32LE(36)];
  await ubi('build', 'root.ini', '-o', 'root.ubi', '-m', `${page}`, '-p', `${leb + 2 * Math.max(page, 64)}`);
  await ubi('unpack', 'root.ubi', '-o', 'files');
  const found = readdirSync(join(cwd, 'files'), { recursive: true, withFileTypes: true });
  assert(found.filter((entry) => entry.isFile()).length > 1, '"ubi unpack" wrote no files.');
}

async function checkServe(executable, cwd) {
  const env = { ...userEnv, UBI_TOKEN: 'a-token-for-the-rehearsal' };
  const child = spawn(executable, ['serve', '.', '--port', '0'], { cwd, env, timeout: 120_000 });
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  const ended = once(child, 'close');
  try {
    const { value: url } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
    assert.match(url ?? '', /^http:\/\/127\.0\.0\.1:/, `"ubi serve" printed no link. ${said}`);
    async function get(path) {
      const answer = await fetch(new URL(path, url), {
        headers: { authorization: `Bearer ${env.UBI_TOKEN}` },
      });
      assert.equal(answer.status, 200, `GET ${path} gave ${answer.status}.`);
      return answer.text();
    }
    const parts = (await get('/')).match(/(?<=(src|href)=")\.\/[^"]+/g) ?? [];
    assert(parts.includes('./page.js'), 'The page loads no script.');
    for (const part of [...parts, './worker.js']) await get(part);
    assert(JSON.parse(await get('/api/v1/openapi.json')).paths);
    await get('/api/v1/devices');
  } finally {
    child.kill();
  }
  assert.deepEqual(await ended, [0, null], said);
}

export async function checkCommand(executable, scratch) {
  const cwd = mkdtempSync(join(scratch, 'command-'));
  const ubi = (...args) => run(executable, args, { cwd });
  assert.match(await ubi('--help'), /unpack/);
  assert.match(await ubi('demo'), /Nothing is lost/);
  const { images } = JSON.parse(await ubi('info', 'ubi-demo.bin', '--json'));
  assert.deepEqual(
    images[0].volumes.map(({ name }) => name),
    ['kernel', 'config'],
  );
  await checkUnpack(ubi, cwd);
  await checkReadme(executable, scratch);
  copyFileSync(join(checkout, 'examples/ab-update.mjs'), join(cwd, 'workload.mjs'));
  assert.match(await ubi('simulate', 'power-cuts', 'workload.mjs', '--depth', '1'), /all passed/);
  assert.match(await ubi('simulate', 'lifetime', '--size', '8MiB', '--endurance', '50'), /linux/);
  await checkServe(executable, cwd);
}
