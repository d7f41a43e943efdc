import { InvalidArgumentError, type Command } from 'commander';
import { editFlags, type EditFlags, type VolumeFlags } from './image-flags.ts';
import { keyFlags } from './key-flags.ts';

export interface FileEditFlags extends EditFlags, VolumeFlags {
  purge?: boolean;
  force?: boolean;
}

const FORCE = 'on a device with too little room, allow a rebuild, which a power cut would ruin';

/** What every edit of files takes. */
export function fileEditFlags(command: Command, forceHelp = FORCE): Command {
  command
    .option('--volume <volume>', 'the name or id of the volume, if several hold a UBIFS')
    .option('--purge', 'leave nothing in the image of what was removed or replaced, now or earlier')
    .option('--force', forceHelp);
  return editFlags(keyFlags(command), '--flash-size');
}

export function parseOctal(text: string): number {
  if (/^0*[0-7]{1,4}$/.test(text)) return parseInt(text, 8);
  throw new InvalidArgumentError('Give octal digits, such as 644 or 4755.');
}
