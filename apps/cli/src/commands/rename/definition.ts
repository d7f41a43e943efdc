import { FILE } from '../../flags/argument-help.ts';
import { editFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const rename: Definition = {
  name: 'rename',
  group: 'Edit an image',
  summary: 'rename volumes, all at once',
  examples: ['ubi rename dump.bin data settings', 'ubi rename dump.bin next kernel kernel previous'],
  define: (command) =>
    editFlags(
      command
        .argument('<file>', FILE)
        .argument('<old new...>', 'pairs of a volume and its new name')
        .option('--force', 'delete a volume that has one of the new names'),
    ),
};
