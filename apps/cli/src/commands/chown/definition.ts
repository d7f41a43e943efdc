import { ESCAPES, FILE_WITH_FILES } from '../../flags/argument-help.ts';
import { fileEditFlags } from '../../flags/file-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const chown: Definition = {
  name: 'chown',
  group: 'Edit its files',
  summary: 'change the owners of files',
  examples: ['ubi chown dump.bin 0:0 /etc/shadow', 'ubi chown dump.bin -R www:www /srv'],
  define: (command) =>
    fileEditFlags(
      command
        .description('Change owners and groups. Unlike in Linux, set-uid bits and capabilities stay.')
        .argument('<file>', FILE_WITH_FILES)
        .argument('<owner>', "UID:GID, UID or :GID; names are looked up in the image's /etc")
        .argument('<paths...>', `in the image; ${ESCAPES}`)
        .option('-R, --recursive', 'also all that folders hold'),
    ),
};
