import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gunzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { listingOf } from './testing/listing.ts';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

test("a bundle for browsers reads zlib with none of Node's modules or globals", async () => {
  const { outputFiles } = buildSync({
    entryPoints: [at('index.ts')],
    bundle: true,
    platform: 'browser',
    conditions: ['ubi-source'],
    globalName: 'ubifs',
    write: false,
  });
  const { openUbifs } = runInNewContext(`${outputFiles[0].text}; ubifs`, { TextDecoder, TextEncoder });
  const read = (suffix) => gunzipSync(readFileSync(at(`testing/fixtures/zlib.${suffix}.gz`)));
  expect(await listingOf(await openUbifs(read('ubifs')))).toEqual(JSON.parse(read('json')));
});
