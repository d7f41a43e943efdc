import { FILE, VOLUME } from '../../flags/argument-help.ts';
import { editFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const update: Definition = {
  name: 'update',
  group: 'Edit an image',
  summary: "replace a volume's content",
  examples: ['ubi update dump.bin kernel zImage', 'ubi update dump.bin rootfs rootfs.ubifs -o new.bin'],
  define: (command) =>
    editFlags(
      command
        .argument('<file>', FILE)
        .argument('<volume>', VOLUME)
        .argument('<data>', 'the file to put in it, or - for standard input'),
    ),
};
