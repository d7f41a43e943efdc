#!/usr/bin/env node
// CommonJS, since Node's ES module loader alone takes a good part of the time that `ubi info` has.
/* eslint-disable @typescript-eslint/no-require-imports */
const { existsSync, readFileSync } = require('node:fs');

/** Compiled code is good for one build of Node only. The file starts with the source that it is of. */
const cachePath = (bundle) => `${bundle}.${process.version}-${process.platform}-${process.arch}.cache`;

function runCompiled(bundle, source, cachedData) {
  const { Script } = require('node:vm');
  const script = new Script(`(function (require) {${source}\n})`, { filename: bundle, cachedData });
  script.runInThisContext()(require);
  return script;
}

function run(bundle) {
  if (!existsSync(cachePath(bundle))) return require(bundle);
  const [source, cache] = [readFileSync(bundle), readFileSync(cachePath(bundle))];
  const fits = source.equals(cache.subarray(0, source.length));
  runCompiled(bundle, source.toString(), fits ? cache.subarray(source.length) : undefined);
}

if (process.env.UBI_COMPILE) {
  // The build runs a command like this, to save what V8 has compiled by its end.
  const bundle = `${__dirname}/../dist/${process.argv[2]}.cjs`;
  const source = readFileSync(bundle);
  const script = runCompiled(bundle, source.toString());
  process.on('exit', () =>
    require('node:fs').writeFileSync(cachePath(bundle), Buffer.concat([source, script.createCachedData()])),
  );
} else {
  const bundles = [process.argv[2], 'ubi'].filter((name) => /^[a-z]+$/.test(name ?? ''));
  const bundle = bundles.map((name) => `${__dirname}/../dist/${name}.cjs`).find(existsSync);
  if (bundle) {
    run(bundle);
  } else {
    console.error('ubi: The command is not built yet. Run "npm run build".');
    process.exitCode = 1;
  }
}
