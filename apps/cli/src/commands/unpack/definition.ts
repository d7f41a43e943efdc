import { FILE_WITH_FILES } from '../../flags/argument-help.ts';
import { volumeFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const unpack: Definition = {
  name: 'unpack',
  group: 'Look at an image',
  summary: 'copy the files of a UBIFS or SquashFS to a folder or a tar archive',
  examples: [
    'ubi unpack dump.bin -o files',
    'ubi unpack dump.bin --all /etc -o settings',
    'ubi unpack dump.bin --volume rootfs --tar -o rootfs.tar',
  ],
  define: (command) =>
    volumeFlags(
      command
        .description(
          'Copy out the files that Linux would see, those in the journal included. With several UBIFS volumes, each gets a folder. A SquashFS is copied if there is no UBIFS, or with --volume or --all. What is damaged or encrypted is listed and left out, and the exit status is then 1.',
        )
        .argument('<file>', FILE_WITH_FILES)
        .argument('[paths...]', 'only these files and folders, each in its place in the tree')
        .requiredOption('-o, --output <path>', 'the folder; with --tar the archive, or - for standard output')
        .option('--all', 'copy every file system, SquashFS too, each to a folder of its own')
        .option('--tar', 'write an archive, which also keeps owners, devices, set-uid bits and attributes')
        .option('--salvage', 'get what is left of a damaged file system, with or without its index')
        .option('--deleted', 'write deleted files and earlier versions instead, as NAME.~1~ and so on')
        .option('--force', 'replace files that exist')
        .option('--json', 'report as JSON'),
    ),
};
