import { FILE } from '../../flags/argument-help.ts';
import { flashSizeFlag, imageFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const info: Definition = {
  name: 'info',
  group: 'Look at an image',
  summary: 'list the images and volumes in a file, and what was assumed',
  examples: ['ubi info dump.bin', 'ubi info firmware.bin --json'],
  define: (command) =>
    imageFlags(
      flashSizeFlag(
        command
          .argument('<file>', FILE)
          .option('--json', 'as JSON')
          .option('--layout', "print only a raw dump's page layout, as --ecc takes it"),
      ),
    ),
};
