import { CommanderError, type Command } from 'commander';
import { fitHelp, helpWidth, UbiCommand } from './command.ts';
import type { Action, Run, Subcommand } from './definition.ts';
import { describeFailure, UsageError } from './failure.ts';
import { hasPrintedJson, isClosedPipe, note, printJson, STDERR, STDOUT, writeAll } from './print.ts';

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
  (command as UbiCommand).mistakes = definition.mistakes ?? {};
  definition.define(command);
  if (examples) command.addHelpText('after', ['\nExamples:', ...examples].join('\n  '));
  const runs =
    (pick: (action: Action) => Run) =>
    async (...args: unknown[]) =>
      void (await pick(await definition.load())(...(args as never[])));
  command.action(runs(({ run }) => run));
  for (const below of command.commands) below.action(runs(({ nested }) => nested![below.name()]!));
}

const asksForHelp = (word: string) => word === '-h' || word === '--help';
const withoutLabel = (text: string) => text.replace(/^error: /, '').trimEnd();

/** What a shell reports for a program that wrote to a pipe which nobody reads any more. */
const STATUS_OF_SIGPIPE = 141;

function fail(error: unknown, { json, makesImage }: { json: boolean; makesImage: boolean }): never {
  // Whoever looks may stop when they have seen enough, as `head` does. Half an image is a failure.
  if (isClosedPipe(error) && !makesImage) process.exit(STATUS_OF_SIGPIPE);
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
  const called = definitions.find(({ name }) => name === args[0]);
  const call = { json, makesImage: called?.group === 'Make an image' && !args.some(asksForHelp) };
  // Node takes a promise that nothing is left to settle for success, and would exit with 0 in silence.
  const stalled = () => fail(new Error(STALLED), call);
  process.on('uncaughtException', (error) => fail(error, call));
  process.on('beforeExit', stalled);
  const program = new UbiCommand('ubi')
    .description("Look at, build and edit UBI images: Linux's volumes on raw flash.")
    .version(UBI_VERSION, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand(false)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => writeAll(STDOUT, fitHelp(text, helpWidth(STDOUT))),
      writeErr: (text) => writeAll(STDERR, fitHelp(text, helpWidth(STDERR))),
      getOutHelpWidth: () => helpWidth(STDOUT),
      getErrHelpWidth: () => helpWidth(STDERR),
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
    for (const definition of called && !called.readsOthers ? [called] : definitions)
      addCommand(program, definition);
    await program.parseAsync(args, { from: 'user' });
    process.off('beforeExit', stalled);
  } catch (error) {
    fail(error, call);
  }
}
