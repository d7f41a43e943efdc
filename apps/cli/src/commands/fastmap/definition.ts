import { Argument } from 'commander';
import { editFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const fastmap: Definition = {
  name: 'fastmap',
  group: 'Edit an image',
  summary: 'add or remove the fastmap',
  examples: ['ubi fastmap dump.bin add', 'ubi fastmap dump.bin remove'],
  define: (command) =>
    editFlags(
      command
        .description(
          'Add or remove the fastmap, which lets Linux attach without a scan. It names blocks by position, so a file that has one must go back to the chip block for block.',
        )
        .argument('<file>', 'a dump of a whole chip or partition')
        .addArgument(new Argument('<action>').choices(['add', 'remove'])),
    ),
};
