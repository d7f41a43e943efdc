import { FILE, VOLUME } from '../../flags/argument-help.ts';
import { imageFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const read: Definition = {
  name: 'read',
  group: 'Look at an image',
  summary: "write out one volume's bytes, as /dev/ubiX_Y gives them",
  examples: ['ubi read dump.bin kernel -o kernel.bin', 'ubi read dump.bin 0 | sha256sum'],
  define: (command) =>
    imageFlags(
      command
        .argument('<file>', FILE)
        .argument('<volume>', VOLUME)
        .option('-o, --output <file>', 'where to (default: standard output)'),
    ),
};
