import { InvalidArgumentError, Option, type Command } from 'commander';
import { imageFlags } from '../../flags/image-flags.ts';
import { parseCount, parseSize } from '../../frame/numbers.ts';

const EXAMPLES = `
Examples:
  ubi simulate lifetime --size 16MiB -p 128KiB -m 2048 --endurance 3000 --bytes-per-day 20MiB
  ubi simulate lifetime dump.bin --endurance 3000 --hot 10% --skew 1 --svg wear.svg
  ubi simulate lifetime --size 16MiB --endurance 3000 --workload my-workload.mjs`;

function parseDecimal(text: string): number {
  if (!/^\d*\.?\d+$/.test(text)) throw new InvalidArgumentError('Give a number, such as 0 or 1.2.');
  return Number(text);
}

function parsePercent(text: string): number {
  if (!/^\d*\.?\d+%$/.test(text)) throw new InvalidArgumentError('Give a share, such as 10%.');
  return parseFloat(text) / 100;
}

function parseAmount(text: string): number | string {
  if (/^\d*\.?\d+%$/.test(text)) return text;
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number of LEBs or a share of the chip, such as 4 or 75%.');
}

export function defineLifetime(command: Command): Command {
  command
    .summary('predict how long a chip lasts under a workload')
    .description(
      'Run a workload through UBI on an emulated chip until it wears out, once for each levelling policy. The chip is blank, or a copy of a dump with its data and erase counts.',
    )
    .argument('[file]', 'a flash dump, which is not changed')
    .requiredOption('--endurance <erases>', 'how many erases a block is rated for', parseCount)
    .option(
      '--endurance-spread <share>',
      "each block's own endurance is off by up to this, such as 10%",
      parsePercent,
    )
    .option('--size <size>', 'a blank chip of this size (default: -p 128KiB -m 2048)', parseSize)
    .option(
      '--policy <policy>',
      'endurance, linux, threshold:N or a module; repeat it to compare (default: endurance and linux)',
      (policy, earlier: string[] = []) => [...earlier, policy],
    )
    .option('--fastmap', 'keep a fastmap (default: as the dump does)')
    .option('--no-fastmap', 'keep none')
    .option('--svg <file>', 'write the chart as SVG')
    .option('--json', 'report as JSON')
    .optionsGroup('The workload:')
    .option(
      '--hot <amount>',
      'the LEBs that are changed: a number, or a share of the chip (default: 4)',
      parseAmount,
    )
    .option(
      '--cold <amount>',
      'LEBs written once (default: 75% or what fits; with a dump, only its own data)',
      parseAmount,
    )
    .option('--skew <exponent>', "pick hot LEBs by Zipf's law; 0 is uniform (default: in turn)", parseDecimal)
    .option('--shift-every <changes>', 'move the hot set on through the cold LEBs', parseCount)
    .option('--change-size <size>', 'the bytes in each change (default: a LEB)', parseSize)
    .option('--volume <volume>', "the dump's volume to write to (default: a new one, or the largest)")
    .addOption(
      new Option('--workload <module>', 'your own, in place of the flags above').conflicts([
        'hot',
        'cold',
        'skew',
        'shiftEvery',
        'changeSize',
        'volume',
      ]),
    )
    .option('--bytes-per-day <size>', 'gives the results as times', parseSize)
    .option('--reboot-every <steps>', 'detach and attach this often', parseCount)
    .option('--seed <n>', 'fixes every random choice (default: 1)', parseCount)
    .optionsGroup('The dump:')
    .showHelpAfterError('See "ubi simulate lifetime --help".')
    .addHelpText('after', EXAMPLES);
  return imageFlags(command);
}
