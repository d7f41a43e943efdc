import { ESCAPES, FILE_WITH_FILES } from '../../flags/argument-help.ts';
import { fileEditFlags } from '../../flags/file-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const mv: Definition = {
  name: 'mv',
  group: 'Edit its files',
  summary: 'move or rename a file or a folder',
  examples: ['ubi mv dump.bin /etc/rc.d/S50telnet /etc/rc.d/K50telnet'],
  define: (command) =>
    fileEditFlags(
      command
        .argument('<file>', FILE_WITH_FILES)
        .argument('<old>', `in the image; ${ESCAPES}`)
        .argument('<new>', 'its new path, or a folder to move it into'),
    ),
};
