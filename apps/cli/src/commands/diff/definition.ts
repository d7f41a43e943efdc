import { FILE_WITH_FILES } from '../../flags/argument-help.ts';
import { imageFlags } from '../../flags/image-flags.ts';
import { keyFlags } from '../../flags/key-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const diff: Definition = {
  name: 'diff',
  group: 'Look at an image',
  summary: 'compare two dumps, by volume and by file',
  examples: ['ubi diff old.bin new.bin', 'ubi diff dump.bin rootfs.ubifs --volume rootfs --json'],
  define: (command) =>
    imageFlags(
      keyFlags(command)
        .description(
          'List the volumes and files that differ, with their metadata. The exit status is 1 if any do, or if something cannot be read.',
        )
        .argument('<a>', FILE_WITH_FILES)
        .argument('<b>', 'another; flags apply to both')
        .option('--volume <volume>', 'only the volume with this name or id')
        .option('--json', 'report as JSON'),
    ),
};
