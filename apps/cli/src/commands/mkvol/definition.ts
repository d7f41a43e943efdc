import { Option } from 'commander';
import { FILE } from '../../flags/argument-help.ts';
import { editFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';
import { parseCount, parseSize } from '../../frame/numbers.ts';

export const mkvol: Definition = {
  name: 'mkvol',
  group: 'Edit an image',
  summary: 'create an empty volume',
  examples: [
    'ubi mkvol dump.bin data --size 4MiB',
    'ubi mkvol dump.bin kernel --lebs 40 --type static --id 2',
  ],
  mistakes: {
    '-N': 'The name follows the file: ubi mkvol FILE NAME --size SIZE',
    '-m': 'For all the room that is left, give --max.',
  },
  define: (command) =>
    editFlags(
      command
        .argument('<file>', FILE)
        .argument('<name>', 'up to 127 bytes')
        .option('--size <size>', 'its size, rounded up to whole LEBs', parseSize)
        .option('-S, --lebs <n>', 'its size in LEBs', parseCount)
        .option('--max', 'all the room that is left')
        .addOption(
          new Option('-t, --type <type>', 'static data has a length and CRCs')
            .choices(['dynamic', 'static'])
            .default('dynamic'),
        )
        .option('-n, --id <n>', 'its id (default: the lowest free one)', parseCount)
        .option('-a, --alignment <size>', 'make its LEBs a multiple of this', parseSize)
        .option('-k, --skip-check', "have Linux skip a static volume's CRC check on opening"),
      '--flash-size',
    ),
};
