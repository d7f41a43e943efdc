import type { Command } from 'commander';

export { lifetime } from '../simulate/lifetime.ts';
export { powerCuts } from '../simulate/power-cuts.ts';

/** With no subcommand. */
export function run(_flags: unknown, command: Command): void {
  command.help({ error: true });
}
