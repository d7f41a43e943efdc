import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withScratch } from '../release/shell.js';
import { removeStaleOutput } from './stale-output.js';

test('removes the output of a source that is gone, and nothing else', () =>
  withScratch((root) => {
    const built = ['gone.d.ts', 'gone.js', 'gone.js.map', 'kept.d.ts', 'kept.js', 'page.js'];
    for (const path of [
      'apps/cli/a.ts',
      'packages/a/src/read/kept.ts',
      ...built.map((it) => `packages/a/dist/read/${it}`),
    ]) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), '');
    }
    removeStaleOutput(root);
    expect(readdirSync(join(root, 'packages/a/dist/read')).sort()).toEqual([
      'kept.d.ts',
      'kept.js',
      'page.js',
    ]);
  }));
