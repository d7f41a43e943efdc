// The server under load on loopback, and its download beside a plain Node file stream.
import { spawn } from 'node:child_process';
import { createHash, randomBytes, type Hash } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream, readFileSync, statSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { node, run, ubi, type Argv } from '../processes.ts';
import { report, reportRatio } from '../report.ts';
import { enterWorkspace, MiB, writeNoise } from '../workspace.ts';

const CLIENTS = 32;
const SECONDS = 60;
const ROUNDS = 5;
const LEB_BYTES = 126976;
const token = randomBytes(16).toString('hex');

const PLAIN_SERVER = `
  const server = require('node:http').createServer((_, response) => {
    response.setHeader('content-length', ${512 * MiB});
    require('node:fs').createReadStream('data').pipe(response);
  });
  server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port + '/'));`;

async function start([program, ...args]: Argv) {
  const env = { ...process.env, UBI_TOKEN: token, TMPDIR: process.cwd() };
  const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  process.on('exit', () => child.kill());
  const [line] = (await Promise.race([once(child.stdout, 'data'), once(child, 'exit')])) as unknown[];
  if (!Buffer.isBuffer(line)) throw new Error('A server did not start.');
  return { child, url: String(line).trim() };
}

function call(method: string, url: string, body?: Buffer | string | NodeJS.ReadableStream) {
  const type = typeof body === 'string' ? 'application/json' : 'application/octet-stream';
  const outgoing = request(url, {
    method,
    headers: { authorization: `Bearer ${token}`, 'content-type': type },
  });
  if (typeof body === 'object' && 'pipe' in body) body.pipe(outgoing);
  else outgoing.end(body);
  return new Promise<IncomingMessage>((resolve, reject) => {
    outgoing.on('error', reject).on('response', (response) => {
      if (response.statusCode! < 300) resolve(response);
      else reject(new Error(`${method} ${url} answered ${response.resume().statusCode}.`));
    });
  });
}

const ask = async (...args: Parameters<typeof call>) => Buffer.concat(await (await call(...args)).toArray());

async function timeDownload(url: string, hash?: Hash): Promise<number> {
  const began = performance.now();
  let bytes = 0;
  const response = await call('GET', url);
  response.on('data', (chunk: Buffer) => {
    bytes += chunk.length;
    hash?.update(chunk);
  });
  await once(response, 'end');
  if (bytes !== 512 * MiB) throw new Error(`${url} gave ${bytes} bytes.`);
  return performance.now() - began;
}

/** Each client changes a LEB of its own and reads it back, and then reads its neighbour's, which is changing. */
async function load(volume: string) {
  const noise = randomBytes(2 * LEB_BYTES);
  // A content starts with where in the noise its rest comes from, so any reader can check it.
  const content = (at: number) => {
    const bytes = Buffer.from(noise.subarray(at, at + LEB_BYTES));
    bytes.writeUInt32BE(at);
    return bytes;
  };
  const counts = { requests: 0, errors: 0, wrong: 0 };
  const lebs = Array.from({ length: CLIENTS }, (_, leb) => `${volume}/lebs/${leb}`);
  for (const leb of lebs) await ask('PUT', leb, content(0));
  const end = performance.now() + SECONDS * 1000;
  const client = async (leb: string, index: number) => {
    for (let round = 1; performance.now() < end; round++) {
      const mine = content((round * CLIENTS + index) % LEB_BYTES);
      try {
        await ask('PUT', leb, mine);
        if (!mine.equals(await ask('GET', leb))) counts.wrong++;
        const other = await ask('GET', lebs[(index + 1) % CLIENTS]!);
        if (!other.equals(content(other.readUInt32BE()))) counts.wrong++;
        counts.requests += 3;
      } catch (error) {
        if (counts.errors++ === 0) console.error(error);
      }
    }
  };
  await Promise.all(lebs.map(client));
  return counts;
}

const folder = enterWorkspace(1700 * MiB);
writeNoise('data', 512 * MiB);
run(ubi('format', 'chip.bin', '--size', '576MiB', '-p', '128KiB', '-m', '2048'));
const ours = await start(ubi('serve', folder, '--port', '0'));
const plain = await start(node('-e', PLAIN_SERVER));
const volumes = `${ours.url}api/v1/devices/0/volumes`;
await ask('POST', `${ours.url}api/v1/devices`, '{ "path": "chip.bin" }');
await ask('POST', volumes, JSON.stringify({ name: 'big', type: 'static', bytes: statSync('data').size }));
await ask('POST', volumes, JSON.stringify({ name: 'lebs', lebs: CLIENTS }));
await ask('PUT', `${volumes}/big/content`, createReadStream('data'));

async function raceDownloads(job: string): Promise<void> {
  const lanes = [`${volumes}/big/content`, plain.url].map((url) => ({
    url,
    hash: createHash('sha1'),
    times: [] as number[],
  }));
  for (const { url, hash } of lanes) await timeDownload(url, hash);
  if (new Set(lanes.map(({ hash }) => hash.digest('hex'))).size > 1)
    throw new Error('The download is wrong.');
  for (let round = 0; round < ROUNDS; round++) {
    for (const { url, times } of lanes) times.push(await timeDownload(url));
  }
  const [mine, theirs] = lanes.map(({ times }) => times.sort((a, b) => a - b)[ROUNDS >> 1]!);
  reportRatio(job, mine!, 'a file stream', theirs!, 2);
}

await raceDownloads('download 512 MiB, static');
const { requests, errors, wrong } = await load(`${volumes}/lebs`);
report(`${CLIENTS} clients for ${SECONDS} s`, requests / SECONDS, 'whole LEBs read or changed a second');
report('  errors', errors, '', 0);
report('  wrong reads', wrong, '', 0);
// After a change of a LEB, reads go through the running UBI.
await raceDownloads('download again, after the changes');

const status = readFileSync(`/proc/${ours.child.pid}/status`, 'utf8');
report('server, peak memory', Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024, 'MiB', 200);
for (const { child } of [plain, ours]) {
  child.kill();
  await once(child, 'exit');
}
if (ours.child.exitCode !== 0) throw new Error('The server did not stop cleanly.');
run(ubi('check', 'chip.bin'));
