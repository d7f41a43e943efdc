// The reports in api/, which show a reviewer each change to today's surface. The guard never reads them.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints } from '../workspace.js';
import { fieldsByCommand } from './calls.js';
import { typeReports } from './types.js';

/** Each report's text, by its file's name. */
export function reportsOf({ packages, help, openApi, calls, statuses }) {
  const fields = Object.entries(fieldsByCommand(calls)).map(
    ([command, lines]) => `$ ${command} --json\n${lines.join('\n')}\n`,
  );
  const fileOf = (specifier) => `${specifier.split('/').slice(1).join('-')}.api.txt`;
  return new Map([
    ['ubi-help.txt', help],
    ['ubi-json.txt', fields.join('\n')],
    [
      'statuses.txt',
      Object.entries(statuses)
        .map(([call, status]) => `${status} ${call}\n`)
        .join(''),
    ],
    ['openapi.json', openApi],
    ...typeReports(entryPoints(packages)).map(([specifier, text]) => [fileOf(specifier), text]),
  ]);
}

export function writeReports(reports, folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of reports) writeFileSync(join(folder, name), text);
}

/** The names of the files in `folder` that differ from `reports`, are missing, or are left over. */
export function staleReports(reports, folder) {
  const kept = new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
  return [...new Set([...reports.keys(), ...kept.keys()])].filter(
    (name) => reports.get(name) !== kept.get(name),
  );
}
