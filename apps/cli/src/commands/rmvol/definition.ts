import { FILE, VOLUME, VOLUME_MISTAKES } from '../../flags/argument-help.ts';
import { editFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const rmvol: Definition = {
  name: 'rmvol',
  group: 'Edit an image',
  summary: 'remove a volume and erase its data',
  examples: ['ubi rmvol dump.bin data'],
  mistakes: VOLUME_MISTAKES,
  define: (command) => editFlags(command.argument('<file>', FILE).argument('<volume>', VOLUME)),
};
