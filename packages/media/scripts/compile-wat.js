// `node compile-wat.js NAME.wat` prints NAME-wasm.ts. That file is kept in the repository, so that the source runs with no build.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import loadWabt from 'wabt';

const [path] = process.argv.slice(2);
const module = (await loadWabt()).parseWat(path, new Uint8Array(readFileSync(path)));
module.validate();
console.log(`// Compiled from ${basename(path)} by \`npm run wasm\`: do not edit.
export const ${basename(path, '.wat').toUpperCase()}_WASM_BASE64 =
  '${Buffer.from(module.toBinary({}).buffer).toString('base64')}';`);
