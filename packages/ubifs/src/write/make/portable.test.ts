import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { makeUbifs } from '../index.ts';

const { outputFiles } = buildSync({
  entryPoints: [fileURLToPath(new URL('../index.ts', import.meta.url))],
  bundle: true,
  platform: 'browser',
  conditions: ['ubi-source'],
  globalName: 'writer',
  define: { 'import.meta.url': '"https://example.com/app.js"' },
  write: false,
});

/** As a site would: the one file that is not in the bundle, from beside it. */
function serve(url) {
  if (url !== 'https://example.com/zstd.wasm') return fetch(url);
  const file = new URL('../../../node_modules/@bokuweb/zstd-wasm/dist/web/zstd.wasm', import.meta.url);
  return Promise.resolve(
    new Response(readFileSync(file), { headers: { 'Content-Type': 'application/wasm' } }),
  );
}

test.each(['lzo', 'zlib', 'zstd'])(
  "a bundle for browsers makes the same %s image, with none of Node's modules or globals",
  async (compression) => {
    const web = { TextDecoder, TextEncoder, URL, Response, WebAssembly, fetch: serve };
    const images = [];
    for (const make of [makeUbifs, runInNewContext(`${outputFiles[0].text}; writer.makeUbifs`, web)]) {
      const image = new Uint8Array(20 * 15360);
      const entries = [{ path: 'etc/motd', type: 'file', content: 'flash '.repeat(2000) }];
      const options = { pageSize: 512, lebSize: 15360, maxLebCount: 20, compression };
      await make(entries, { write: (position, bytes) => image.set(bytes, position) }, options);
      images.push(image);
    }
    expect(images[1]).toEqualBytes(images[0]);
  },
);
