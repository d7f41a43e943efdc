import { ESCAPES, FILE_WITH_FILES } from '../../flags/argument-help.ts';
import { fileEditFlags } from '../../flags/file-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const rm: Definition = {
  name: 'rm',
  group: 'Edit its files',
  summary: 'remove files',
  examples: ['ubi rm dump.bin /etc/rc.d/S50telnet', 'ubi rm dump.bin -r /root/.ssh --purge'],
  define: (command) =>
    fileEditFlags(
      command
        .description('Remove all of these names, or if one cannot be removed, none.')
        .argument('<file>', FILE_WITH_FILES)
        .argument('<paths...>', `in the image; ${ESCAPES}`)
        .option('-r, --recursive', 'remove folders, with all that they hold')
        .option('-f, --missing-ok', 'pass over a path that is not there'),
    ),
};
