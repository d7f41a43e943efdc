import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { openUbifs } from '../../../packages/ubifs/src/index.ts';
import { POLICIES } from '../../../packages/ubifs/src/testing/policies.ts';
import { makeImage, noise } from '../../../packages/ubifs/src/testing/sample-tree.ts';
import { launch } from './testing/browser.ts';

const { outputFiles } = buildSync({
  entryPoints: [fileURLToPath(new URL('../../../packages/ubifs/src/write/index.ts', import.meta.url))],
  ...{ bundle: true, platform: 'browser', conditions: ['ubi-source'], globalName: 'writer', write: false },
  define: { 'import.meta.url': '"about:blank"' },
});

/** Runs in the browser. Bytes cross as base64. */
async function copyFile({ image, key }) {
  const copy = async (fs) => fs.writeFile('etc/a copy of that file', await fs.readFile('etc/file'));
  const bytes = Uint8Array.from(atob(image), (letter) => letter.charCodeAt(0));
  const edited = (await globalThis.writer.editBareUbifs(bytes, copy, { keys: [key] })).image;
  const result = new Uint8Array(edited.size);
  await edited.read(0, result);
  return btoa(result.reduce((text, byte) => text + String.fromCharCode(byte), ''));
}

test('Chromium reads what Node encrypted, and Node what Chromium did, under each policy', async () => {
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    const content = noise(9001);
    for (const policy of POLICIES) {
      const options = { pageSize: 512, lebSize: 15872, maxLebCount: 30, ...policy };
      const { image } = await makeImage([{ path: 'etc/file', type: 'file', content }], options);
      const key = Buffer.from(policy.keys[0]).toString('base64');
      const edited = await page.evaluate(copyFile, { image: image.toString('base64'), key });
      const fs = await openUbifs(Buffer.from(edited, 'base64'), policy);
      expect(await fs.readFile('etc/a copy of that file')).toEqualBytes(content);
    }
  } finally {
    await browser.close();
  }
});
