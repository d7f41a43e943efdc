import type { Definition } from '../../frame/definition.ts';

export const help: Definition = {
  name: 'help',
  group: 'Get help',
  summary: "print a command's help",
  examples: ['ubi help simulate lifetime'],
  readsOthers: true,
  define: (command) => command.argument('[command...]', 'a subcommand, and any below it'),
};
