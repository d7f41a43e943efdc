// `node tools/bench/run.js [NAME…]` runs the files in src/benchmarks, each bundled from source and in its own process.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, release, type } from 'node:os';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const known = readdirSync(at('src/benchmarks')).flatMap((file) => /^([^.]+)\.ts$/.exec(file)?.[1] ?? []);
const asked = process.argv.slice(2);
if (!asked.every((name) => known.includes(name))) {
  console.error(`Usage: npm run bench [NAME…], where NAME is one of: ${known.join(', ')}`);
  process.exit(2);
}

console.log(
  `${cpus()[0]?.model}, ${availableParallelism()} cores, ${type()} ${release()}, Node ${process.version}`,
);
for (const name of asked.length ? asked : known) {
  const outfile = at(`dist/${name}.js`);
  buildSync({
    entryPoints: [at(`src/benchmarks/${name}.ts`)],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    conditions: ['ubi-source'],
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
  console.log(`\n== ${name}`);
  if (spawnSync(process.execPath, [outfile], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
