import type { Command } from 'commander';

/** The names of files. A key itself is never taken on the command line, which other users can see. */
export interface KeyFlags {
  key?: string[];
  authKey?: string;
}

/** What every reader and writer of files takes. */
export function keyFlags(command: Command): Command {
  return command
    .option(
      '--key <file>',
      'a file with a key for encrypted folders: raw, hex or base64; may be repeated',
      (path: string, earlier: string[] = []) => [...earlier, path],
    )
    .option('--auth-key <file>', 'a file with the key of an authenticated UBIFS');
}
