import { FILE, VOLUME, VOLUME_MISTAKES } from '../../flags/argument-help.ts';
import { editFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';
import { parseCount, parseSize } from '../../frame/numbers.ts';

export const rsvol: Definition = {
  name: 'rsvol',
  group: 'Edit an image',
  summary: 'resize a volume',
  examples: ['ubi rsvol dump.bin data --size 8MiB', 'ubi rsvol dump.bin data --lebs 10 --force'],
  mistakes: VOLUME_MISTAKES,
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
};
