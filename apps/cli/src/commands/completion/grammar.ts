// What a shell needs to know of the definitions.
import type { Argument, Command, Option } from 'commander';

/** What may be offered for an argument, or for a flag's value. */
export type Offer = 'files' | 'folders' | 'nothing' | readonly string[];

export interface Flag {
  /** The short one first. */
  readonly names: readonly string[];
  readonly description: string;
  /** Only if it takes one. */
  readonly value?: { readonly name: string; readonly offer: Offer };
}

export interface Grammar {
  /** As it is typed: "ubi simulate lifetime". */
  readonly path: string;
  readonly flags: readonly Flag[];
  readonly arguments: readonly { readonly name: string; readonly offer: Offer; readonly isList: boolean }[];
  readonly subcommands: readonly { readonly name: string; readonly summary: string }[];
}

// By their names in the help. An argument called "path" lies in the image, where the shell cannot look.
const FILE_ARGUMENTS = ['file', 'a', 'b', 'config', 'data', 'local', 'workload'];
const FILE_VALUES = ['file', 'path', 'dump', 'image', 'tree', 'module', 'layout', 'policy'];
const FOLDERS = ['folder', 'dir'];

function offerFor(name: string, files: readonly string[], choices?: readonly string[]): Offer {
  return choices ?? (files.includes(name) ? 'files' : FOLDERS.includes(name) ? 'folders' : 'nothing');
}

function flagOf({ short, long, flags, description, argChoices }: Option): Flag {
  const name = /<(.+)>/.exec(flags)?.[1];
  return {
    names: [short ?? [], long ?? []].flat(),
    description,
    value: name === undefined ? undefined : { name, offer: offerFor(name, FILE_VALUES, argChoices) },
  };
}

function argumentOf(argument: Argument, command: Command): Grammar['arguments'][number] {
  const name = argument.name();
  const choices =
    name === 'command' ? command.parent!.commands.map((other) => other.name()) : argument.argChoices;
  // That of mkfs is its output, and that of ln lies in the image.
  const offer = name === 'target' && !argument.required ? 'files' : offerFor(name, FILE_ARGUMENTS, choices);
  return { name, offer, isList: argument.variadic };
}

/** `command` and all below it. */
export function grammarOf(command: Command, path = command.name()): Grammar[] {
  const help = command.createHelp();
  const own = {
    path,
    flags: help.visibleOptions(command).map(flagOf),
    arguments: command.registeredArguments.map((argument) => argumentOf(argument, command)),
    subcommands: command.commands.map((below) => ({
      name: below.name(),
      summary: help.subcommandDescription(below),
    })),
  };
  return [own, ...command.commands.flatMap((below) => grammarOf(below, `${path} ${below.name()}`))];
}

/** For bash and zsh. */
export const quoted = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;
