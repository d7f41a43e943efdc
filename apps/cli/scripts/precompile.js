import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Most jobs are over so soon that compiling shows. Each of these bundles has a typical call. */
export const PRECOMPILED = {
  info: 'info chip.bin',
  read: 'read chip.bin kernel -o kernel.bin',
  ubi: 'put files.bin files.ini /added',
};

/** Runs each once, and saves what V8 compiled on the way for bin/code-cache.js. */
export function precompile(root) {
  const cwd = mkdtempSync(join(tmpdir(), 'ubi-'));
  const node = (...args) => execFileSync(process.execPath, args, { cwd, env: {}, stdio: 'pipe' });
  const ubi = (call) => node(join(root, 'bin/ubi.js'), ...call.split(' '));
  try {
    ubi('demo -o demo.bin');
    ubi('format chip.bin --size 16MiB -f demo.bin --fastmap');
    mkdirSync(join(cwd, 'root'));
    writeFileSync(
      join(cwd, 'files.ini'),
      '[files]\nmode=ubi\nvol_id=0\nvol_name=files\nvol_size=4MiB\nroot=root\n',
    );
    ubi('build files.ini -o files.img -p 128KiB -m 2048');
    ubi('format files.bin --size 8MiB -f files.img');
    const saving = `process.on('exit', require(${JSON.stringify(join(root, 'bin/code-cache.js'))}).runCached(process.argv[1]))`;
    for (const [name, call] of Object.entries(PRECOMPILED))
      node('-e', saving, join(root, `dist/${name}.cjs`), ...call.split(' '));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
