import { Option } from 'commander';
import { FILE_WITH_FILES } from '../../flags/argument-help.ts';
import { fileEditFlags } from '../../flags/file-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const repack: Definition = {
  name: 'repack',
  group: 'Edit its files',
  summary: 'make the files match a folder that unpack wrote',
  examples: [
    'ubi unpack dump.bin -o files',
    'ubi repack dump.bin files --dry-run',
    'ubi repack dump.bin files',
  ],
  define: (command) =>
    fileEditFlags(
      command
        .description(
          'Rewrite what differs from the folder, and list it. Set-uid bits, devices, attributes and owners are kept from the image.',
        )
        .argument('<file>', FILE_WITH_FILES)
        .argument('<folder>', 'what unpack wrote, with your changes')
        .addOption(
          new Option('-n, --dry-run', 'list the changes, and write nothing').conflicts(['output', 'purge']),
        )
        .option('--owners', 'take owners from the folder too'),
      'go on though the folder looks wrong or incomplete; on a device, also allow a rebuild',
    ),
};
