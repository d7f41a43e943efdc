// Runs each subcommand on sound and damaged samples, for its exit statuses and the fields of its --json.
// Add calls freely. The guard fails if one that the release was given is changed or dropped.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withScratch } from '../shell.js';
import { inputs, spoiled } from './samples.js';

const BUILD = 'build volumes.ini -o ubi.img -p 16KiB -m 512 -s 256 -Q 1';
const CHIP = '--size 1MiB -p 16KiB -m 512';

/** In order, since each works on what the ones before it left. */
const JSON_CALLS = [
  'format chip.bin --size 8MiB -f ubi.img',
  'mkvol chip.bin data --lebs 2 --type static',
  'update chip.bin data volumes.ini',
  'rsvol chip.bin data --lebs 3',
  'rename chip.bin data config',
  'trim chip.bin ext',
  ...['chip.bin', 'spare.img', 'lost-leb.img', 'no-table.img'].map((file) => `info ${file}`),
  ...['chip.bin', 'gap.img'].map((file) => `map ${file}`),
  ...['ubi.img', 'damaged.img', 'lost-leb.img', 'no-table.img'].map((file) => `check ${file}`),
  'extract damaged.img -o volumes',
  'extract damaged.img -o saved --salvage',
  ...['chip.bin', 'damaged.img'].map((file) => `ls ${file} -R`),
  'unpack damaged.img -o files',
  'convert chip.bin --compact -o compact.img',
  'mkfs -r files -o made.ubifs --like root.ubifs',
  'rmvol chip.bin config',
  'repair damaged.img',
  'fastmap chip.bin add',
  'mkdir ubi.img -p /new/folder -o edited.img',
  'put edited.img volumes.ini /new/file',
  'ln edited.img /new/file /new/twin',
  'mv edited.img /new/file /new/folder',
  'rm edited.img /new/twin --purge',
  'chmod edited.img 700 /',
  'chown edited.img 1:2 /new',
  'diff ubi.img edited.img',
  'diff ubi.img damaged.img',
  'repack edited.img files --force',
  'mkfs -r volumes -o made.ubifs -m 512 -e 15360 -c 200',
  `simulate lifetime ${CHIP} --endurance 20 --bytes-per-day 1MiB`,
  ...['sound.mjs', 'failing.mjs'].map((file) => `simulate power-cuts ${file} ${CHIP}`),
];

/** Subcommands that have no --json, jobs that fail, and wrong calls. */
const PLAIN_CALLS = [
  '--version',
  'help info',
  'help simulate lifetime',
  'manual',
  'completion bash',
  'demo',
  'serve --openapi',
  'read ubi.img boot',
  'cat root.ubifs /nothing',
  'ls root.ubifs',
  'unpack ubi.img --tar -o files.tar',
  'unpack ubi.img --all / -o all-files',
  'extract ubi.img -o whole',
  'extract ubi.img -o whole --force',
  'convert spare.img -o plain.img',
  'info missing.img',
  'info volumes.ini',
  'read ubi.img nothing',
  'read lost-leb.img boot',
  'repair lost-leb.img -o mended.img',
  'mkvol chip.bin huge --size 1GiB',
  'mkvol chip.bin boot --lebs 1',
  'rsvol chip.bin root --lebs 1',
  'trim chip.bin root',
  'build ext2.img -o no.img -p 16KiB -m 512',
  'no-such-command',
  'info',
  'info ubi.img --no-such-flag',
  'info ubi.img --offset much',
  'mkvol chip.bin sizeless',
  'convert chip.bin --compact --size 8MiB -o no.img',
  'fastmap chip.bin polish',
  'rm ubi.img /nothing',
  'chmod ubi.img 999 /',
  'diff ubi.img ubi.img',
];

function fieldsOf(value, path) {
  if (Array.isArray(value))
    return value.length ? value.flatMap((item) => fieldsOf(item, `${path}[]`)) : [`${path}[]`];
  if (value === null || typeof value !== 'object')
    return [`${path}: ${value === null ? 'null' : typeof value}`];
  // The names of a file's attributes are data.
  const name = (key) => (path.endsWith('.attributes') ? '*' : key);
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${name(key)}`));
}

/** Gives each `call`, its `status`, and the `fields` that it printed. */
export const runCalls = (executable) =>
  withScratch((cwd) => {
    const save = (files) =>
      Object.entries(files).forEach(([name, data]) => writeFileSync(join(cwd, name), data));
    function run(words) {
      const { status, stdout } = spawnSync(process.execPath, [executable, ...words.split(' ')], {
        cwd,
        encoding: 'utf8',
        maxBuffer: 2 ** 26,
      });
      const printedJson = words.endsWith('--json') && /^[[{]/.test(stdout);
      return { call: `ubi ${words}`, status, fields: printedJson ? fieldsOf(JSON.parse(stdout), '') : [] };
    }
    save(inputs());
    const built = run(`${BUILD} --json`);
    // All the others need its image.
    if (built.status !== 0) return [built];
    save(spoiled(readFileSync(join(cwd, 'ubi.img'))));
    return [built, ...[...JSON_CALLS.map((words) => `${words} --json`), ...PLAIN_CALLS].map(run)];
  });

export const commandOf = (call) => /^ubi (simulate )?\S+/.exec(call)[0];

/** All the fields that each subcommand printed, as `PATH: TYPE`, or as `PATH[]` for a list that was always empty. */
export function fieldsByCommand(calls) {
  const printed = {};
  for (const { call, fields } of calls)
    for (const field of fields) (printed[commandOf(call)] ??= new Set()).add(field);
  const isFilled = (field, fields) =>
    field.endsWith('[]') && fields.some((other) => other !== field && other.startsWith(field));
  return Object.fromEntries(
    Object.entries(printed).map(([command, set]) => [
      command,
      [...set].filter((field, _, fields) => !isFilled(field, fields)).sort(),
    ]),
  );
}
