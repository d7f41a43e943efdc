import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { runInLab } from '@ubi/kernel-lab';
import { buildSync } from 'esbuild';

const koffi = createRequire(import.meta.url).resolve('koffi');
const { outputFiles } = buildSync({
  entryPoints: [fileURLToPath(new URL('guest.ts', import.meta.url))],
  ...{ bundle: true, write: false, platform: 'node', format: 'esm', target: 'node20' },
  conditions: ['ubi-source'],
  alias: { koffi },
  external: [koffi],
});

/** Runs a script in the lab, in which `ours STEP…` runs guest.ts. `answers` has what each step gave. */
export function withBackend(script: string, files = {}) {
  const result = runInLab(`ours() { "${process.execPath}" guest.mjs "$@" >>answers; }\n${script}`, {
    ...files,
    'guest.mjs': outputFiles[0].text,
  });
  const lines = String(result.files.answers).trim().split('\n');
  return { ...result, answers: lines.map((line) => JSON.parse(line)) };
}
