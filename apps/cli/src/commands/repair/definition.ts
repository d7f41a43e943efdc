import { FILE } from '../../flags/argument-help.ts';
import { editFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const repair: Definition = {
  name: 'repair',
  group: 'Edit an image',
  summary: 'fix the damage that can be fixed without a guess',
  examples: ['ubi repair dump.bin', 'ubi repair dump.bin -o repaired.bin'],
  define: (command) => editFlags(command.argument('<file>', FILE)),
};
