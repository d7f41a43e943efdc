import { commands } from './command-table.ts';
import { runProgram } from './frame/program.ts';

void runProgram(commands, process.argv.slice(2));
