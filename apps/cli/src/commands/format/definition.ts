import { Option } from 'commander';
import { unwrapFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';
import { parseCount, parseSize } from '../../frame/numbers.ts';

export const format: Definition = {
  name: 'format',
  group: 'Make an image',
  summary: 'format a file as a whole chip, and flash an image to it, as ubiformat does',
  examples: [
    'ubi format chip.bin --size 128MiB -p 128KiB -m 2048',
    'ubi format chip.bin --size 128MiB -f ubi.img --fastmap',
    'ubi format /dev/mtd3 -f ubi.img',
  ],
  define: (command) =>
    unwrapFlags(
      command
        .description(
          'Format a file as a whole chip, as ubiformat does. All its volumes are lost, and its erase counts kept. Sizes that are not given come from the image to flash, or else from what the file holds.',
        )
        .argument('<file>', 'a file, which is made if there is none, or a /dev/mtdN')
        .option('--size <size>', "the flash's size", parseSize)
        .option('-p, --peb-size <size>', 'the size of an erase block', parseSize)
        .option('-m, --min-io-size <size>', 'the size of a page; 1 for NOR', parseSize)
        .option('-s, --sub-page-size <size>', 'the size of a sub-page (default: a page)', parseSize)
        .option(
          '-O, --vid-hdr-offset <offset>',
          'where the VID header lies (default: the sub-page after the EC header)',
          parseSize,
        )
        .option('-f, --flash-image <image>', 'the UBI image to flash')
        .option('--image <n>', 'which image, if that file holds several; from 0', parseCount),
    )
      .option('-e, --erase-counter <n>', 'give every block this erase count', parseCount)
      .option('-Q, --image-seq <n>', 'the 32-bit image sequence number (default: random)', parseCount)
      .option('--fastmap', 'add a fastmap')
      .addOption(new Option('--flash <kind>', 'NAND keeps a reserve for bad blocks').choices(['nand', 'nor']))
      .option('--chip-size <size>', 'the whole chip, if this is one partition: sets that reserve', parseSize)
      .option(
        '-y, --yes',
        'do not ask before erasing a device; format a file even if it is no single, plain UBI image',
      )
      .option('--json', 'describe the result as JSON'),
};
