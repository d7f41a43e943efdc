import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from './shell.js';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The packages that get published. */
export function publicPackages(root) {
  return ['packages', 'apps']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => !manifest.private)
    .map(({ folder, manifest }) => ({ folder, manifest, name: manifest.name }));
}

/** Everything that users can import from these packages, such as `@ubi/media`, with the path of its `types`. */
export function entryPoints(packages) {
  const typesOf = (target) => target?.types ?? (target?.default && typesOf(target.default));
  return packages.flatMap(({ name, folder, manifest }) =>
    Object.entries(manifest.exports ?? {})
      .filter(([, target]) => typesOf(target))
      .map(([subpath, target]) => ({
        name,
        folder,
        specifier: name + subpath.slice(1),
        types: join(folder, typesOf(target)),
      })),
  );
}

/** The path of a checkout's `ubi`. */
export const commandIn = (root) => join(root, readManifest(root).bin.ubi);

const pnpm = (args, options) => run('npx', ['-y', readManifest(checkout).packageManager, ...args], options);

/** Packs a built workspace. pnpm, unlike npm, fills in `workspace:` versions and adds the root's licence. */
export async function pack(root, destination) {
  const packages = publicPackages(root);
  const filters = packages.map(({ name }) => `--filter=${name}`);
  await pnpm([...filters, 'pack', '--pack-destination', destination], { cwd: root });
  return packages.map(({ name, manifest }) => ({
    name,
    path: join(destination, `${name.slice(1).replace('/', '-')}-${manifest.version}.tgz`),
  }));
}
