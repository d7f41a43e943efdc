// Bundles the command from source into dist/.
//   node scripts/bundle.js         all that the package ships
//   node scripts/bundle.js ubi     in a second, every subcommand but `serve`
//   node scripts/bundle.js serve   that one too
//   node scripts/bundle.js cache   as `ubi`, and precompiled as when shipped: for timings
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licences } from './licences.js';
import { precompile, PRECOMPILED } from './precompile.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const asked = process.argv.slice(2);
const shipping = asked.length === 0;

/** The subcommands that bin/ubi.js runs from a bundle of their own. */
const QUICK = JSON.parse(readFileSync(join(root, 'bin/quick.json'), 'utf8'));

const NATIVE = 'koffi';

const quickBundle = (name) => ({
  name,
  // They open no file system, so @ubi/dump never imports its readers.
  ...(name in PRECOMPILED && { external: [NATIVE, '*/readers.ts'] }),
  stdin: {
    resolveDir: join(root, 'src'),
    contents: `
      import * as action from './commands/${name}/action.ts';
      import { ${name} } from './commands/${name}/definition.ts';
      import { runProgram } from './frame/program.ts';
      runProgram([{ ...${name}, load: async () => action }], process.argv.slice(2));`,
  },
});

/** A thread runs NAME.worker.ts as `new Worker(join(__dirname, 'NAME.worker.cjs'))`. */
const workerBundles = readdirSync(join(root, 'src'), { recursive: true })
  .filter((path) => path.endsWith('.worker.ts'))
  .map((path) => ({ name: basename(path, '.ts'), entryPoints: [join('src', path)] }));

/** The server is larger than all the rest, so only `ubi serve` loads it. */
const serverBundle = {
  name: 'http-server',
  entryPoints: ['@ubi/server'],
  plugins: [],
  // The server finds its page in ../dist/page from there.
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: `'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
};

const importBundle = { name: 'import-file', entryPoints: ['src/frame/import-file.ts'], plugins: [] };

const leaveOut = {
  name: 'leave-out',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^@ubi\/server$/ }, () => ({ path: `./${serverBundle.name}.cjs`, external: true }));
    onResolve({ filter: /\/import-file\.ts$/ }, () => ({
      path: `./${importBundle.name}.cjs`,
      external: true,
    }));
    // Commander loads child_process, and with it net and dgram, for a feature that we do not use.
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path, namespace: 'unused' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

/** A command that starts meanwhile sees the old file or the new one, never half of one. */
function replace(path, contents) {
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}

/** Returns the files that went into it. */
async function bundle({ name, ...options }) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    outfile: `dist/${name}.cjs`,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    conditions: ['ubi-source'],
    external: [NATIVE],
    define: { UBI_VERSION: JSON.stringify(version) },
    plugins: [leaveOut],
    // For stack traces. With the sources in them, the maps would make the package far larger.
    sourcemap: true,
    sourcesContent: false,
    // Precompiled code cannot import().
    supported: { 'dynamic-import': !(name in PRECOMPILED) },
    minifyWhitespace: true,
    minifySyntax: true,
    logLevel: 'warning',
    write: false,
    metafile: true,
    ...options,
  });
  for (const { path, contents } of outputFiles) {
    // bin/code-cache.js knows by this ending whether compiled code is of this bundle.
    const stamp = path.endsWith('.cjs') ? `//${createHash('sha1').update(contents).digest('hex')}` : '';
    replace(path, Buffer.concat([contents, Buffer.from(stamp)]));
  }
  return Object.keys(metafile.inputs);
}

const bundles = [
  { name: 'ubi', entryPoints: ['src/main.ts'] },
  ...QUICK.map(quickBundle),
  ...workerBundles,
  importBundle,
];
// A bundle left from an earlier build would be shipped, and run.
if (shipping) rmSync(dist, { recursive: true, force: true });
mkdirSync(dist, { recursive: true });
if (shipping || asked.includes('serve')) {
  bundles.push(serverBundle);
  // Tests bundle from source, when the page may not be built.
  const page = join(root, '../server/dist/page');
  if (shipping || existsSync(page)) cpSync(page, join(dist, 'page'), { recursive: true });
}
try {
  const inputs = await Promise.all(bundles.map(bundle));
  // The zstd compressor reads its WebAssembly from beside its code.
  const zstd = inputs.flat().find((path) => path.includes('/@bokuweb/zstd-wasm/dist/common/index.node'));
  replace(join(dist, 'zstd.wasm'), readFileSync(join(root, zstd, '../zstd.wasm')));
  // Not LICENSES.txt: pnpm would take that for our own licence, and leave ours out of the tarball.
  if (shipping) writeFileSync(join(dist, 'THIRD-PARTY.txt'), licences(root, inputs.flat()));
  if (shipping)
    writeFileSync(join(dist, 'ubi.1'), execFileSync(process.execPath, [join(root, 'bin/ubi.js'), 'manual']));
  if (shipping || asked.includes('cache')) precompile(root);
} catch (error) {
  // esbuild has printed its own errors.
  if (!error.errors) console.error(error);
  process.exitCode = 1;
}
