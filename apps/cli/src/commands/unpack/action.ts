import { existsSync, statSync } from 'node:fs';
import { maySalvage, toTar, type FileSystem } from '@ubi/dump';
import { counted, printableName, UbiError } from '@ubi/media';
import type { VolumeFlags } from '../../flags/image-flags.ts';
import { keyFilesOf } from '../../flags/key-flags.ts';
import { UsageError } from '../../frame/failure.ts';
import { writeOutput } from '../../frame/output.ts';
import { note, printJson, warn, warningsGiven } from '../../frame/print.ts';
import { withDump } from '../../open/dump.ts';
import { reportLoss, type ReportedLoss } from '../../show/losses.ts';
import { FolderWriter } from './folder-writer.ts';
import { narrow } from './paths.ts';

const WRITE_BYTES = 256 << 10;
const SKIPPED_NAMED = 3;

interface Flags extends VolumeFlags {
  readonly output: string;
  readonly all?: boolean;
  readonly tar?: boolean;
  readonly force?: boolean;
  readonly salvage?: boolean;
  readonly deleted?: boolean;
  readonly json?: boolean;
}

/** Joins the many small pieces of an archive, to save system calls. */
async function writeJoined(pieces: AsyncIterable<Uint8Array>, write: (bytes: Uint8Array) => Promise<void>) {
  let held: Uint8Array[] = [];
  let heldBytes = 0;
  for await (const piece of pieces) {
    held.push(piece);
    heldBytes += piece.length;
    if (heldBytes < WRITE_BYTES) continue;
    await write(Buffer.concat(held));
    [held, heldBytes] = [[], 0];
  }
  await write(Buffer.concat(held));
}

function checkOutput({ output, all, tar, force, json, salvage, deleted }: Flags): void {
  if (salvage && deleted)
    throw new UsageError('--salvage and --deleted write different trees: run one at a time.');
  if (all && (salvage || deleted))
    throw new UsageError(
      '--all cannot go with --salvage or --deleted, which take every UBIFS and nothing else.',
    );
  if (output === '') throw new UsageError('The output needs a name.');
  if (output === '-') {
    if (!tar) throw new UsageError('Only an archive can go to standard output: add --tar.');
    if (json) throw new UsageError('The archive and --json cannot share standard output.');
  } else if (tar && !force && existsSync(output) && statSync(output).isFile()) {
    throw new UbiError('EEXIST', 'exists', `${output} exists already; --force replaces it.`);
  }
}

async function unpack(
  file: string,
  paths: string[],
  flags: Flags,
  onDamage: (error: UbiError) => void,
): Promise<void> {
  const losses: ReportedLoss[] = [];
  const skipped: string[] = [];
  const onLoss = (path: string, error: UbiError) => (onDamage(error), losses.push(reportLoss(path, error)));
  const rescue =
    flags.salvage || flags.deleted ? new (await import('./rescue.ts')).Rescue(flags, losses) : undefined;
  const onSpecial = (path: string) => skipped.push(path);

  await withDump(file, flags, async (dump) => {
    const found = await (rescue ? rescue.fileSystems(dump) : dump.fileSystems(flags));
    let byFolder = new Map<string, FileSystem>();
    for (const { folder, open } of found) {
      try {
        byFolder.set(found.length > 1 || flags.all ? folder : '', await open());
      } catch (error) {
        if (found.length === 1 || !(error instanceof UbiError)) throw error;
        onLoss(folder, error);
      }
    }
    if (paths.length > 0) byFolder = await narrow(byFolder, paths);
    if (flags.tar) {
      const archive = toTar(byFolder.get('') ?? byFolder, {
        onLoss: ({ path, error }) => onLoss(path, error),
        onSocket: onSpecial,
      });
      await writeOutput(flags.output, { inputs: [file, ...keyFilesOf(flags)] }, ({ write }) =>
        writeJoined(archive, write),
      );
    } else {
      const writer = new FolderWriter(flags.output, { force: !!flags.force, input: file, onLoss, onSpecial });
      for (const [folder, fs] of byFolder) {
        await writer.write(fs, folder);
        // Frees its caches.
        byFolder.delete(folder);
      }
    }
  });

  if (skipped.length > 0) {
    const names = skipped.slice(0, SKIPPED_NAMED).map(printableName).join(', ');
    const more = skipped.length > SKIPPED_NAMED ? ` and ${skipped.length - SKIPPED_NAMED} more` : '';
    const why = flags.tar
      ? 'tar cannot hold sockets'
      : 'devices, FIFOs and sockets are not made (--tar keeps the first two)';
    warn(`${why}: left out ${names}${more}`, 'special-files-skipped');
  }
  if (!rescue && warningsGiven().warningReasons.includes('left-out'))
    note('--all unpacks every file system.');
  const inVendorFormat = losses.filter(({ reason }) => reason === 'vendor-format').length;
  const named = losses.length - inVendorFormat;
  const lacking = [
    inVendorFormat > 0 && `${counted(inVendorFormat, 'file')} in that format`,
    named > 0 && `the ${named === 1 ? 'loss' : `${named} losses`} above`,
  ].filter(Boolean);
  if (lacking.length > 0) note(`Unpacked all but ${lacking.join(' and ')}.`);
  if (flags.json)
    printJson({ output: flags.output, losses, skipped, ...rescue?.results, ...warningsGiven() });
}

export async function run(file: string, paths: string[], flags: Flags): Promise<void> {
  checkOutput(flags);
  let salvageable = false;
  const onDamage = (error: unknown) =>
    (salvageable ||= !flags.salvage && error instanceof UbiError && maySalvage(error));
  const advice = '"ubi unpack --salvage" may get more.';
  try {
    await unpack(file, paths, flags, onDamage);
  } catch (error) {
    if (onDamage(error) && error instanceof UbiError)
      error.message = `${error.message.replace(/\.?$/, '.')} ${advice}`;
    throw error;
  }
  if (salvageable) note(advice);
}
