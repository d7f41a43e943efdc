// The examples in the release's READMEs, compiled and run in an empty project that links to today's packages.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { userEnv, withScratch } from '../shell.js';
import { EXAMPLE_SETTINGS, typeFaults } from '../type-check.js';

/** A `ts` block is a fragment, which is compiled but cannot run. This is what the fragments take for granted. */
const FRAGMENT_START = `import { trimVolume } from '@ubi/ext3';\ndeclare const ubi: import('@ubi/device').Device;\n`;

/** The console blocks of one README are one session, which starts from the file that the demo leaves. */
const SESSION_START = 'ubi demo\n';

/** A README's examples, each with the `file` to keep it in and its `code`. */
export function examplesIn(readme, name) {
  const blocks = (language) =>
    [...readme.matchAll(/^```(\w+)\n(.*?)^```/gms)].flatMap(([, found, code]) =>
      found === language ? [code] : [],
    );
  const typed = blocks('console')
    .join('')
    .match(/(?<=^\$ ).*\n/gm);
  return [
    ...blocks('js').map((code, index) => ({ file: `${name}-${index + 1}.mjs`, code })),
    ...blocks('ts').map((code, index) => ({
      file: `${name}-fragment-${index + 1}.mts`,
      code: FRAGMENT_START + code,
    })),
    ...(typed ? [{ file: `${name}.sh`, code: SESSION_START + typed.join('') }] : []),
  ];
}

/** These flags come last, and so win. They make a simulation of minutes one of a moment. */
const QUICKLY = { 'power-cuts': '--depth 1', lifetime: '--size 4MiB --endurance 20' };

/** The modules that the READMEs point to, and a session of the command lines that their comments give. */
function workloadsIn(folder) {
  const modules = readdirSync(folder).map((file) => ({
    file,
    code: readFileSync(join(folder, file), 'utf8'),
  }));
  const lines = modules.flatMap(({ code }) =>
    [...code.matchAll(/^\/\/ +(ubi simulate (\S+) .*)/gm)].map(
      ([, line, job]) => `${line.replace('examples/', '')} ${QUICKLY[job]}\n`,
    ),
  );
  return [...modules, { file: 'workloads.sh', code: lines.join('') }];
}

function link(packages, project) {
  const modules = join(project, 'node_modules');
  const links = packages.flatMap(({ name, folder, manifest }) => [
    [folder, join(modules, name)],
    ...Object.entries(manifest.bin ?? {}).map(([bin, path]) => [
      join(folder, path),
      join(modules, '.bin', bin),
    ]),
  ]);
  for (const [target, path] of links) {
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path);
  }
  writeFileSync(join(project, 'package.json'), '{ "private": true }\n');
}

/** Gives the compiler's `faults`, and for each example the `runs` of its program or of each of its command lines. */
const tryExamples = (examples, packages) =>
  withScratch((project) => {
    link(packages, project);
    for (const { file, code } of examples) writeFileSync(join(project, file), code);
    // Offline, "npx ubi" cannot fall back on the registry.
    const env = {
      ...userEnv,
      PATH: [join(project, 'node_modules/.bin'), dirname(process.execPath), userEnv.PATH].join(delimiter),
      npm_config_offline: 'true',
    };
    const linesOf = ({ file, code }) => {
      if (file.endsWith('.sh')) return code.trim().split('\n');
      return file.endsWith('.mjs') ? [`node ${file}`] : [];
    };
    const run = (line) => ({
      line,
      ...spawnSync(line, { cwd: project, env, shell: true, encoding: 'utf8', timeout: 300_000 }),
    });
    const sources = examples
      .filter(({ file }) => !file.endsWith('.sh'))
      .map(({ file }) => join(project, file));
    return {
      faults: typeFaults(sources, EXAMPLE_SETTINGS),
      runs: examples.map((example) => linesOf(example).map(run)),
    };
  });

const squeeze = (text) => text.replace(/\s+/g, ' ');

/** A checkout's examples, each with its exit `statuses`, and with what it `prints` that its comments promise. */
export async function recordExamples(root, packages) {
  const examples = [root, ...packages.map(({ folder }) => folder)].flatMap((folder) =>
    examplesIn(
      readFileSync(join(folder, 'README.md'), 'utf8'),
      folder === root ? 'readme' : basename(folder),
    ),
  );
  examples.push(...workloadsIn(join(root, 'examples')));
  const { faults, runs } = await tryExamples(examples, packages);
  const failed = runs.flat().filter(({ line, status }) => line.startsWith('node ') && status !== 0);
  if (faults.length || failed.length)
    throw new Error([...faults, ...failed.map(({ stderr }) => stderr)].join('\n'));
  return examples.map((example, index) => {
    const output = squeeze(runs[index].map(({ stdout }) => stdout).join(''));
    const comments = example.code.match(/(?<=console\.log\(.*; \/\/ ).*/g) ?? [];
    const prints = comments.filter((comment) => output.includes(comment));
    return { ...example, statuses: runs[index].map(({ status }) => status), prints };
  });
}

export async function exampleBreaks(examples, packages) {
  const { faults, runs } = await tryExamples(examples, packages);
  const failures = examples.flatMap(({ file, statuses, prints }, index) => {
    const failed = runs[index].find(({ status }, step) => status !== statuses[step]);
    if (failed)
      return [
        `The example ${file} now ends "${failed.line}" with ${failed.status}:\n${failed.stderr.trim()}`,
      ];
    const output = squeeze(runs[index].map(({ stdout }) => stdout).join(''));
    return prints
      .filter((text) => !output.includes(text))
      .map((text) => `The example ${file} no longer prints "${text}"`);
  });
  return [...faults.map((fault) => `An example no longer compiles: ${fault}`), ...failures];
}
