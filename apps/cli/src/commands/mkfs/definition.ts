import { Option } from 'commander';
import { unwrapFlags } from '../../flags/image-flags.ts';
import { mkfsFlags } from '../../flags/mkfs-flags.ts';
import type { Definition } from '../../frame/definition.ts';
import { parseCount } from '../../frame/numbers.ts';

export const mkfs: Definition = {
  name: 'mkfs',
  group: 'Make an image',
  summary: 'make a UBIFS from a folder or a tar archive, as mkfs.ubifs does',
  examples: [
    'ubi mkfs -r rootfs/ -o rootfs.ubifs -m 2048 -e 126976 -c 2047',
    'ubi mkfs -r rootfs.tar.gz -o rootfs.ubifs --like dump.bin --volume rootfs',
  ],
  define: (command) =>
    unwrapFlags(
      mkfsFlags(
        command
          .description(
            'Make a UBIFS from a folder or a tar archive, with the flags of mkfs.ubifs and no need for root. The same input gives the same bytes; times after SOURCE_DATE_EPOCH become it. It needs -m, -e and -c, or --like.',
          )
          .argument('[target]', 'the same as -o')
          .option(
            '-r, --root <tree>',
            'a folder, or a tar archive, gzipped or not; - is standard input (default: empty)',
          )
          .addOption(new Option('-d <tree>').hideHelp())
          .option('-o, --output <file>', 'the image to write, or - for standard output')
          .option(
            '--like <dump>',
            "take the geometry and flags of this file's UBIFS; other flags override them",
          )
          .option('--volume <volume>', 'with --like: the name or id of the volume')
          .option('--image <n>', 'with --like: which image, if the file holds several; from 0', parseCount),
      ),
    )
      .option('-v, --verbose', 'describe the file system that was made')
      .option('--json', 'describe it as JSON'),
};
