import { FILE } from '../../flags/argument-help.ts';
import { imageFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const map: Definition = {
  name: 'map',
  group: 'Look at an image',
  summary: 'draw the blocks by volume and by wear',
  examples: ['ubi map dump.bin', 'ubi map dump.bin --json'],
  define: (command) =>
    imageFlags(
      command
        .argument('<file>', FILE)
        .option('--flips', "also by the bits that a raw dump's ECC corrects; reads every page")
        .option('--json', 'list every block as JSON'),
    ),
};
