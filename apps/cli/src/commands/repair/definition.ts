import { FILE } from '../../flags/argument-help.ts';
import { editFlags } from '../../flags/image-flags.ts';
import { keyFlags } from '../../flags/key-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const repair: Definition = {
  name: 'repair',
  group: 'Edit an image',
  summary: 'mend UBI and the file systems in it',
  examples: [
    'ubi repair dump.bin',
    'ubi repair dump.bin --force --dry-run',
    'ubi repair dump.bin --force -o repaired.bin',
  ],
  define: (command) =>
    editFlags(
      keyFlags(command)
        .description(
          'Mend what can be mended with no loss and no guess. The exit status is 0 if the result is sound.',
        )
        .argument('<file>', FILE)
        .option('--force', 'also mend flipped bits, and rebuild a file system from what is left of it')
        .option('--dry-run', 'say what would be done, and write nothing'),
    ),
};
