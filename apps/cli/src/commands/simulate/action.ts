import type { Command } from 'commander';
import { lifetime } from './lifetime.ts';
import { powerCuts } from './power-cuts.ts';

export const nested = { lifetime, 'power-cuts': powerCuts };

/** With no subcommand. */
export function run(_flags: unknown, command: Command): void {
  command.help({ error: true });
}
