import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licences of others' code among a bundle's inputs, which must travel with it. */
export function licences(root, inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const texts = [...folders].sort().map((folder) => {
    const file = readdirSync(join(root, folder)).find((file) => /^licen[cs]e/i.test(file));
    const read = (file) => readFileSync(join(root, folder, file), 'utf8');
    const { name, license, author } = JSON.parse(read('package.json'));
    if (!file && !['MIT', 'ISC'].includes(license)) throw new Error(`${folder} has no licence file.`);
    return `== ${name}\n\n${file ? read(file) : `${license} licence. Copyright ${author?.name ?? author}\n`}`;
  });
  const inner = readFileSync(new URL('webassembly-licences.txt', import.meta.url), 'utf8');
  return [...texts, inner].join('\n');
}
