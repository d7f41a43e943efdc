import { build } from './definitions/build.ts';
import { cat, ls, unpack } from './definitions/files.ts';
import { check, extract, info, map, read } from './definitions/look.ts';
import type { Definition } from './frame/definition.ts';

/** Every subcommand, in the order of `ubi --help`. */
export const commands: readonly Definition[] = [
  // Look at an image
  info,
  map,
  check,
  read,
  extract,
  ls,
  cat,
  unpack,
  // Make an image
  build,
  // Edit an image
  // Try things out
];
