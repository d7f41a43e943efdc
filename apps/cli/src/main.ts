import { commands } from './commands/table.ts';
import { runProgram } from './frame/program.ts';

void runProgram(commands, process.argv.slice(2));
