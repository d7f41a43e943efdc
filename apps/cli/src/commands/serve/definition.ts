import type { Definition } from '../../frame/definition.ts';
import { parseCount } from '../../frame/numbers.ts';

export const serve: Definition = {
  name: 'serve',
  group: 'Try things out',
  summary: 'serve the images in a folder: an HTTP API, and a page',
  examples: [
    'ubi serve images',
    'UBI_TOKEN=… ubi serve images --port 9000',
    'ubi serve --openapi > openapi.json',
  ],
  define: (command) =>
    command
      .description(
        'Serve the images in a folder, and emulated chips, over HTTP. Every API call needs the token: that in UBI_TOKEN, or else a random one in the link that is printed. Ctrl-C or SIGTERM detaches all devices and ends it.',
      )
      .argument('[dir]', 'the folder of images')
      .option('--port <number>', 'the port; 0 takes a free one', parseCount, 8080)
      .option('--host <address>', 'where to listen', '127.0.0.1')
      .option(
        '--allow-host <name>',
        'one more name by which clients may reach the server (repeatable)',
        (name: string, names: string[] = []) => [...names, name],
      )
      .option('--openapi', 'print the OpenAPI document, and exit'),
};
