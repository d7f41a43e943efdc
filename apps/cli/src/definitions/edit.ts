import { Argument, Option } from 'commander';
import type { Definition } from '../frame/definition.ts';
import { parseCount, parseSize } from '../frame/numbers.ts';
import { editFlags } from './image-flags.ts';

const group = 'Edit an image';
const FILE = 'a flash dump or a UBI image';
const VOLUME = 'its name or id';

export const mkvol: Definition = {
  name: 'mkvol',
  group,
  summary: 'create an empty volume',
  examples: [
    'ubi mkvol dump.bin data --size 4MiB',
    'ubi mkvol dump.bin kernel --lebs 40 --type static --id 2',
  ],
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
  load: () => import('../commands/mkvol.ts'),
};

export const update: Definition = {
  name: 'update',
  group,
  summary: "replace a volume's content",
  examples: ['ubi update dump.bin kernel zImage', 'ubi update dump.bin rootfs rootfs.ubifs -o new.bin'],
  define: (command) =>
    editFlags(
      command
        .argument('<file>', FILE)
        .argument('<volume>', VOLUME)
        .argument('<data>', 'the file to put in it, or - for standard input'),
    ),
  load: () => import('../commands/update.ts'),
};

export const rsvol: Definition = {
  name: 'rsvol',
  group,
  summary: 'resize a volume',
  examples: ['ubi rsvol dump.bin data --size 8MiB', 'ubi rsvol dump.bin data --lebs 10 --force'],
  define: (command) =>
    editFlags(
      command
        .argument('<file>', FILE)
        .argument('<volume>', VOLUME)
        .option('--size <size>', 'its new size, rounded up to whole LEBs', parseSize)
        .option('-S, --lebs <n>', 'its new size in LEBs', parseCount)
        .option('--max', 'add all the room that is left')
        .option('--force', 'shrink it even if that drops data'),
      '--flash-size',
    ),
  load: () => import('../commands/rsvol.ts'),
};

export const rename: Definition = {
  name: 'rename',
  group,
  summary: 'rename volumes, all at once',
  examples: ['ubi rename dump.bin data settings', 'ubi rename dump.bin next kernel kernel previous'],
  define: (command) =>
    editFlags(
      command
        .argument('<file>', FILE)
        .argument('<old new...>', 'pairs of a volume and its new name')
        .option('--force', 'delete a volume that has one of the new names'),
    ),
  load: () => import('../commands/rename.ts'),
};

export const rmvol: Definition = {
  name: 'rmvol',
  group,
  summary: 'remove a volume and erase its data',
  examples: ['ubi rmvol dump.bin data'],
  define: (command) => editFlags(command.argument('<file>', FILE).argument('<volume>', VOLUME)),
  load: () => import('../commands/rmvol.ts'),
};

export const repair: Definition = {
  name: 'repair',
  group,
  summary: 'fix the damage that can be fixed without a guess',
  examples: ['ubi repair dump.bin', 'ubi repair dump.bin -o repaired.bin'],
  define: (command) => editFlags(command.argument('<file>', FILE)),
  load: () => import('../commands/repair.ts'),
};

export const fastmap: Definition = {
  name: 'fastmap',
  group,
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
  load: () => import('../commands/fastmap.ts'),
};
