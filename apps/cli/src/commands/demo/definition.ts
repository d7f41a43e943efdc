import type { Definition } from '../../frame/definition.ts';

export const demo: Definition = {
  name: 'demo',
  group: 'Try things out',
  summary: 'cut the power of an emulated chip, and see that nothing is lost',
  examples: ['ubi demo', 'ubi demo --files -o chip.bin'],
  define: (command) =>
    command
      .description(
        'Format an emulated chip, write volumes, cut the power in the middle of a change, and attach again. The chip is then saved, to try the other commands on.',
      )
      .option('-o, --output <file>', 'where to save it (default: ubi-demo.bin, or a free name like that)')
      .option('--files', 'add a volume with a UBIFS, to try the commands for files on'),
};
