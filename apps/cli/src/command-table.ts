import { build } from './definitions/build.ts';
import { demo } from './definitions/demo.ts';
import { fastmap, mkvol, rename, repair, rmvol, rsvol, update } from './definitions/edit.ts';
import { cat, ls, unpack } from './definitions/files.ts';
import { check, extract, info, map, read } from './definitions/look.ts';
import { convert, format } from './definitions/make.ts';
import { trim } from './definitions/trim.ts';
import { serve } from './definitions/serve.ts';
import { simulate } from './definitions/simulate.ts';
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
  format,
  convert,
  // Edit an image
  mkvol,
  update,
  rsvol,
  rename,
  rmvol,
  repair,
  trim,
  fastmap,
  // Try things out
  demo,
  simulate,
  serve,
];
