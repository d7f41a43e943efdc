import { Option, type Command } from 'commander';
import type { Compression } from '@ubi/ubifs/write';
import { parseCount } from '../frame/numbers.ts';
import { collect } from './key-flags.ts';

/** Sizes are still text: mtd-utils has its own way of reading them. */
export interface MkfsFlags {
  minIoSize?: string;
  lebSize?: string;
  maxLebCnt?: string;
  compr?: Compression;
  favorPercent?: string;
  jrnSize?: string;
  reserved?: string;
  fanout?: string;
  keyhash?: 'r5' | 'test';
  orphLebs?: string;
  logLebs?: string;
  spaceFixup?: boolean;
  devtable?: string;
  squashUids?: boolean;
  setInodeAttr?: boolean;
  key?: string[];
  cipher?: string;
  policy?: 'v1' | 'v2';
  padding?: string;
  keyDescriptor?: string;
  directKey?: boolean;
  uuid?: string;
  authKey?: string;
  hashAlgo?: string;
  threads?: number;
}

const REFUSED = {
  'SELinux labelling is not supported; labels that the tree has are kept': ['-s, --selinux <file>'],
  'signing is not supported; --auth-key alone authenticates with a secret key': ['--auth-cert <file>'],
};

/** The flags that shape a new UBIFS: those of "ubi mkfs", and of mkfs_flags= in "ubi build". */
export function mkfsFlags(command: Command): Command {
  command
    .option('-m, --min-io-size <size>', 'the size of a page; 1 for NOR')
    .option('-e, --leb-size <size>', 'the size of a LEB: an erase block less its two headers')
    .option('-c, --max-leb-cnt <n>', 'how many LEBs the file system may grow to')
    .addOption(
      new Option('-x, --compr <type>', 'the compressor (default: lzo)').choices([
        'lzo',
        'favor_lzo',
        'zlib',
        'zstd',
        'none',
      ]),
    )
    .option('-X, --favor-percent <n>', 'with favor_lzo: by how much zlib must win (default: 20)')
    .option('-j, --jrn-size <size>', 'the journal (default: an eighth of -c, from 4 LEBs up to 8 MiB)')
    .option('-R, --reserved <size>', 'room that only root may use (default: 0)')
    .option('-f, --fanout <n>', "the index's fanout (default: 8)")
    .addOption(new Option('-k, --keyhash <type>', 'the hash of names (default: r5)').choices(['r5', 'test']))
    .option('-p, --orph-lebs <n>', 'LEBs for orphans (default: 1)')
    .option('-l, --log-lebs <n>', 'LEBs for the log (default: two more than the journal needs)')
    .option('-F, --space-fixup', 'have Linux rewrite free space once, for flashers that program empty pages')
    .option('-D, --devtable <file>', 'a device table, which adds devices and sets owners and modes')
    .option('-U, --squash-uids', 'give all to root, but for what the device table names')
    .option('-a, --set-inode-attr', 'give files the attribute user.image-inode-number')
    // The name in the help of mkfs.ubifs.
    .addOption(new Option('--set-inum-attr').implies({ setInodeAttr: true }).hideHelp())
    .option('--auth-key <file>', 'authenticate with the secret key in this file: raw, hex or base64')
    .option('--hash-algo <name>', 'with --auth-key: sha1, sha224, sha256, sha384 or sha512 (default: sha256)')
    .option(
      '-K, --key <file>',
      'encrypt all under the key in this file: raw, hex or base64; -x is then none by default',
      collect,
    )
    .option('-C, --cipher <name>', 'with --key: AES-256-XTS, AES-128-CBC or Adiantum (default: AES-256-XTS)')
    .addOption(
      new Option('--policy <version>', 'with --key: v2 needs Linux 5.4 (default: v1)').choices(['v1', 'v2']),
    )
    .option('-P, --padding <n>', 'with --key: fill names up to a multiple of 4, 8, 16 or 32 (default: 4)')
    .option(
      '-b, --key-descriptor <hex>',
      'in policy v1: the 16 digits that name the key (default: a hash of it)',
    )
    .option('--direct-key', 'with Adiantum: one key for all files')
    .option('--uuid <uuid>', 'the UUID (default: derived from the content)')
    .option('--threads <n>', 'how many threads compress (default: one for each core, up to 4)', parseCount);
  // mkfs.ubifs takes these too, and they change no image.
  for (const flags of ['-y, --yes', '-g, --debug <level>', '-q', '-Q'])
    command.addOption(new Option(flags).hideHelp());
  for (const [why, all] of Object.entries(REFUSED)) {
    for (const option of all.map((flags) => new Option(flags).hideHelp())) {
      command.addOption(option).on(`option:${option.name()}`, () => command.error(`${option.long}: ${why}.`));
    }
  }
  return command;
}
