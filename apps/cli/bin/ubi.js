#!/usr/bin/env node
// CommonJS, since Node's ES module loader alone takes a good part of the time that `ubi info` has.
/* eslint-disable @typescript-eslint/no-require-imports */
const { existsSync } = require('node:fs');

const bundles = [process.argv[2], 'ubi'].filter((name) => /^[a-z]+$/.test(name ?? ''));
const bundle = bundles.map((name) => `${__dirname}/../dist/${name}.cjs`).find(existsSync);
if (bundle) {
  require(bundle);
} else {
  console.error('ubi: The command is not built yet. Run "npm run build".');
  process.exitCode = 1;
}
