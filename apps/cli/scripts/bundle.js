// `node scripts/bundle.js [NAME…]` bundles the command from source: dist/NAME.cjs can run that one
// subcommand and holds no other's code, and dist/ubi.cjs can run them all.
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const subcommands = readdirSync(join(root, 'src/commands')).flatMap(
  (file) => /^([a-z]+)\.ts$/.exec(file)?.[1] ?? [],
);

const onlyAction = (name) => ({
  name: 'only-action',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/commands\/[a-z]+\.ts$/ }, ({ path, kind }) =>
      kind === 'dynamic-import' && name !== 'ubi' && basename(path, '.ts') !== name
        ? { path, external: true }
        : undefined,
    ),
});

// Commander loads child_process, and with it net and dgram, for a feature that we do not use.
const noChildProcess = {
  name: 'no-child-process',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path, namespace: 'unused' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

/** The licences of others' code in a bundle, which must travel with it. */
function licences(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  return [...folders].sort().map((folder) => {
    const file = readdirSync(join(root, folder)).find((file) => /^licen[cs]e/i.test(file));
    if (!file) throw new Error(`${folder} has no licence file.`);
    return `== ${folder.split('node_modules/').at(-1)}\n\n${readFileSync(join(root, folder, file), 'utf8')}`;
  });
}

async function bundle(name) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['src/main.ts'],
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    conditions: ['ubi-source'],
    // One is native code, and the other serves files that lie beside it.
    external: ['koffi', '@ubi/server'],
    define: { UBI_VERSION: JSON.stringify(version) },
    plugins: [onlyAction(name), noChildProcess],
    logLevel: 'warning',
    write: false,
    metafile: true,
  });
  // A command that starts meanwhile sees the old bundle or the new one, never half of one.
  const path = join(root, 'dist', `${name}.cjs`);
  writeFileSync(`${path}.${process.pid}`, outputFiles[0].contents);
  renameSync(`${path}.${process.pid}`, path);
  if (name === 'ubi')
    writeFileSync(join(root, 'dist/LICENSES.txt'), licences(Object.keys(metafile.inputs)).join('\n'));
}

mkdirSync(join(root, 'dist'), { recursive: true });
const asked = process.argv.slice(2).map((name) => (subcommands.includes(name) ? name : 'ubi'));
const results = await Promise.allSettled((asked.length ? asked : ['ubi', ...subcommands]).map(bundle));
for (const { status, reason } of results) {
  if (status === 'fulfilled') continue;
  // esbuild has printed its own errors.
  if (!reason.errors) console.error(reason);
  process.exitCode = 1;
}
