import { existsSync } from 'node:fs';
import { openDump } from '@ubi/dump';
import { formatFile, formatFlash, openImage, type ByteSource, type UbiImage } from '@ubi/image';
import { counted, printableName, UbiError, warned, warningsOf } from '@ubi/media';
import { isMtdDevice } from '@ubi/mtd-linux';
import type { ImageFlags } from '../../flags/image-flags.ts';
import { asUsageError } from '../../frame/failure.ts';
import { formatSize } from '../../frame/numbers.ts';
import { refuseInputAsOutput } from '../../frame/output.ts';
import { startProgress } from '../../frame/progress.ts';
import { attachAdvice, confirmErase } from '../../open/device.ts';
import { withImage, withInput } from '../../open/dump.ts';
import { replaceLocked, report } from '../../open/edit.ts';
import { warnOfUnpaired } from '../../show/unpaired.ts';

interface Flags extends ImageFlags {
  size?: number;
  vidHdrOffset?: number;
  flashImage?: string;
  eraseCounter?: number;
  imageSeq?: number;
  fastmap?: boolean;
  yes?: boolean;
  json?: boolean;
}

const WRONG_CALLS = ['missing-geometry', 'bad-geometry', 'bad-setting', 'bad-size'];

/** A format would leave a plain image in its place, which the chip's driver would not read. */
async function refusePaired(file: ByteSource): Promise<void> {
  // Nothing is unpacked to find out: a packed file is overwritten like any other.
  const dump = await openDump(file, { maxUnpackedSize: 0 }).catch((error: unknown) => {
    if (!(error instanceof UbiError)) throw error;
  });
  if (!dump?.hasPairedBlocks) return;
  const message =
    'The file has paired blocks, and a format would leave a plain image. Format a new file, or give --yes.';
  throw new UbiError('EEXIST', 'other-data', message);
}

function format(path: string, flags: Flags, image: UbiImage | undefined) {
  const { size, pebSize, minIoSize: pageSize, subPageSize, chipSize, flash: flashKind, fastmap } = flags;
  const options = {
    ...{ image, size, pebSize, pageSize, subPageSize, chipSize, flashKind, fastmap },
    vidHeaderOffset: flags.vidHdrOffset,
    eraseCount: flags.eraseCounter,
    // Never 0, which would match the blocks of any other image.
    imageSequence: flags.imageSeq ?? 1 + Math.floor(Math.random() * 0x7fffffff),
    overwrite: flags.yes,
    onProgress: startProgress('Formatting').update,
  };
  return withInput(path, { ...flags, flashSize: size, write: true }, async (input) => {
    if ('geometry' in input && !flags.yes) await confirmErase(path, input.geometry);
    if (!('geometry' in input) && !flags.yes) await refusePaired(input);
    const result = await (
      'geometry' in input ? formatFlash(input, options) : formatFile(input, options)
    ).catch((error: unknown) => {
      throw asUsageError(error, WRONG_CALLS);
    });
    const info = (await openImage(input, { pageSize, flashKind, chipSize })).info();
    const erased = result.erasedVolumes.map((name) => `"${printableName(name)}"`).join(', ');
    const formatted = `Formatted ${info.blockCount} blocks of ${formatSize(info.pebSize)}: ${counted(info.volumes.length, 'volume')}, and room for ${counted(info.availableLebs!, 'LEB')} of ${info.lebSize} bytes`;
    const summary = erased ? `Erased the volumes that were there: ${erased}\n${formatted}` : formatted;
    const advice = 'geometry' in input && attachAdvice(input.geometry, info.vidHeaderOffset);
    return { ...result, ...warned([...warningsOf(result), advice]), info, summary };
  });
}

export async function run(file: string, flags: Flags): Promise<void> {
  const inputs = flags.flashImage === undefined ? [] : [flags.flashImage];
  const write = (image?: UbiImage) => {
    if (file !== '-' && !existsSync(file))
      return replaceLocked(file, inputs, (draftPath) => format(draftPath, flags, image));
    refuseInputAsOutput(file, inputs);
    return format(file, flags, image);
  };
  report(
    await (inputs[0] === undefined
      ? write()
      : withImage(
          inputs[0],
          { image: flags.image, member: flags.member, maxUnpacked: flags.maxUnpacked },
          ({ ubi, hasPairedBlocks }) => {
            if (hasPairedBlocks && !isMtdDevice(file)) warnOfUnpaired();
            return write(ubi);
          },
        )),
    flags,
  );
}
