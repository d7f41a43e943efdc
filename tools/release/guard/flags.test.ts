import { flagBreaks, parseHelp } from './flags.js';
import { readRelease } from './release.js';

const help = `$ ubi --help
Usage: ubi [options] [command]

$ ubi make --help
Usage: ubi make [options] <file> [names...]

Arguments:
  file                 the image
  names                what to make (default: "all")

Options:
  -o, --output <file>  where to (default: standard output)
  -t, --type <type>    static data has CRCs (choices:
                       "dynamic", "static", default:
                       "dynamic")
  --port <number>      the port (default: 8080)
  --force              replace files

Examples:
  ubi make a.img
`;
function after(from, to) {
  expect(help).toContain(from);
  return flagBreaks(help, help.replace(from, to));
}

test.each([
  ['$ ubi make', '$ ubi create', 'ubi make is gone'],
  ['--force ', '--yes   ', 'ubi make --force is gone'],
  ['-o, --output', '--output', 'ubi make -o is gone'],
  ['-o, --output <file>', '-o, --owner <id>\n  --output <file>', 'ubi make -o no longer means --output'],
  ['--force ', '--force [how] ', 'ubi make --force took no value, and now takes a value or none'],
  ['--port <number>', '--port', 'ubi make --port took a value, and now takes no value'],
  ['"dynamic", "static"', '"dynamic"', 'ubi make --type no longer takes "static"'],
  ['the image', 'the image (choices: "a")', 'ubi make: the argument "file" now takes only "a"'],
  ['8080', '80', 'ubi make --port had the default 8080, and now has 80'],
  [' (default: 8080)', '', 'ubi make --port had the default 8080, and now has none'],
  ['"dynamic")', '"static")', 'ubi make --type had the default "dynamic", and now has "static"'],
  ['standard output', '"a.img"', 'ubi make --output had the default standard output, and now has "a.img"'],
  ['"all"', '"none"', 'ubi make: the argument "names" had the default "all", and now has "none"'],
  [' [names...]', '', 'ubi make: the argument "names" is gone'],
  ['[names...]', '[names]', 'ubi make: the argument "names" now takes only one value'],
  ['[names...]', '<names...>', 'ubi make: the argument "names" is now required'],
])('fails when %j becomes %j', (from, to, verdict) => {
  expect(after(from, to)).toEqual([verdict]);
});

test.each([
  ['--force ', '-f, --force '],
  ['  --force', '  --new <n>  a new flag\n  --force'],
  ['"dynamic", "static"', '"dynamic", "static", "other"'],
  ['standard output', 'the terminal'],
  ['<file> [names', '[image] [names'],
])('allows %j to become %j', (from, to) => {
  expect(after(from, to)).toEqual([]);
});

test("misses no flag and no choice in the release's help", () => {
  const released = readRelease().help;
  const commands = [...parseHelp(released).values()];
  const flags = commands.flatMap(({ flags }) =>
    [...flags].filter(([name, it]) => name === it.spellings.at(-1)).map(([, it]) => it),
  );
  const all = [...flags, ...commands.flatMap(({ operands }) => operands)];
  expect(flags).toHaveLength(released.match(/^ {2}-/gm).length);
  expect(all.filter(({ choices }) => choices)).toHaveLength(released.match(/\(choices:/g).length);
  expect(all.filter(({ fallback }) => fallback)).toHaveLength(released.match(/default:/g).length);
});
