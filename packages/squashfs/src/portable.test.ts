import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { IMAGES, NUMBERS, squashfsImage } from './testing/images.ts';

test("a bundle for browsers reads each compressor with none of Node's modules or globals", async () => {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL('index.ts', import.meta.url))],
    ...{ bundle: true, platform: 'browser', conditions: ['ubi-source'], globalName: 'reader', write: false },
  });
  const globals = { TextDecoder, TextEncoder, ReadableStream, atob };
  const { openSquashfs } = runInNewContext(`${outputFiles[0].text}; reader`, globals);
  for (const name of IMAGES)
    expect(await (await openSquashfs(squashfsImage(name))).readFile('link/numbers')).toEqualBytes(NUMBERS);
});
