import { ESCAPES, FILE_WITH_FILES } from '../../flags/argument-help.ts';
import { volumeFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const cat: Definition = {
  name: 'cat',
  group: 'Look at an image',
  summary: 'print a file from a UBIFS',
  examples: ['ubi cat dump.bin /etc/passwd'],
  define: (command) =>
    volumeFlags(
      command
        .argument('<file>', FILE_WITH_FILES)
        .argument('<path>', `the file in it; ${ESCAPES}`)
        .option('-o, --output <file>', 'where to (default: standard output)'),
    ),
};
