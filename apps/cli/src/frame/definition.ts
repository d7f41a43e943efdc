import type { Command } from 'commander';

/** A subcommand's face. `ubi --help` loads all of these, so they import nothing heavy. */
export interface Definition {
  /** Also the name of its folder in `commands/`. */
  readonly name: string;
  readonly group:
    'Look at an image' | 'Make an image' | 'Edit an image' | 'Edit its files' | 'Try things out' | 'Get help';
  /** Its line in `ubi --help`. */
  readonly summary: string;
  /** Whole command lines, shown at the end of its own help. */
  readonly examples?: readonly string[];
  /** By flag, what to tell someone whose use of it was refused, since it means something else in mtd-utils. */
  readonly mistakes?: Readonly<Record<string, string>>;
  /** Its action finds all subcommands in `command.parent`. Otherwise only the one that is called is defined. */
  readonly readsOthers?: boolean;
  /** Adds arguments, flags and a description. */
  define(command: Command): unknown;
}

/** Gets the arguments and then the flags. It throws to fail, or sets `process.exitCode`. */
export type Run = (...args: never[]) => unknown;

/** What a subcommand's `action.ts` exports. */
export interface Action {
  readonly run: Run;
  /** For the subcommands that its definition adds below it, by name. */
  readonly nested?: Readonly<Record<string, Run>>;
}

export interface Subcommand extends Definition {
  load(): Promise<Action>;
}
