import type { Command } from 'commander';
import { printData } from '../../frame/print.ts';
import { bash } from './bash.ts';
import { fish } from './fish.ts';
import { grammarOf } from './grammar.ts';
import { zsh } from './zsh.ts';

const SHELLS = { bash, zsh, fish };

export function run(shell: keyof typeof SHELLS, _flags: unknown, command: Command): void {
  printData(SHELLS[shell](grammarOf(command.parent!)));
}
