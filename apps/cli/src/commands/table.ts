import type { Subcommand } from '../frame/definition.ts';
import { build } from './build/definition.ts';
import { cat } from './cat/definition.ts';
import { check } from './check/definition.ts';
import { chmod } from './chmod/definition.ts';
import { chown } from './chown/definition.ts';
import { completion } from './completion/definition.ts';
import { convert } from './convert/definition.ts';
import { demo } from './demo/definition.ts';
import { diff } from './diff/definition.ts';
import { extract } from './extract/definition.ts';
import { fastmap } from './fastmap/definition.ts';
import { format } from './format/definition.ts';
import { help } from './help/definition.ts';
import { info } from './info/definition.ts';
import { ln } from './ln/definition.ts';
import { ls } from './ls/definition.ts';
import { manual } from './manual/definition.ts';
import { map } from './map/definition.ts';
import { mkdir } from './mkdir/definition.ts';
import { mkfs } from './mkfs/definition.ts';
import { mkvol } from './mkvol/definition.ts';
import { mv } from './mv/definition.ts';
import { put } from './put/definition.ts';
import { read } from './read/definition.ts';
import { rename } from './rename/definition.ts';
import { repack } from './repack/definition.ts';
import { repair } from './repair/definition.ts';
import { rm } from './rm/definition.ts';
import { rmvol } from './rmvol/definition.ts';
import { rsvol } from './rsvol/definition.ts';
import { serve } from './serve/definition.ts';
import { simulate } from './simulate/definition.ts';
import { trim } from './trim/definition.ts';
import { unpack } from './unpack/definition.ts';
import { update } from './update/definition.ts';

/** Every subcommand, in the order of `ubi --help`. */
export const commands: readonly Subcommand[] = [
  // Look at an image
  { ...info, load: () => import('./info/action.ts') },
  { ...map, load: () => import('./map/action.ts') },
  { ...check, load: () => import('./check/action.ts') },
  { ...read, load: () => import('./read/action.ts') },
  { ...extract, load: () => import('./extract/action.ts') },
  { ...ls, load: () => import('./ls/action.ts') },
  { ...cat, load: () => import('./cat/action.ts') },
  { ...unpack, load: () => import('./unpack/action.ts') },
  { ...diff, load: () => import('./diff/action.ts') },
  // Make an image
  { ...mkfs, load: () => import('./mkfs/action.ts') },
  { ...build, load: () => import('./build/action.ts') },
  { ...format, load: () => import('./format/action.ts') },
  { ...convert, load: () => import('./convert/action.ts') },
  // Edit an image
  { ...mkvol, load: () => import('./mkvol/action.ts') },
  { ...update, load: () => import('./update/action.ts') },
  { ...rsvol, load: () => import('./rsvol/action.ts') },
  { ...rename, load: () => import('./rename/action.ts') },
  { ...rmvol, load: () => import('./rmvol/action.ts') },
  { ...repair, load: () => import('./repair/action.ts') },
  { ...trim, load: () => import('./trim/action.ts') },
  { ...fastmap, load: () => import('./fastmap/action.ts') },
  // Edit its files
  { ...put, load: () => import('./put/action.ts') },
  { ...rm, load: () => import('./rm/action.ts') },
  { ...mkdir, load: () => import('./mkdir/action.ts') },
  { ...mv, load: () => import('./mv/action.ts') },
  { ...ln, load: () => import('./ln/action.ts') },
  { ...chmod, load: () => import('./chmod/action.ts') },
  { ...chown, load: () => import('./chown/action.ts') },
  { ...repack, load: () => import('./repack/action.ts') },
  // Try things out
  { ...demo, load: () => import('./demo/action.ts') },
  { ...simulate, load: () => import('./simulate/action.ts') },
  { ...serve, load: () => import('./serve/action.ts') },
  // Get help
  { ...help, load: () => import('./help/action.ts') },
  { ...manual, load: () => import('./manual/action.ts') },
  { ...completion, load: () => import('./completion/action.ts') },
];
