import { Command, CommanderError } from 'commander';
import type { Action, Run, Subcommand } from './definition.ts';
import { describeFailure, UsageError } from './failure.ts';
import { hasPrintedJson, note, printJson, STDERR, STDOUT, writeAll } from './print.ts';

declare const UBI_VERSION: string;

const STALLED = 'The job stopped before it was done: it waited for something that can no longer happen.';

function addCommand(program: Command, definition: Subcommand): void {
  const { name, summary, group, examples } = definition;
  const command = program
    .command(name)
    .summary(summary)
    .description(summary)
    .helpGroup(`${group}:`)
    .version(UBI_VERSION, '-V, --version', 'print the version')
    .showHelpAfterError(`See "ubi ${name} --help".`);
  definition.define(command);
  if (examples) command.addHelpText('after', ['\nExamples:', ...examples].join('\n  '));
  const runs =
    (pick: (action: Action) => Run) =>
    async (...args: unknown[]) =>
      void (await pick(await definition.load())(...(args as never[])));
  command.action(runs(({ run }) => run));
  for (const below of command.commands) below.action(runs(({ nested }) => nested![below.name()]!));
}

const withoutLabel = (text: string) => text.replace(/^error: /, '').trimEnd();

function fail(error: unknown, json: boolean): never {
  // Commander has said its piece, which may have been the help.
  const said = error instanceof CommanderError;
  if (said && error.exitCode === 0) process.exit(0);
  const { status, ...failure } = describeFailure(said ? new UsageError(withoutLabel(error.message)) : error);
  if (!said) note(failure.message);
  if (!said && process.env.UBI_DEBUG) console.error(error);
  try {
    if (json && !hasPrintedJson()) printJson({ error: failure });
  } finally {
    // Standard output may be the very thing that failed.
    process.exit(status);
  }
}

/** Runs one command line. Whatever goes wrong ends in one message and an exit status. */
export async function runProgram(definitions: readonly Subcommand[], args: string[]): Promise<void> {
  // Looked for here, since a wrong call may never be parsed as far as this flag.
  const json = args.slice(0, args.includes('--') ? args.indexOf('--') : undefined).includes('--json');
  // Node takes a promise that nothing is left to settle for success, and would exit with 0 in silence.
  const stalled = () => fail(new Error(STALLED), json);
  process.on('uncaughtException', (error) => fail(error, json));
  process.on('beforeExit', stalled);
  const program = new Command('ubi')
    .description("Look at, build and edit UBI images: Linux's volumes on raw flash.")
    .version(UBI_VERSION, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', "print a command's help")
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => writeAll(STDOUT, text),
      writeErr: (text) => writeAll(STDERR, text),
      outputError: (text) => note(withoutLabel(text)),
    })
    .showHelpAfterError('See "ubi --help".')
    .addHelpText(
      'after',
      '\nOn Linux, an image may be a file or a /dev/mtdN.' +
        '\nSizes take KiB, MiB and GiB, or hex: 128KiB, 0x20000.' +
        '\nExit status: 0 done, 1 the job failed or damage was found, 2 a wrong call.',
    );
  try {
    const named = definitions.filter(({ name }) => name === args[0]);
    for (const definition of named.length ? named : definitions) addCommand(program, definition);
    await program.parseAsync(args, { from: 'user' });
    process.off('beforeExit', stalled);
  } catch (error) {
    fail(error, json);
  }
}
