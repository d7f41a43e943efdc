import { build } from './definitions/build.ts';
import type { Definition } from './frame/definition.ts';

/** Every subcommand, in the order of `ubi --help`. */
export const commands: readonly Definition[] = [
  // Look at an image
  // Make an image
  build,
  // Edit an image
  // Try things out
];
