// What a built checkout shows its users. The reports and the guard both start from this.
import { run } from '../shell.js';
import { commandIn, publicPackages } from '../workspace.js';
import { runCalls } from './calls.js';
import { runRequests } from './requests.js';

/** A command's help, and that of every subcommand that it lists. */
async function helpOf(ubi, words) {
  const help = await ubi(...words, '--help');
  const lists = /^Usage: .*\[command\]/.test(help) ? help.split('\n\n') : [];
  const names = lists
    .filter((list) => !/^(Arguments|Options|Examples):/.test(list))
    .flatMap((list) => list.match(/(?<=^ {2})[a-z][a-z-]*/gm) ?? [])
    .filter((name) => name !== 'help');
  const below = await Promise.all(names.map((name) => helpOf(ubi, [...words, name])));
  return [`$ ${['ubi', ...words].join(' ')} --help\n${help}`, ...below].join('\n');
}

export async function surfaceOf(root) {
  const ubi = (...args) => run(process.execPath, [commandIn(root), ...args]);
  const calls = await runCalls(commandIn(root));
  return {
    packages: publicPackages(root),
    help: await helpOf(ubi, []),
    openApi: await ubi('serve', '--openapi'),
    calls,
    statuses: {
      ...Object.fromEntries(calls.map(({ call, status }) => [call, status])),
      ...(await runRequests(root)),
    },
  };
}
