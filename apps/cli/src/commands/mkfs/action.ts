import { findModel } from '@ubi/dump';
import { TemporaryFile } from '@ubi/ubifs/node';
import type { MadeUbifs, MakeOptions } from '@ubi/ubifs/write';
import { keyFilesOf } from '../../flags/key-flags.ts';
import type { MkfsFlags } from '../../flags/mkfs-flags.ts';
import { asUsageError, UsageError } from '../../frame/failure.ts';
import { formatSize } from '../../frame/numbers.ts';
import { writeOutput, type Output } from '../../frame/output.ts';
import { note, print, printJson, warn, warningsGiven, warnOfAll } from '../../frame/print.ts';
import { withDump } from '../../open/dump.ts';
import { make, refuseOutputInRoot, type Job } from './make.ts';
import { makeOptions, parseMkfsFlags } from './options.ts';

interface Flags extends MkfsFlags {
  root?: string;
  d?: string;
  output?: string;
  like?: string;
  volume?: string;
  image?: number;
  member?: string;
  maxUnpacked?: number;
  verbose?: boolean;
  json?: boolean;
}

const COPY_BYTES = 1 << 20;

function outputOf(target: string | undefined, flags: Flags): string {
  const output = flags.output ?? target;
  if (output === undefined) throw new UsageError('Name the image to write, with -o.');
  if (target !== undefined && target !== output)
    throw new UsageError(`There are two outputs: ${output} and ${target}.`);
  if (/^\/dev\/ubi\d+_\d+$/.test(output)) {
    throw new UsageError(
      `${output} is a volume of Linux's. Write an image, and put that there with ubiupdatevol.`,
    );
  }
  return output;
}

async function modelOf({ like, volume, image, member, maxUnpacked, authKey, key }: Flags) {
  if (like === undefined) {
    if (volume !== undefined || image !== undefined)
      throw new UsageError('--volume and --image need --like.');
    return undefined;
  }
  const model = await withDump(like, { image, member, maxUnpacked }, (dump) =>
    findModel(dump, { volume, authenticated: authKey !== undefined, encrypted: key !== undefined }),
  );
  warnOfAll(model);
  return model;
}

function withGeometry(options: Partial<MakeOptions>): MakeOptions {
  const { pageSize, lebSize, maxLebCount } = options;
  if (pageSize !== undefined && lebSize !== undefined && maxLebCount !== undefined) {
    return { ...options, pageSize, lebSize, maxLebCount };
  }
  const needed = {
    '-m (the page size)': pageSize,
    '-e (the LEB size)': lebSize,
    '-c (the most LEBs)': maxLebCount,
  };
  const missing = Object.entries(needed).flatMap(([flag, value]) => (value === undefined ? [flag] : []));
  throw new UsageError(`Give ${missing.join(', ')}, or take them from a dump with --like.`);
}

/** The image's start is known last, so what is no file gets it by way of one. */
async function makeInto({ write, draftPath }: Output, job: Job): Promise<MadeUbifs> {
  if (draftPath) return make(job, { write: (position, bytes) => write(bytes, position) });
  const file = new TemporaryFile();
  try {
    const made = await make(job, file);
    const buffer = new Uint8Array(COPY_BYTES);
    for (let at = 0; at < file.size; at += COPY_BYTES) {
      const part = buffer.subarray(0, file.size - at);
      file.read(at, part);
      await write(part);
    }
    return made;
  } finally {
    file.close();
  }
}

function describe({ bytes, leastVolumeLebs, superblock }: MadeUbifs): string[] {
  const { lebCount, maxLebCount, lebSize, pageSize, compressor, journalBytes, logLebs, uuid } = superblock;
  return [
    `${formatSize(bytes)} in ${lebCount} LEBs of ${lebSize} bytes, for pages of ${pageSize}`,
    `It mounts from a volume of ${leastVolumeLebs} LEBs or more, and grows to ${maxLebCount}`,
    `Compressor ${compressor}, a journal of ${formatSize(journalBytes)}, a log of ${logLebs} LEBs`,
    `UUID ${uuid}`,
  ];
}

export async function run(target: string | undefined, flags: Flags): Promise<void> {
  const output = outputOf(target, flags);
  const root = flags.root ?? flags.d;
  const toStdout = output === '-' || output === '/dev/stdout';
  if (toStdout && flags.json) throw new UsageError('The image and --json cannot share standard output.');
  refuseOutputInRoot(output, root);

  const inputs = [root === '-' ? 0 : root, flags.devtable, flags.like, ...keyFilesOf(flags)].filter(
    (input) => input !== undefined,
  );
  try {
    const model = await modelOf(flags);
    const options = withGeometry({
      ...model?.geometry,
      ...makeOptions({ ...parseMkfsFlags(model?.mkfsFlags ?? []), hashAlgo: model?.hashAlgorithm }),
      ...makeOptions(flags),
    });
    const made = await writeOutput(output, { inputs }, (file) => makeInto(file, { root, flags, options }));
    const misfit = model?.findMisfit?.(made);
    if (misfit) warn(misfit.message, misfit.reason);
    if (flags.json) printJson({ ...made, ...warningsGiven() });
    else if (flags.verbose) describe(made).forEach((line) => (toStdout ? note : print)(line));
  } catch (error) {
    throw asUsageError(error, ['bad-option']);
  }
}
