import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** People run these most, and in loops, and they are over so soon that compiling shows. Each has a typical call. */
export const PRECOMPILED = {
  info: ['chip.bin'],
  read: ['chip.bin', 'kernel', '-o', 'kernel.bin'],
};

/** Runs each once, and saves what V8 compiled on the way for bin/code-cache.js. */
export function precompile(root) {
  const cwd = mkdtempSync(join(tmpdir(), 'ubi-'));
  const node = (...args) => execFileSync(process.execPath, args, { cwd, env: {}, stdio: 'pipe' });
  try {
    node(join(root, 'bin/ubi.js'), 'demo', '-o', 'demo.bin');
    node(join(root, 'bin/ubi.js'), ...'format chip.bin --size 16MiB -f demo.bin --fastmap'.split(' '));
    const saving = `process.on('exit', require(${JSON.stringify(join(root, 'bin/code-cache.js'))}).runCached(process.argv[1]))`;
    for (const [name, args] of Object.entries(PRECOMPILED))
      node('-e', saving, join(root, `dist/${name}.cjs`), name, ...args);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
