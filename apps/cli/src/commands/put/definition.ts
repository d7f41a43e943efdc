import { FILE_WITH_FILES } from '../../flags/argument-help.ts';
import { fileEditFlags, parseOctal } from '../../flags/file-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const put: Definition = {
  name: 'put',
  group: 'Edit its files',
  summary: 'add or replace a file, or a folder',
  examples: [
    'ubi put dump.bin passwd /etc/passwd',
    'ubi put dump.bin -r overlay / -o new.bin',
    'ubi put dump.bin key /etc/key --mode 600 --owner 0:0 --purge',
  ],
  define: (command) =>
    fileEditFlags(
      command
        .description(
          'Copy a local file into the UBIFS. A file that is there keeps its mode, owner, attributes and links. A new one belongs to root, with the mode 644, or 755 if it is executable.',
        )
        .argument('<file>', FILE_WITH_FILES)
        .argument('<local>', 'the file to copy, or - for standard input')
        .argument('<path>', 'where it goes in the image; links there are followed')
        .option('-r, --recursive', 'LOCAL is a folder: put what it holds into the folder PATH')
        .option('--mode <octal>', 'the mode of each file that is put', parseOctal)
        .option('--owner <uid:gid>', 'the owner of all that is put'),
    ),
};
