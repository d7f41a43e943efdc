import { ESCAPES, FILE_WITH_FILES } from '../../flags/argument-help.ts';
import { fileEditFlags } from '../../flags/file-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const chmod: Definition = {
  name: 'chmod',
  group: 'Edit its files',
  summary: 'change the modes of files',
  examples: ['ubi chmod dump.bin 4755 /bin/su', 'ubi chmod dump.bin -R go-rwx /root'],
  define: (command) =>
    fileEditFlags(
      command
        .argument('<file>', FILE_WITH_FILES)
        .argument('<mode>', 'in octal, or such as u+x,go-w')
        .argument('<paths...>', `in the image; ${ESCAPES}`)
        .option('-R, --recursive', 'also all that folders hold'),
    ),
};
