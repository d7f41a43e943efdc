import { Option } from 'commander';
import { FILE } from '../../flags/argument-help.ts';
import { imageFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';
import { parseSize } from '../../frame/numbers.ts';

export const convert: Definition = {
  name: 'convert',
  group: 'Make an image',
  summary: 'strip spare bytes, cut an image out, make it compact, or pad it to a chip',
  examples: [
    'ubi convert raw.bin -o dump.bin',
    'ubi convert dump.bin -o ubi.img --compact',
    'ubi convert ubi.img -o chip.bin --size 128MiB',
  ],
  define: (command) =>
    imageFlags(
      command
        .description(
          'Write one image to a file of its own, without spare bytes and without a fastmap. By default every block keeps its place.',
        )
        .argument('<file>', FILE)
        .requiredOption('-o, --output <file>', 'the file to write, or - for standard output')
        .addOption(new Option('--compact', 'only the blocks in use, for ubiformat -f').conflicts('size'))
        .option('--size <size>', 'a whole chip of this size, with formatted free blocks', parseSize)
        .option('--json', 'describe the result as JSON'),
    ),
};
