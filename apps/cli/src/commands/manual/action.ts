// The manual page, in roff, from the same definitions as the help.
import type { Command, Option } from 'commander';
import type { UbiCommand } from '../../frame/command.ts';
import { printData } from '../../frame/print.ts';

const ENVIRONMENT = {
  COLUMNS: "The width of help and tables. By default, the terminal's.",
  SOURCE_DATE_EPOCH: 'The time that new and changed files get, in seconds since 1970.',
  TMPDIR: 'Where a packed dump is unpacked, and where the server keeps uploads.',
  UBI_DEBUG: 'If set, a failure shows its stack trace.',
  UBI_TOKEN: 'The token that "ubi serve" asks of its clients.',
};

const MARKS: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '~': '\\(ti',
  '^': '\\(ha',
};

function roff(text: string): string {
  const unicode = (mark: string) =>
    `\\[u${mark.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`;
  return text.replace(/[\\\-'"`~^]|[^ -~]/gu, (mark) => MARKS[mark] ?? unicode(mark)).replace(/^\./, '\\&.');
}

const item = (term: string, description: string) => ['.TP', `.B "${roff(term)}"`, roff(description)];

/** Each line is a paragraph, but for runs of indented ones, which keep their form. */
function prose(text: string): string[] {
  return (text.match(/(?:^ .*\n?)+|^\S.*/gm) ?? []).flatMap((part) =>
    part.startsWith(' ')
      ? ['.PP', '.nf', ...part.trimEnd().split('\n').map(roff), '.fi']
      : ['.PP', roff(part)],
  );
}

const isEverywhere = ({ long }: Option) => long === '--help' || long === '--version';

const optionItem = (command: Command, option: Option) =>
  item(option.flags, command.createHelp().optionDescription(option));

/** `shared` are described once, in a section of their own. */
function describe(command: Command, shared: readonly Option[], sharedTitle: string): string[] {
  const help = command.createHelp();
  const options = help.visibleOptions(command).filter((option) => !isEverywhere(option));
  const isShared = (option: Option) =>
    shared.some(({ flags, description }) => flags === option.flags && description === option.description);
  const sharedNames = options.filter(isShared).map(({ long }) => long);
  return [
    `.SS "${roff(help.commandUsage(command))}"`,
    ...prose(
      command.description().replace(/^[a-z].*/, (line) => `${line[0]!.toUpperCase()}${line.slice(1)}.`),
    ).slice(1),
    ...command.registeredArguments.flatMap((argument) =>
      item(argument.name(), help.argumentDescription(argument)),
    ),
    ...options.flatMap((option) => (isShared(option) ? [] : optionItem(command, option))),
    ...(sharedNames.length > 0 ? prose(`From ${sharedTitle}: ${sharedNames.join(', ')}.`) : []),
    ...(command as UbiCommand).notes.flatMap(prose),
    ...command.commands.flatMap((below) => describe(below, shared, sharedTitle)),
  ];
}

export function run(_flags: unknown, command: Command): void {
  const program = command.parent as UbiCommand;
  const { commands } = program;
  const titleOf = (heading: string) => heading.replace(/:$/, '').toUpperCase();
  const shared = commands[0]!.options.filter((option) => option.helpGroupHeading && !isEverywhere(option));
  const sharedTitle = titleOf(shared[0]!.helpGroupHeading!);
  const lines = [
    `.TH UBI 1 "" "ubi ${program.version()}" "User Commands"`,
    // A flag that was hyphenated could not be copied.
    '.nh',
    '.ad l',
    '.SH NAME',
    `ubi \\- ${roff(program.description().replace(/^.(.*)\.$/, (all, rest: string) => all[0]!.toLowerCase() + rest))}`,
    '.SH SYNOPSIS',
    '.B ubi',
    '.I command',
    '[options] [arguments]',
    '.SH DESCRIPTION',
    'Results go to standard output, messages and progress to standard error.',
    ...program.notes.flatMap(prose),
    ...program
      .createHelp()
      .visibleOptions(program)
      .flatMap((option) => optionItem(program, option)),
    ...[...new Set(commands.map((below) => below.helpGroup()))].flatMap((group) => [
      `.SH "${titleOf(group)}"`,
      ...commands.flatMap((below) =>
        below.helpGroup() === group ? describe(below, shared, sharedTitle) : [],
      ),
    ]),
    `.SH "${sharedTitle}"`,
    ...shared.flatMap((option) => optionItem(commands[0]!, option)),
    '.SH ENVIRONMENT',
    ...Object.entries(ENVIRONMENT).flatMap(([name, meaning]) => item(name, meaning)),
    '.SH "SEE ALSO"',
    '.BR ubinize (8),',
    '.BR mkfs.ubifs (1)',
  ];
  printData(lines.join('\n'));
}
