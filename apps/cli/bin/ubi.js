#!/usr/bin/env node
// CommonJS, since Node's ES module loader alone takes a good part of the time that `ubi info` has.
/* eslint-disable @typescript-eslint/no-require-imports */
const { existsSync } = require('node:fs');
const { hasCache, runCached } = require('./code-cache.js');

// These are over so soon that reading the other subcommands' code would show, so each has a bundle of its own.
const QUICK = require('./quick.json');
const bundle = `${__dirname}/../dist/${QUICK.includes(process.argv[2]) ? process.argv[2] : 'ubi'}.cjs`;

if (!existsSync(bundle)) {
  console.error('ubi: The command is not built yet. Run "npm run build".');
  process.exitCode = 1;
} else if (process.env.UBI_DEBUG) {
  process.setSourceMapsEnabled(true);
  require(bundle);
} else if (hasCache(bundle)) {
  runCached(bundle);
} else {
  require(bundle);
}
