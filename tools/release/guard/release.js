// The record of the last release, in released/. Only record.js writes it.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../workspace.js';

export const RELEASED = join(checkout, 'tools/release/released');

export function readRelease() {
  const read = (...path) => readFileSync(join(RELEASED, ...path), 'utf8');
  const files = (folder) => readdirSync(join(RELEASED, folder)).map((name) => [name, read(folder, name)]);
  const { examples, ...rest } = JSON.parse(read('release.json'));
  return {
    ...rest,
    help: read('ubi-help.txt'),
    openApi: read('openapi.json'),
    declarations: Object.fromEntries(
      files('types').map(([name, text]) => [`@ubi/${name.slice(0, -'.txt'.length)}`, text]),
    ),
    examples: examples.map((example) => ({ ...example, code: read('examples', example.file) })),
  };
}

export function writeRelease({ help, openApi, declarations, examples, ...rest }) {
  const write = (path, text) => writeFileSync(join(RELEASED, path), text);
  for (const folder of ['types', 'examples']) {
    rmSync(join(RELEASED, folder), { recursive: true, force: true });
    mkdirSync(join(RELEASED, folder));
  }
  write('ubi-help.txt', help);
  write('openapi.json', openApi);
  for (const [name, text] of Object.entries(declarations)) write(`types/${name.split('/')[1]}.txt`, text);
  for (const { file, code } of examples) write(`examples/${file}`, code);
  const outcomes = examples.map((example) => ({ ...example, code: undefined }));
  write('release.json', `${JSON.stringify({ ...rest, examples: outcomes }, null, 2)}\n`);
}
