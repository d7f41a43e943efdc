import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** Removes what tsc made of sources that have since gone. tsc leaves it, and it would be packed. */
export function removeStaleOutput(root) {
  const folders = ['packages', 'apps']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
    .filter((folder) => existsSync(join(folder, 'dist')));
  for (const folder of folders) {
    for (const file of readdirSync(join(folder, 'dist'), { recursive: true })) {
      const stem = /^(.*)\.d\.ts$/.exec(file)?.[1];
      if (!stem || ['ts', 'tsx'].some((ending) => existsSync(join(folder, 'src', `${stem}.${ending}`))))
        continue;
      for (const ending of ['js', 'js.map', 'd.ts', 'd.ts.map'])
        rmSync(join(folder, 'dist', `${stem}.${ending}`), { force: true });
    }
  }
}
