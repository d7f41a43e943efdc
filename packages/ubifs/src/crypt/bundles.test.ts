import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { POLICIES } from '../testing/policies.ts';
import { makeImage } from '../testing/sample-tree.ts';

const folder = mkdtempSync(join(tmpdir(), 'ubi-crypt-'));
afterAll(() => rmSync(folder, { recursive: true }));

const CIPHER = /src\/crypt\/|@noble\/ciphers/;
const CHIP = { pageSize: 512, lebSize: 15872, maxLebCount: 30 };

/** For a browser, split as a site's bundler does it. Gives the files that hold any code of encryption. */
function bundle(name, contents) {
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    ...{ bundle: true, splitting: true, format: 'esm', platform: 'browser', conditions: ['ubi-source'] },
    ...{ absWorkingDir: folder, outdir: name, outExtension: { '.js': '.mjs' }, metafile: true },
  });
  const outputs = Object.entries(metafile.outputs);
  return outputs.flatMap(([path, { inputs }]) =>
    Object.keys(inputs).some((input) => CIPHER.test(input)) ? [path] : [],
  );
}

async function run(name, options, script) {
  const { image } = await makeImage([{ path: 'etc/motd', type: 'file', content: 'hello '.repeat(900) }], {
    ...CHIP,
    ...options,
  });
  writeFileSync(join(folder, 'image'), image);
  const program = `
    import * as ubifs from './${name}/stdin.mjs';
    const image = new Uint8Array((await import('node:fs')).readFileSync('image'));
    const keys = ${JSON.stringify((options.keys ?? ['00'.repeat(32)]).map((key) => Buffer.from(key).toString('hex')))};
    const show = async (fs) => console.log(new TextDecoder().decode(await fs.readFile('etc/motd')).slice(-6));
    ${script}`;
  return execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: folder,
    encoding: 'utf8',
  });
}

const EVERYTHING = `
  export { openUbifs } from './index.ts';
  export { checkUbifs } from './check/index.ts';
  export { salvageUbifs, findDeletedFiles } from './rescue/index.ts';
  export { editBareUbifs, makeUbifs } from './write/index.ts';`;

const USE_EVERYTHING = `
  await show(await ubifs.openUbifs(image, { keys }));
  await show((await ubifs.salvageUbifs(image, { keys })).fs);
  await ubifs.findDeletedFiles(image, { keys });
  await ubifs.makeUbifs([], { write() {} }, ${JSON.stringify(CHIP)});
  const edited = await ubifs.editBareUbifs(image, (fs) => fs.writeFile('etc/motd', 'edited'), { keys });
  await show(await ubifs.openUbifs(edited.image, { keys }));
  console.log((await ubifs.checkUbifs(edited.image, { keys })).healthy);`;
const SHOWN = 'hello \nhello \nedited\ntrue\n';

test("a reader's bundle holds no cipher: a plain file system is read, rescued, edited and made with those files gone", async () => {
  for (const [name, exports, script, shown] of [
    [
      'reader',
      `export * from './index.ts';`,
      'await show(await ubifs.openUbifs(image, { keys }))',
      'hello \n',
    ],
    ['plain', EVERYTHING, USE_EVERYTHING, SHOWN],
  ]) {
    const withCiphers = bundle(name, exports);
    expect(withCiphers.length).toBeGreaterThan(0);
    for (const path of withCiphers) rmSync(join(folder, path));
    expect(await run(name, {}, script)).toBe(shown);
  }
});

test("a bundle for browsers reads and edits what Node's ciphers wrote", async () => {
  bundle('all', EVERYTHING);
  for (const policy of [POLICIES[0], POLICIES[3], POLICIES[5]])
    expect(await run('all', policy, USE_EVERYTHING)).toBe(SHOWN);
});
