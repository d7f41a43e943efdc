import type { Command } from 'commander';
import { UsageError } from '../../frame/failure.ts';

export function run(names: string[], _flags: unknown, command: Command): void {
  let found = command.parent!;
  for (const [at, name] of names.entries()) {
    // What follows a command that has none below it is its arguments.
    if (found.commands.length === 0) break;
    const below = found.commands.find((other) => other.name() === name);
    const above = ['ubi', ...names.slice(0, at)].join(' ');
    if (!below) throw new UsageError(`There is no "${above} ${name}". See "${above} --help".`);
    found = below;
  }
  found.outputHelp();
}
