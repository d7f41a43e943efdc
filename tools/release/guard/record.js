// `npm run api:record [CHECKOUT]` makes a built checkout, by default this one, the release to keep working.
import { join, resolve } from 'node:path';
import { commandOf, fieldsByCommand } from '../api/calls.js';
import { surfaceOf } from '../api/surface.js';
import { run } from '../shell.js';
import { checkout } from '../workspace.js';
import { breaksOf } from './breaks.js';
import { recordExamples } from './examples.js';
import { parseHelp } from './flags.js';
import { recordImages } from './images.js';
import { readRelease, RELEASED, writeRelease } from './release.js';
import { recordDeclarations } from './types.js';

function refuse(why) {
  console.error(`Nothing was recorded: ${why}`);
  process.exit(1);
}

const root = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? checkout);
const git = async (...args) => (await run('git', args, { cwd: root })).trim();
if (await git('status', '--porcelain')) refuse('a release is a commit, and this checkout has changes.');

const surface = await surfaceOf(root);
const breaks = await breaksOf(readRelease(), surface);
if (breaks.length) refuse(`this breaks the last release.\n${breaks.join('\n')}`);

const tried = surface.calls.map(({ call }) => commandOf(call));
const untried = [...parseHelp(surface.help).keys()].filter(
  (name) => !tried.some((it) => `${it} `.startsWith(`${name} `)),
);
if (untried.length) refuse(`tools/release/api/calls.js has no call of ${untried.join(', ')}.`);

const commit = await git('rev-parse', 'HEAD');
const { packages, help, openApi, statuses } = surface;
const examples = await recordExamples(root, packages);
await recordImages(root, join(RELEASED, 'images', commit.slice(0, 7)));
writeRelease({
  commit,
  packages: packages.map(({ name }) => name),
  statuses,
  fields: fieldsByCommand(surface.calls),
  help,
  openApi,
  declarations: recordDeclarations(packages),
  examples,
});
console.log(`Recorded ${commit} in tools/release/released. Commit that.`);
