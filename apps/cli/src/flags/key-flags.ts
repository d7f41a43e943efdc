import type { Command } from 'commander';

/** The names of files. A key itself is never taken on the command line, which other users can see. */
export interface KeyFlags {
  key?: string[];
  authKey?: string;
}

/** They are inputs, which no output may replace. */
export const keyFilesOf = ({ key = [], authKey }: KeyFlags): string[] =>
  [...key, ...(authKey === undefined ? [] : [authKey])].filter((path) => path !== '-');

export const collect = (path: string, earlier: string[] = []): string[] => [...earlier, path];

/** What every reader and writer of files takes. */
export function keyFlags(command: Command): Command {
  return command
    .option(
      '--key <file>',
      'a file with a key for encrypted folders: raw, hex or base64; may be repeated',
      collect,
    )
    .option('--auth-key <file>', 'a file with the key of an authenticated UBIFS');
}
