// Which of a dump's volumes are meant when files are asked for.
import { extractVolumes } from '@ubi/image';
import { printableName, UbiError, warningsOf, type Warning } from '@ubi/media';
import type { KeyOptions } from '@ubi/ubifs';
import { isUbifs } from './content-kinds.ts';
import { readerOf, warningsOfReading } from './contents.ts';
import type { VolumeDescription } from './volume-description.ts';
import type { FileSystem } from './file-system.ts';
import type { DumpImage } from './image.ts';

export interface FoundFileSystem {
  /** Where it lies. A bare file system has neither. */
  readonly image?: DumpImage;
  readonly volume?: VolumeDescription;
  /** A name for its folder that is safe on any system, and unlike the others'. Empty if it is bare. */
  readonly folder: string;
  readonly open: () => Promise<FileSystem>;
}

export interface FileSystemChoice {
  /** Only those in volumes of this name or id. */
  readonly volume?: string | number;
  /** Those in SquashFS too, where there is a UBIFS. */
  readonly all?: boolean;
}

export type Warn = (warning: Warning) => void;

interface Candidate {
  readonly image: DumpImage;
  readonly volume: VolumeDescription;
}

async function listVolumes(images: readonly DumpImage[], warn: Warn): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const image of images) {
    const { volumes, unreadable, ...info } = await image.describe();
    warningsOf(info).forEach(warn);
    const reason = 'unreadable-image';
    if (!unreadable) candidates.push(...volumes.map((volume) => ({ image, volume })));
    else if (images.length > 1)
      warn({ reason, message: `Image ${image.index} cannot be read. ${unreadable}` });
    else throw new UbiError('EINVAL', reason, `${unreadable} See \`salvageVolumes\`.`);
  }
  return candidates;
}

function list(candidates: Candidate[]): string {
  const phrases = candidates.map(
    ({ volume: { name, content } }) =>
      `"${printableName(name)}" ${content ? `holds ${content.description}` : 'is damaged'}`,
  );
  return phrases.join('; ') || 'there are no volumes';
}

/** A name in any image counts before an id in any. */
function named(all: Candidate[], wanted: string | number): Candidate[] {
  const matches = [
    all.filter(({ volume }) => volume.name === wanted),
    all.filter(({ volume }) => printableName(volume.name) === wanted),
    all.filter(({ volume }) => `${volume.id}` === `${wanted}`),
  ].find(({ length }) => length > 0);
  if (matches) return matches;
  const message = `There is no volume "${printableName(`${wanted}`)}": ${list(all)}.`;
  throw new UbiError('ENODEV', 'no-such-volume', message);
}

/** The volumes of this name or id. At least one. */
export async function findVolumes(
  images: readonly DumpImage[],
  wanted: string | number,
): Promise<Candidate[]> {
  return named(await listVolumes(images, () => {}), wanted);
}

/** The options that pick a volume. */
function choiceOf({ image, volume }: Candidate, severalImages: boolean): string {
  const name = /^[\w.+-]+$/.test(volume.name) ? volume.name : `"${printableName(volume.name)}"`;
  return `${severalImages ? `\`image\` ${image.index} ` : ''}\`volume\` ${name}`;
}

/** For a volume that is passed over though it holds a file system. */
export function warnOfLeftOut(candidate: Candidate, severalImages: boolean): Warning[] {
  const { name, content, hasFiles } = candidate.volume;
  if (content?.kind !== 'squashfs' && content?.kind !== 'ext') return [];
  const what = `Left out "${printableName(name)}", which holds ${printableName(content.description)}.`;
  const advice = hasFiles ? `${choiceOf(candidate, severalImages)} reads it.` : '`extractVolumes` saves it.';
  return [{ reason: hasFiles ? 'left-out' : 'no-reader', message: `${what} ${advice}` }];
}

/** At least one. */
export async function findInImages(
  images: readonly DumpImage[],
  { volume: wanted, all: wantsAll }: FileSystemChoice,
  warn: Warn,
  keys: KeyOptions,
): Promise<FoundFileSystem[]> {
  const all = await listVolumes(images, warn);
  const asked = wanted === undefined ? all : named(all, wanted);
  // One that cannot be read may well hold files.
  for (const { volume } of asked)
    if (volume.damage) warn({ reason: 'damaged-volume', message: volume.damage });
  const readable = asked.filter(({ volume }) => volume.hasFiles);
  const inUbifs = readable.filter(({ volume }) => isUbifs(volume.content));
  const found = wantsAll || inUbifs.length === 0 ? readable : inUbifs;
  const leftOut = asked.flatMap((other) =>
    found.includes(other) ? [] : warnOfLeftOut(other, images.length > 1),
  );
  if (found.length === 0) {
    const message = `No UBIFS found: ${list(asked)}. \`extractVolumes\` saves volumes as files.`;
    throw new UbiError('EINVAL', 'not-ubifs', message);
  }
  return found.map(({ image, volume }) => {
    const { fileName } = extractVolumes(image.ubi).find(({ id }) => id === volume.id)!;
    async function open() {
      const source = image.ubi.volume(volume.id);
      leftOut.forEach(warn);
      // First, since they may explain why it does not open.
      (await warningsOfReading(source)).forEach(warn);
      const prefix = found.length > 1 ? `Volume "${printableName(volume.name)}": ` : '';
      return readerOf(source, keys, ({ reason, message }) => warn({ reason, message: prefix + message }));
    }
    return { image, volume, folder: images.length > 1 ? `${image.index}-${fileName}` : fileName, open };
  });
}

/** Refuses several, and says how to pick each. */
export function theOnly(found: readonly FoundFileSystem[]): FoundFileSystem {
  if (found.length === 1) return found[0]!;
  const severalImages = found.some(({ image }) => image !== found[0]!.image);
  const choices = found.map((one) => choiceOf(one as Candidate, severalImages));
  const what = found.every(({ volume }) => isUbifs(volume!.content)) ? 'a UBIFS' : 'files';
  const message = `Several volumes hold ${what}. Pick one: ${choices.join(', ')}.`;
  throw new UbiError('EINVAL', 'several-file-systems', message);
}
