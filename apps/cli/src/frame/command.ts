// Commander's command, with help that fits the terminal and refusals that say what to give.
import {
  Command,
  type AddHelpTextPosition,
  type ErrorOptions,
  type Help,
  type HelpConfiguration,
} from 'commander';
import { fill, layoutWidth, wordsOf, wrap, wrapCommand } from './terminal.ts';

const PIPE_WIDTH = 80;
/** Longer lines are hard to read. */
const MOST_WIDTH = 110;
/** With less room beside a flag, its description goes below it. */
const LEAST_ROOM = 30;

export function helpWidth(fd: 1 | 2): number {
  const width = layoutWidth(fd);
  return width === Infinity ? PIPE_WIDTH : Math.min(width, MOST_WIDTH);
}

/** For what Commander leaves as it is: the usage, the examples and the notes. */
export function fitHelp(text: string, width: number): string {
  const isExample = (line: string) => /^ +(\w+=\S+ |.* \| )?ubi /.test(line);
  return text.replace(/^.+$/gm, (line) => (isExample(line) ? wrapCommand : wrap)(line, width));
}

const HELP: HelpConfiguration = {
  subcommandTerm: (command) => command.name(),
  // An indented line is an example, and keeps its form.
  boxWrap: (text, width) => text.replace(/^\S.*$/gm, (line) => fill(wordsOf(line), width).join('\n')),
  formatItem(term: string, termWidth: number, description: string, { helpWidth = PIPE_WIDTH }: Help) {
    const isBeside = helpWidth - termWidth - 4 >= LEAST_ROOM;
    const indent = ' '.repeat(isBeside ? termWidth + 4 : 6);
    const text = fill(wordsOf(description), helpWidth - indent.length).join(`\n${indent}`);
    return (isBeside ? `  ${term.padEnd(termWidth)}  ${text}` : `  ${term}\n${indent}${text}`).trimEnd();
  },
};

export class UbiCommand extends Command {
  /** What its help ends with. */
  readonly notes: string[] = [];
  /** See `Definition`. */
  mistakes: Readonly<Record<string, string>> = {};

  override createCommand(name?: string): UbiCommand {
    return new UbiCommand(name);
  }

  override createHelp(): Help {
    return Object.assign(super.createHelp(), HELP);
  }

  override addHelpText(position: AddHelpTextPosition, text: string): this;
  override addHelpText(position: AddHelpTextPosition, text: unknown): this;
  override addHelpText(position: AddHelpTextPosition, text: string): this {
    this.notes.push(text);
    return super.addHelpText(position, text);
  }

  override error(message: string, options?: ErrorOptions): never {
    const [, flag = ''] = /option '(-[\w-]+)/.exec(message) ?? [];
    const advice = Object.hasOwn(this.mistakes, flag) && this.mistakes[flag];
    if (advice) return super.error(`${message.split('\n')[0]}. ${advice}`, options);
    return super.error(this.#allMissing(options?.code) ?? message, options);
  }

  /** Commander names only the first, and each try would bring out one more. */
  #allMissing(code: string | undefined): string | undefined {
    const quoted = (names: string[]) => names.map((name) => `'${name}'`).join(', ');
    const flags = this.options
      .filter((option) => option.mandatory && this.getOptionValue(option.attributeName()) === undefined)
      .map(({ flags }) => flags);
    if (code === 'commander.missingMandatoryOptionValue' && flags.length > 1)
      return `required options ${quoted(flags)} not specified`;
    const names = this.registeredArguments
      .slice(this.args.length)
      .flatMap((at) => (at.required ? at.name() : []));
    if (code === 'commander.missingArgument' && names.length > 1)
      return `missing required arguments ${quoted(names)}`;
    return undefined;
  }
}
