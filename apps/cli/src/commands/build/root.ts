import type { MakeRoot, RootRequest } from '@ubi/image';
import { TemporaryFile } from '@ubi/ubifs/node';
import { formatForVolume, TooFewLebsError } from '@ubi/ubifs/write';
import { keyFilesOf } from '../../flags/key-flags.ts';
import { describeFailure } from '../../frame/failure.ts';
import { make, refuseOutputInRoot } from '../mkfs/make.ts';
import { makeOptions, parseMkfsFlags } from '../mkfs/options.ts';
import type { BuildInputs } from './inputs.ts';

interface Context {
  readonly inputs: BuildInputs;
  readonly output: string;
}

/** Makes the UBIFS of a root= key, in a temporary file. */
export async function makeRoot(
  { root, flags: text = '', ...volume }: RootRequest,
  { inputs, output }: Context,
): Promise<Awaited<ReturnType<MakeRoot>>> {
  const flags = parseMkfsFlags(text.split(/\s+/).filter(Boolean));
  if (flags.minIoSize ?? flags.lebSize)
    throw new Error('-m and -e follow from the volume: take them out of mkfs_flags');
  refuseOutputInRoot(output, root);
  inputs.opened.push(
    root === '-' ? 0 : root,
    ...[flags.devtable, ...keyFilesOf(flags)].filter((path) => path !== undefined),
  );
  const options = { ...formatForVolume(volume), ...makeOptions(flags) };
  const data = new TemporaryFile();
  inputs.made.push(data);
  try {
    const made = await make({ root, flags, options }, data);
    return { data, leastLebs: volume.lebs === undefined ? made.writableVolumeLebs : made.leastVolumeLebs };
  } catch (error) {
    if (error instanceof TooFewLebsError && options.maxLebCount === volume.lebs)
      return { leastLebs: error.leastLebs };
    throw 'syscall' in Object(error) ? new Error(describeFailure(error).message, { cause: error }) : error;
  }
}
