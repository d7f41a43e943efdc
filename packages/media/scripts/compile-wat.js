// Prints src/fold-wasm.ts, compiled from src/fold.wat. That file is kept in the repository, so that the source runs with no build.
import { readFileSync } from 'node:fs';
import loadWabt from 'wabt';

const source = readFileSync(new URL('../src/fold.wat', import.meta.url));
const module = (await loadWabt()).parseWat('fold.wat', new Uint8Array(source));
module.validate();
console.log(`// Compiled from fold.wat by \`npm run wasm\`: do not edit.
export const FOLD_WASM_BASE64 =
  '${Buffer.from(module.toBinary({}).buffer).toString('base64')}';`);
