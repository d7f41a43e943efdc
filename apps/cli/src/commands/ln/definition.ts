import { FILE_WITH_FILES } from '../../flags/argument-help.ts';
import { fileEditFlags } from '../../flags/file-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const ln: Definition = {
  name: 'ln',
  group: 'Edit its files',
  summary: 'make a hard or a symbolic link',
  examples: ['ubi ln dump.bin -s ../init.d/dropbear /etc/rc.d/S50dropbear'],
  define: (command) =>
    fileEditFlags(
      command
        .argument('<file>', FILE_WITH_FILES)
        .argument('<target>', 'what the link leads to, in the image')
        .argument('<path>', 'the link, or a folder to make it in')
        .option('-s, --symbolic', 'make a symbolic link')
        .option('-f, --replace', 'take the place of a file or a link that is there'),
    ),
};
