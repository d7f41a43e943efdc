// From the flags of mkfs.ubifs to the options of makeUbifs.
import { parseUbinizeSize } from '@ubi/image';
import type { HashAlgorithm, MakeOptions } from '@ubi/ubifs/write';
import { Command } from 'commander';
import { mkfsFlags, type MkfsFlags } from '../../flags/mkfs-flags.ts';
import { UsageError } from '../../frame/failure.ts';
import { parseSize } from '../../frame/numbers.ts';
import { readKeyFile } from '../../open/keys.ts';

/** The reading of mtd-utils comes first, octal included. What it refuses may still be a size to other subcommands. */
export function mtdNumber(flag: string, text: string | undefined): number | undefined {
  try {
    return text === undefined ? undefined : (parseUbinizeSize(text) ?? parseSize(text));
  } catch {
    throw new UsageError(`${flag} takes a whole number, such as 2048, 0x800 or 2KiB, not "${text}".`);
  }
}

/** Flags that come from elsewhere than the command line. */
export function parseMkfsFlags(words: readonly string[]): MkfsFlags {
  const command = mkfsFlags(new Command().helpOption(false))
    .configureOutput({ outputError() {} })
    .exitOverride(({ message }) => {
      throw new UsageError(message.replace(/^error: /, ''));
    });
  return command.parse(words, { from: 'user' }).opts<MkfsFlags>();
}

export function sourceDateEpoch() {
  const text = process.env.SOURCE_DATE_EPOCH;
  if (!text) return undefined;
  if (/^\d{1,15}$/.test(text)) return { seconds: Number(text), nanoseconds: 0 };
  throw new UsageError(`SOURCE_DATE_EPOCH must be a whole number of seconds since 1970, not "${text}".`);
}

/** Only those that are given, so that they can be laid over others. */
export function makeOptions(flags: MkfsFlags): Partial<MakeOptions> {
  const options = {
    pageSize: mtdNumber('-m', flags.minIoSize),
    lebSize: mtdNumber('-e', flags.lebSize),
    maxLebCount: mtdNumber('-c', flags.maxLebCnt),
    compression: flags.compr,
    favorPercent: mtdNumber('-X', flags.favorPercent),
    journalBytes: mtdNumber('-j', flags.jrnSize),
    reservedBytes: mtdNumber('-R', flags.reserved),
    fanout: mtdNumber('-f', flags.fanout),
    keyHash: flags.keyhash,
    orphanLebs: mtdNumber('-p', flags.orphLebs),
    logLebs: mtdNumber('-l', flags.logLebs),
    spaceFixup: flags.spaceFixup,
    squashOwners: flags.squashUids,
    inodeAttribute: flags.setInodeAttr,
    keys: flags.key?.map((path) => readKeyFile('--key', path)),
    // The library checks these.
    cipher: flags.cipher as MakeOptions['cipher'],
    padding: mtdNumber('-P', flags.padding) as MakeOptions['padding'],
    policyVersion: flags.policy && ({ v1: 1, v2: 2 } as const)[flags.policy],
    keyDescriptor: flags.keyDescriptor,
    directKey: flags.directKey,
    uuid: flags.uuid,
    authKey: flags.authKey === undefined ? undefined : readKeyFile('--auth-key', flags.authKey),
    // The library refuses any other by name.
    hashAlgorithm: flags.hashAlgo as HashAlgorithm | undefined,
    latestTime: sourceDateEpoch(),
  } satisfies Partial<MakeOptions>;
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
