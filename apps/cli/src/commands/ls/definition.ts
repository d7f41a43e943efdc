import { ESCAPES, FILE_WITH_FILES } from '../../flags/argument-help.ts';
import { volumeFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const ls: Definition = {
  name: 'ls',
  group: 'Look at an image',
  summary: 'list the files in a UBIFS',
  examples: ['ubi ls dump.bin', 'ubi ls -lR dump.bin /etc --volume rootfs'],
  define: (command) =>
    volumeFlags(
      command
        .argument('<file>', FILE_WITH_FILES)
        .argument('[path]', `a folder or file in it; ${ESCAPES}`, '/')
        .option('-l, --long', 'show modes, owners, sizes and times (UTC)')
        .option('-R, --recursive', 'list all below the folder')
        .option('--deleted', 'list the deleted files and earlier versions below the folder instead')
        .option('--json', 'describe each as JSON, with its extended attributes'),
    ),
};
