import { Option, type Command } from 'commander';
import { parseCount, parseSize } from '../frame/numbers.ts';
import { keyFlags, type KeyFlags } from './key-flags.ts';

/** What `imageFlags` adds, and for the commands that read files, `keyFlags`. */
export interface ImageFlags extends KeyFlags {
  image?: number;
  member?: string;
  maxUnpacked?: number;
  offset?: number;
  length?: number;
  pebSize?: number;
  minIoSize?: number;
  subPageSize?: number;
  spare?: number;
  ecc?: string;
  flash?: 'nand' | 'nor';
  chipSize?: number;
  flashSize?: number;
  scan?: boolean;
}

export interface VolumeFlags extends ImageFlags {
  volume?: string;
}

export interface EditFlags extends ImageFlags {
  output?: string;
  json?: boolean;
}

/** For a dump that is packed, or comes through a pipe. */
export function unwrapFlags(command: Command): Command {
  return command
    .option('--member <name>', 'which file of a zip archive, if several hold UBI')
    .option(
      '--max-unpacked <size>',
      'how much a packed file or a pipe may come to; 4GiB if not given',
      parseSize,
    );
}

/** The flags that override what is guessed about FILE. Add them after the command's own. */
export function imageFlags(command: Command): Command {
  // In "mkdir -p" and "ln -s" the letter means what it does in the shell, and only the long name is left.
  const ifFree = (letter: string) =>
    command.options.some(({ short }) => short === letter) ? '' : `${letter}, `;
  command.option('--image <n>', 'which image, if the file holds several; from 0', parseCount);
  return unwrapFlags(command)
    .optionsGroup('Where a guess is wrong:')
    .option('--offset <offset>', 'where the image starts in the file', parseSize)
    .option('--length <size>', "how many of the file's bytes are the image's", parseSize)
    .option(`${ifFree('-p')}--peb-size <size>`, 'the size of an erase block, without spare bytes', parseSize)
    .option(`${ifFree('-m')}--min-io-size <size>`, 'the size of a page; 1 for NOR', parseSize)
    .option(`${ifFree('-s')}--sub-page-size <size>`, 'the size of a sub-page', parseSize)
    .option('--spare <size>', 'how many spare (OOB) bytes follow each page; 0 for none', parseSize)
    .option('--ecc <layout>', "a raw dump's code: a name such as omap-bch8, none, or a LAYOUT.json")
    .addOption(new Option('--flash <kind>', 'NAND keeps a reserve for bad blocks').choices(['nand', 'nor']))
    .option('--chip-size <size>', 'the whole chip, if this is one partition: sets that reserve', parseSize)
    .option('--scan', 'ignore the fastmap');
}

/** `names` is for commands whose own --size means something else. */
export function flashSizeFlag(command: Command, names = '--size, --flash-size'): Command {
  return command.option(
    `${names} <size>`,
    'for an image with no free blocks: the flash that it must fit',
    parseSize,
  );
}

/** What every edit takes. */
export function editFlags(command: Command, flashSizeNames?: string): Command {
  command
    .option('-o, --output <file>', 'edit a copy, and leave FILE as it is')
    .option('--json', 'describe the result as JSON');
  return imageFlags(flashSizeFlag(command, flashSizeNames));
}

/** What every reader of files takes. */
export function volumeFlags(command: Command): Command {
  return imageFlags(
    keyFlags(command.option('--volume <volume>', 'the name or id of the volume, if several hold files')),
  );
}
