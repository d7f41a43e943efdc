// Reads every string in the libraries' source, so that a new message cannot slip past the apps' tables.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { WORDING as PAGE } from '../../../page/src/data/wording.ts';
import { WORDING as API } from '../../../server/src/http/wording.ts';
import { commands } from '../commands/table.ts';
import { WORDING as COMMAND } from './wording.ts';

const packages = fileURLToPath(new URL('../../../../packages', import.meta.url));

function stringsIn(path: string): string[] {
  const found: string[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) found.push(node.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, readFileSync(join(packages, path), 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

const strings = readdirSync(packages)
  .flatMap((name) =>
    readdirSync(join(packages, name, 'src'), { recursive: true }).map((file) => `${name}/src/${file}`),
  )
  .filter((path) => path.endsWith('.ts') && !/\.test\.ts$|\/testing\//.test(path))
  .flatMap((path) => stringsIn(path).map((text) => ({ path, text })));

const OUR_WORDS = new RegExp(
  `(?<![\\w-])(--[a-z]|-[a-zA-Z]\\b|ubi (${commands.map(({ name }) => name).join('|')})\\b)`,
);
/** Other programs' command lines, which a message may quote. */
const OTHERS = /\b(objcopy|ubidetach|ubiattach|nanddump|e2fsck|tune2fs|tar|mkfs\.ubifs) -/;
/** Gives the flags of mkfs.ubifs, as data. */
const isFlagList = (path: string) => path.endsWith('/mkfs-flags.ts');

test('the search sees messages, and knows a flag and a subcommand', () => {
  expect(strings.filter(({ text }) => text.includes('`length`')).length).toBeGreaterThan(0);
  for (const text of ['Set --length.', 'check -p.', 'See "ubi check".']) expect(text).toMatch(OUR_WORDS);
});

test("no library's message names a flag or a subcommand", () => {
  expect(
    strings.filter(({ path, text }) => OUR_WORDS.test(text) && !OTHERS.test(text) && !isFlagList(path)),
  ).toEqual([]);
});

/** Only the command builds, formats, converts and simulates. */
const ONLY_THE_COMMAND =
  /^(sim|mtd-linux)\/|^image\/src\/(build|write)\/|^dump\/src\/files\/|^ubifs\/src\/(write|node)\//;
const NOT_THE_API =
  /^(sim|mtd-linux)\/|^image\/src\/(build|write)\/|^dump\/src\/files\/repack|^ubifs\/src\/(write\/(?!edit)|node\/)/;

test.each([
  ['the command', COMMAND, /^$/],
  ['the API', API, NOT_THE_API],
  ['the page', PAGE, ONLY_THE_COMMAND],
])('%s has a word for every name that a message gives in backticks', (_, wording, unreached) => {
  const missing = strings
    .filter(({ path }) => !unreached.test(path))
    .flatMap(({ path, text }) => [...text.matchAll(/`([^`]+)`/g)].map(([, name]) => ({ name, path })))
    .filter(({ name }) => !Object.hasOwn(wording, name));
  expect(missing).toEqual([]);
});
