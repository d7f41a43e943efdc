import { Option } from 'commander';
import { FILE } from '../../flags/argument-help.ts';
import { imageFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';
import { parseCount, parseSize } from '../../frame/numbers.ts';

export const convert: Definition = {
  name: 'convert',
  group: 'Make an image',
  summary: 'strip or add spare bytes, cut an image out, make it compact, or pad it to a chip',
  examples: [
    'ubi convert raw.bin -o dump.bin',
    'ubi convert dump.bin -o ubi.img --compact',
    'ubi convert ubi.img -o chip.bin --size 128MiB',
    'ubi convert ubi.img -o burn.bin --raw --ecc omap-bch8 --spare 64',
    'ubi convert edited.bin -o burn.bin --raw --like raw.bin',
  ],
  define: (command) =>
    imageFlags(
      command
        .description(
          'Write one image to a file of its own, without spare bytes and without a fastmap. By default every block keeps its place, and a raw dump is corrected.',
        )
        .argument('<file>', FILE)
        .requiredOption('-o, --output <file>', 'the file to write, or - for standard output')
        .addOption(new Option('--compact', 'only the blocks in use, for ubiformat -f').conflicts('size'))
        .option('--size <size>', 'a whole chip of this size, with formatted free blocks', parseSize)
        .option(
          '--raw',
          'with spare bytes and parity, for a chip programmer; --ecc and --spare then describe the output',
        )
        .addOption(
          new Option(
            '--like <dump>',
            "with --raw: this raw dump of the chip, with the image in place of the dump's own",
          ).conflicts(['size', 'compact']),
        )
        .option('--like-image <n>', 'which image of that dump, if it holds several', parseCount)
        .option('--json', 'describe the result as JSON'),
    ),
};
