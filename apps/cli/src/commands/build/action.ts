import { warnOfData } from '@ubi/dump';
import { buildImageFromIni, type ByteSource, type ImageBuild } from '@ubi/image';
import { counted, printableName } from '@ubi/media';
import { asUsageError, UsageError } from '../../frame/failure.ts';
import { formatSize } from '../../frame/numbers.ts';
import { writeOutput } from '../../frame/output.ts';
import { note, print, printJson, warn, warningsGiven } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';
import { mtdNumber } from '../mkfs/options.ts';
import { BuildInputs } from './inputs.ts';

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

function readSettings(flags: Flags) {
  return {
    pebSize: mtdNumber('-p', flags.pebSize)!,
    pageSize: mtdNumber('-m', flags.minIoSize)!,
    subPageSize: mtdNumber('-s', flags.subPageSize),
    vidHeaderOffset: mtdNumber('-O', flags.vidHdrOffset),
    eraseCount: mtdNumber('-e', flags.eraseCounter),
    ubiVersion: mtdNumber('-x', flags.ubiVer) ?? 1,
    // Never 0, which would match the blocks of any other image.
    imageSequence: mtdNumber('-Q', flags.imageSeq) ?? 1 + Math.floor(Math.random() * 0x7fffffff),
  };
}

function describe({ layout, size, volumes }: ImageBuild, imageSequence: number): string[] {
  return [
    `${formatSize(size)} in ${size / layout.pebSize} blocks of ${formatSize(layout.pebSize)}, image sequence ${imageSequence}`,
    `VID header at ${layout.vidHeaderOffset}, data at ${layout.dataOffset}, ${layout.lebSize} bytes in a LEB`,
    ...volumes.map(
      ({ id, name, type, dataBytes, usedLebs, reservedLebs, autoresize, skipCheck }) =>
        `Volume ${id} "${printableName(name)}": ${type}, ${formatSize(dataBytes)} in ${usedLebs} of ${counted(reservedLebs, 'LEB')}` +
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

  try {
    const image = await buildImageFromIni(inputs.readIni(), {
      ...settings,
      fileName: config === '-' ? 'standard input' : config,
      open: (path) => inputs.openImage(path),
      makeRoot: async (request) =>
        (await import('./root.ts')).makeRoot(request, { inputs, output: flags.output }),
      async onVolume(volume, data, { lebSize, pageSize }) {
        const facts = { ...volume, lebSize: lebSize - volume.dataPad };
        for (const { message, reason } of await warnOfData(facts, data as ByteSource, {
          pageSizes: [pageSize],
        }))
          warn(message, reason);
      },
      onWarning: warn,
    }).catch((error: unknown) => {
      throw asUsageError(error, ['bad-geometry', 'bad-setting']);
    });
    if (settings.ubiVersion !== 1)
      warn(`Linux attaches only UBI version 1, not ${settings.ubiVersion}.`, 'ubi-version');

    const progress = startProgress(`Building ${flags.output}`);
    await writeOutput(flags.output, { inputs: inputs.opened }, (output) =>
      image.writeTo((chunk, offset) => {
        progress.update(offset, image.size);
        return output.write(chunk);
      }),
    );
    progress.end();

    const { imageSequence } = settings;
    if (flags.json) printJson({ ...toJson(image), imageSequence, ...warningsGiven() });
    else if (flags.verbose) describe(image, imageSequence).forEach((line) => (toStdout ? note : print)(line));
  } finally {
    inputs.close();
  }
}
