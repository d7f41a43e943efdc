import { FILE } from '../../flags/argument-help.ts';
import { imageFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const extract: Definition = {
  name: 'extract',
  group: 'Look at an image',
  summary: 'save every volume as a file',
  examples: ['ubi extract dump.bin -o volumes', 'ubi extract broken.bin -o saved --salvage'],
  define: (command) =>
    imageFlags(
      command
        .description(
          "Save every volume as a file, directly in one folder. A dynamic volume's unmapped tail is left out.",
        )
        .argument('<file>', FILE)
        .requiredOption('-o, --output <folder>', 'where to; made if need be')
        .option(
          '--salvage',
          'save what can be saved from a damaged image, and list the holes, which are then no failure',
        )
        .option('--force', 'replace files that are there already')
        .option('--json', 'list the files as JSON'),
    ),
};
