import { FILE_WITH_FILES } from '../../flags/argument-help.ts';
import { fileEditFlags, parseOctal } from '../../flags/file-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const mkdir: Definition = {
  name: 'mkdir',
  group: 'Edit its files',
  summary: 'make folders',
  examples: ['ubi mkdir dump.bin -p /root/.ssh'],
  define: (command) =>
    fileEditFlags(
      command
        .description('Make folders that belong to root, with the mode 755.')
        .argument('<file>', FILE_WITH_FILES)
        .argument('<paths...>', 'in the image')
        .option('-p, --parents', 'make the folders above too, and accept those that exist')
        .option('-m, --mode <octal>', 'another mode for those named', parseOctal),
    ),
};
