import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const home = mkdtempSync(join(tmpdir(), 'ubi-server-'));
const bundle = join(home, 'server.cjs');
const children = [];

beforeAll(() => {
  // For a server that is unprivileged.
  chmodSync(home, 0o711);
  const flags = ['--bundle', '--platform=node', '--conditions=ubi-source', '--log-level=error'];
  execFileSync(at('../../../../node_modules/.bin/esbuild'), [at('main.ts'), ...flags, `--outfile=${bundle}`]);
  // The zstd compressor reads its WebAssembly from beside its code.
  const zstd = at('../../../../packages/ubifs/node_modules/@bokuweb/zstd-wasm/dist/common/zstd.wasm');
  copyFileSync(zstd, join(home, 'zstd.wasm'));
});

afterAll(() => {
  for (const child of children) child.kill('SIGKILL');
  rmSync(home, { recursive: true, force: true });
});

/** A new folder that holds `files`. */
export function folderWith(files = {}) {
  const dir = mkdtempSync(join(home, 'dir-'));
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), bytes);
  }
  return dir;
}

export async function finish(response) {
  const bytes = Buffer.concat(await response.toArray());
  const { statusCode: status, headers } = response;
  const body = /json/.test(headers['content-type']) && bytes.length ? JSON.parse(String(bytes)) : undefined;
  return { status, headers, bytes, body, refusal: `${status} ${body?.code} ${body?.reason}` };
}

/** The real server, in a process of its own, as a CommonJS bundle. */
export async function start(dir, options = {}) {
  const temporary = folderWith();
  const child = spawn(process.execPath, [bundle, dir, JSON.stringify({ pageDir: temporary, ...options })], {
    env: { ...process.env, TMPDIR: temporary },
  });
  children.push(child);
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const exited = once(child, 'close');
  const failed = exited.then(() => Promise.reject(new Error(log)));
  const { url, token } = JSON.parse(String(await Promise.race([once(child.stdout, 'data'), failed])));

  /** Begins a request. The path goes out as it is; one with no leading slash is taken to lie in the API. */
  function open(method, path, headers = {}) {
    const all = Object.entries({ authorization: `Bearer ${token}`, ...headers });
    const outgoing = request(url, {
      method,
      path: path.startsWith('/') ? path : `/api/v1/${path}`,
      headers: Object.fromEntries(all.filter(([, value]) => value !== undefined)),
    });
    const response = new Promise((resolve, reject) => outgoing.on('response', resolve).on('error', reject));
    return { outgoing, response };
  }

  async function call(method, path, body, headers) {
    const isJson = body !== undefined && !ArrayBuffer.isView(body);
    const { outgoing, response } = open(method, path, {
      'content-type': isJson ? 'application/json' : body && 'application/octet-stream',
      ...headers,
    });
    outgoing.end(isJson ? JSON.stringify(body) : body);
    return finish(await response);
  }

  return {
    url,
    token,
    temporary,
    open,
    call,
    log: () => log,
    get: (path, headers) => call('GET', path, undefined, headers),
    /** Has to succeed. */
    async must(method, path, body) {
      const result = await call(method, path, body);
      if (result.status >= 300) throw new Error(`${method} ${path}: ${result.bytes}`);
      return result.body ?? result.bytes;
    },
    /** Resolves once it listens, with a function that gives all events up to the detach. */
    async watch(device) {
      const { outgoing, response } = open('GET', `${device}/events`);
      outgoing.end();
      const text = finish(await response).then(({ bytes }) => String(bytes));
      return async () =>
        [...(await text).matchAll(/^event: (.*)\ndata: (.*)$/gm)].map(([, type, data]) => ({
          type,
          ...JSON.parse(data),
        }));
    },
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
