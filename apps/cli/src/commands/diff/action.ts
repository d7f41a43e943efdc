import { diffDumps, type Difference, type FieldDifference } from '@ubi/dump/files';
import { printableName } from '@ubi/media';
import type { VolumeFlags } from '../../flags/image-flags.ts';
import { note, printData, printJson, warningsGiven, warnOfAll } from '../../frame/print.ts';
import { withDump } from '../../open/dump.ts';
import { changeLine } from '../../show/paths.ts';

const LONGEST_VALUE = 72;

function nameOf({ image, volume, path }: Pick<Difference, 'image' | 'volume' | 'path'>): string {
  const inVolume =
    volume === undefined ? path! : path === undefined ? `volume ${volume}` : `${volume}:${path}`;
  return image === undefined ? inVolume : `image ${image}, ${inVolume}`;
}

function describeField({ field, from, to }: FieldDifference): string {
  const shown = (value = 'none') =>
    value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}...` : value;
  return (from ?? to) === undefined ? field : `${field} ${shown(from)} -> ${shown(to)}`;
}

export async function run(a: string, b: string, flags: VolumeFlags & { json?: boolean }): Promise<void> {
  const { differences, losses, ...warnings } = await withDump(a, flags, (first) =>
    withDump(b, flags, (second) => diffDumps(first, second, flags)),
  );
  warnOfAll(warnings);
  for (const loss of losses) note(`not compared: ${loss.message}`, printableName(nameOf(loss)));
  if (differences.length + losses.length > 0) process.exitCode = 1;
  if (flags.json) return printJson({ differences, losses, ...warningsGiven() });
  for (const difference of differences)
    printData(changeLine(difference.change, nameOf(difference), difference.fields.map(describeField)));
}
