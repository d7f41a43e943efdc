import type { Command } from 'commander';
import type { Definition } from '../frame/definition.ts';
import { imageFlags } from './image-flags.ts';

const FILE = 'a dump, or a bare UBIFS image';
const ESCAPES = 'a byte that cannot be typed is \\xNN, as ls shows it';

const choosingVolume = (command: Command) =>
  imageFlags(command.option('--volume <volume>', 'the name or id of the volume, if several hold a UBIFS'));

export const ls: Definition = {
  name: 'ls',
  group: 'Look at an image',
  summary: 'list the files in a UBIFS',
  examples: ['ubi ls dump.bin', 'ubi ls -lR dump.bin /etc --volume rootfs'],
  define: (command) =>
    choosingVolume(
      command
        .argument('<file>', FILE)
        .argument('[path]', `a folder or file in it; ${ESCAPES}`, '/')
        .option('-l, --long', 'show modes, owners, sizes and times (UTC)')
        .option('-R, --recursive', 'list all below the folder')
        .option('--json', 'describe each as JSON, with its extended attributes'),
    ),
  load: () => import('../commands/ls.ts'),
};

export const cat: Definition = {
  name: 'cat',
  group: 'Look at an image',
  summary: 'print a file from a UBIFS',
  examples: ['ubi cat dump.bin /etc/passwd'],
  define: (command) =>
    choosingVolume(command.argument('<file>', FILE).argument('<path>', `the file in it; ${ESCAPES}`)),
  load: () => import('../commands/cat.ts'),
};

export const unpack: Definition = {
  name: 'unpack',
  group: 'Look at an image',
  summary: 'copy the files of a UBIFS to a folder or a tar archive',
  examples: ['ubi unpack dump.bin -o files', 'ubi unpack dump.bin --volume rootfs --tar -o rootfs.tar'],
  define: (command) =>
    choosingVolume(
      command
        .description(
          'Copy out the files that Linux would see, those in the journal included. With several UBIFS volumes, each gets a folder. What is damaged or encrypted is listed and left out, and the exit status is then 1.',
        )
        .argument('<file>', FILE)
        .requiredOption('-o, --output <path>', 'the folder; with --tar the archive, or - for standard output')
        .option('--tar', 'write an archive, which also keeps owners, devices, set-uid bits and attributes')
        .option('--force', 'replace files that exist')
        .option('--json', 'report as JSON'),
    ),
  load: () => import('../commands/unpack.ts'),
};
