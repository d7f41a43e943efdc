import { Command, CommanderError } from 'commander';
import type { Definition } from './definition.ts';
import { describeFailure } from './failure.ts';
import { note, STDERR, STDOUT, writeAll } from './print.ts';

declare const UBI_VERSION: string;

function addCommand(program: Command, definition: Definition): void {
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
  command.action(
    async (...args: unknown[]) => void (await (await definition.load()).run(...(args as never[]))),
  );
}

function fail(error: unknown): never {
  // Commander has said its piece, which may have been the help.
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : 2);
  const { message, status } = describeFailure(error);
  note(message);
  if (process.env.UBI_DEBUG) console.error(error);
  process.exit(status);
}

/** Node takes a promise that nothing is left to settle for success, and would exit with 0 in silence. */
function stalled(): never {
  fail(new Error('The job stopped before it was done: it waited for something that can no longer happen.'));
}

/** Runs one command line. Whatever goes wrong ends in one message and an exit status. */
export async function runProgram(definitions: readonly Definition[], args: string[]): Promise<void> {
  process.on('uncaughtException', fail);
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
      outputError: (text) => note(text.replace(/^error: /, '').trimEnd()),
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
    fail(error);
  }
}
