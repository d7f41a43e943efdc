// Runs a bundle with the code that V8 compiled for it in an earlier run, which saves a third of what `ubi info` takes.
/* eslint-disable @typescript-eslint/no-require-imports */
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');

/** A bundle ends in its hash and a cache starts with it, since V8 itself compares only the source's length. */
const HASH_BYTES = 40;

/** Compiled code is good for one build of Node only. Any other compiles as usual. */
const cachePath = (bundle) => `${bundle}.${process.version}-${process.platform}-${process.arch}.cache`;

exports.hasCache = (bundle) => existsSync(cachePath(bundle));

/** Returns a function that saves, as the bundle's cache, all that has been compiled by then. */
exports.runCached = (bundle) => {
  const source = readFileSync(bundle, 'utf8');
  const hash = source.slice(-HASH_BYTES);
  const cache = exports.hasCache(bundle) ? readFileSync(cachePath(bundle)) : undefined;
  const cachedData =
    cache?.toString('latin1', 0, HASH_BYTES) === hash ? cache.subarray(HASH_BYTES) : undefined;
  const script = new Script(`(function (require, __dirname) {${source}\n})`, {
    filename: bundle,
    cachedData,
  });
  const requireBeside = (name) => require(name.startsWith('.') ? join(dirname(bundle), name) : name);
  script.runInThisContext()(requireBeside, dirname(bundle));
  return () =>
    writeFileSync(cachePath(bundle), Buffer.concat([Buffer.from(hash), script.createCachedData()]));
};
