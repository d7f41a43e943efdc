import type { Definition } from '../frame/definition.ts';

export const build: Definition = {
  name: 'build',
  group: 'Make an image',
  summary: 'build an image from an INI file, as ubinize does',
  examples: ['ubi build volumes.ini -o ubi.img -p 128KiB -m 2048'],
  define: (command) =>
    command.argument('<config>', 'the INI file').requiredOption('-o, --output <file>', 'the image to write'),
  load: () => import('../commands/build.ts'),
};
