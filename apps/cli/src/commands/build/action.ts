import { buildImageFromIni, parseUbinizeSize, type ImageBuild } from '@ubi/image';
import { printableName } from '@ubi/media';
import { BuildInputs } from './inputs.ts';
import { asUsageError, UsageError } from '../../frame/failure.ts';
import { formatSize, parseSize } from '../../frame/numbers.ts';
import { writeOutput } from '../../frame/output.ts';
import { note, print, printJson, warn } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';

interface Flags {
  output: string;
  pebSize: string;
  minIoSize: string;
  subPageSize?: string;
  vidHdrOffset?: string;
  eraseCounter?: string;
  ubiVer?: string;
  imageSeq?: string;
  verbose?: boolean;
  json?: boolean;
}

/** ubinize's reading comes first, octal included. What it refuses may still be a size to other subcommands. */
function number(flag: string, text: string | undefined): number | undefined {
  try {
    return text === undefined ? undefined : (parseUbinizeSize(text) ?? parseSize(text));
  } catch {
    throw new UsageError(`${flag} takes a whole number, such as 2048, 0x800 or 2KiB, not "${text}".`);
  }
}

function readSettings(flags: Flags) {
  return {
    pebSize: number('-p', flags.pebSize)!,
    pageSize: number('-m', flags.minIoSize)!,
    subPageSize: number('-s', flags.subPageSize),
    vidHeaderOffset: number('-O', flags.vidHdrOffset),
    eraseCount: number('-e', flags.eraseCounter),
    ubiVersion: number('-x', flags.ubiVer) ?? 1,
    // Never 0, which would match the blocks of any other image.
    imageSequence: number('-Q', flags.imageSeq) ?? 1 + Math.floor(Math.random() * 0x7fffffff),
  };
}

function describe({ layout, size, volumes }: ImageBuild, imageSequence: number): string[] {
  return [
    `${formatSize(size)} in ${size / layout.pebSize} blocks of ${formatSize(layout.pebSize)}, image sequence ${imageSequence}`,
    `VID header at ${layout.vidHeaderOffset}, data at ${layout.dataOffset}, ${layout.lebSize} bytes in a LEB`,
    ...volumes.map(
      ({ id, name, type, dataBytes, usedLebs, reservedLebs, autoresize, skipCheck }) =>
        `Volume ${id} "${printableName(name)}": ${type}, ${formatSize(dataBytes)} in ${usedLebs} of ${reservedLebs} LEBs` +
        `${autoresize ? ', autoresize' : ''}${skipCheck ? ', skip-check' : ''}`,
    ),
  ];
}

/** In the words of `ubi info`. */
function toJson({ layout, size, volumes }: ImageBuild) {
  const { pebSize, lebSize, pageSize, subPageSize, vidHeaderOffset, dataOffset } = layout;
  return {
    ...{ size, pebSize, lebSize, pageSize, subPageSize, vidHeaderOffset, dataOffset },
    volumes: volumes.map(({ dataPad, dataBytes, usedLebs, ...volume }) => ({
      ...volume,
      mappedLebs: usedLebs,
      lebSize: lebSize - dataPad,
      size: volume.type === 'static' ? dataBytes : volume.reservedLebs * (lebSize - dataPad),
      dataBytes,
    })),
  };
}

export async function run(config: string, flags: Flags): Promise<void> {
  const settings = readSettings(flags);
  const toStdout = flags.output === '-' || flags.output === '/dev/stdout';
  if (toStdout && flags.json) throw new UsageError('The image and --json cannot share standard output.');
  const inputs = new BuildInputs(config);
  const warnings: string[] = [];
  const onWarning = (message: string) => (warnings.push(message), warn(message));
  try {
    const image = await buildImageFromIni(inputs.readIni(), {
      ...settings,
      fileName: config === '-' ? 'standard input' : config,
      open: (path) => inputs.openImage(path),
      onWarning,
    }).catch((error: unknown) => {
      throw asUsageError(error, ['bad-geometry', 'bad-setting']);
    });
    if (settings.ubiVersion !== 1)
      onWarning(`Linux attaches only UBI version 1, not ${settings.ubiVersion}.`);

    const progress = startProgress(`Building ${flags.output}`);
    await writeOutput(flags.output, { inputs: inputs.opened }, (output) =>
      image.writeTo((chunk, offset) => {
        progress.update(offset, image.size);
        return output.write(chunk);
      }),
    );
    progress.end();

    const { imageSequence } = settings;
    if (flags.json) printJson({ ...toJson(image), imageSequence, warnings });
    else if (flags.verbose) describe(image, imageSequence).forEach((line) => (toStdout ? note : print)(line));
  } finally {
    inputs.close();
  }
}
