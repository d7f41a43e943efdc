import { FILE } from '../../flags/argument-help.ts';
import { flashSizeFlag, imageFlags } from '../../flags/image-flags.ts';
import { keyFlags } from '../../flags/key-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const check: Definition = {
  name: 'check',
  group: 'Look at an image',
  summary: 'look for damage, and say whether Linux would attach and mount it',
  examples: ['ubi check dump.bin', 'ubi check ubi.img --size 128MiB'],
  define: (command) =>
    imageFlags(
      flashSizeFlag(
        keyFlags(
          command
            .argument('<file>', FILE)
            .option('--volume <volume>', 'check only the files of the volume with this name or id')
            .option('--json', 'as JSON'),
        ),
      ),
    ),
};
