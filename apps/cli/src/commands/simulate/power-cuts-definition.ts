import { Option, type Command } from 'commander';
import { imageFlags } from '../../flags/image-flags.ts';
import { parseCount, parseSize } from '../../frame/numbers.ts';

const AFTER = `
The module exports run(ubi, { note }) and check(ubi, { notes }), and may export
setup(ubi) and recover(ubi). The exit status is 1 if a check fails.

Examples:
  ubi simulate power-cuts my-workload.mjs
  ubi simulate power-cuts update.mjs dump.bin --depth 1
  ubi simulate power-cuts update.mjs --replay 12p-3g --save failed.bin`;

export function definePowerCuts(command: Command): Command {
  command
    .summary('cut the power at every step of a workload, and check what is left')
    .description(
      'Cut the power at every write and erase of a workload, in each way, and again during each recovery. The chip is blank, or a copy of a dump.',
    )
    .argument('<workload>', 'an ES module')
    .argument('[file]', 'a flash dump, which is not changed')
    .option('--size <size>', 'a blank chip of this size (default: 128 blocks, -p 128KiB -m 2048)', parseSize)
    .option('--fastmap', 'keep a fastmap (default: as the dump does)')
    .option('--no-fastmap', 'keep none')
    .addOption(
      new Option('--endurance <erases>', 'level wear for this rating')
        .argParser(parseCount)
        .conflicts('wearThreshold'),
    )
    .option('--wear-threshold <erases>', "level wear by Linux's rule (default: 4096)", parseCount)
    .option('--depth <n>', 'how many cuts in a row; 1 leaves recoveries alone (default: 2)', parseCount)
    .option('--max-failures <n>', 'stop after so many (default: 1)', parseCount)
    .option('--seed <n>', 'decides where writes and erases are torn (default: 1)', parseCount)
    .option('--replay <id>', 'check only this state; all else must be as when it failed')
    .option('--save <file>', 'write the chip as the first failing cut left it')
    .option('--json', 'report as JSON')
    .optionsGroup('The dump:')
    .showHelpAfterError('See "ubi simulate power-cuts --help".')
    .addHelpText('after', AFTER);
  return imageFlags(command);
}
