// Finds the UBIFS that a command means: a bare image, or volumes of a dump.
import { extractVolumes, type ImageVolume } from '@ubi/image';
import { printableName, UbiError } from '@ubi/media';
import { bareImage, openUbifs, type LebSource, type Ubifs } from '@ubi/ubifs';
import { UsageError } from '../frame/failure.ts';
import { warnOnce, withImages, withInput, type ImageFlags, type Input, type Numbered } from './image.ts';
import { withContents, type WithContent } from './contents.ts';
import { reportLoss } from '../show/losses.ts';

export interface VolumeFlags extends ImageFlags {
  readonly volume?: string;
}

export interface FoundFileSystem {
  /** A safe name for its folder, unlike any other's. */
  readonly folder: string;
  /** The flags that pick it. */
  readonly choice: string;
  readonly open: () => Promise<Ubifs>;
}

interface Candidate extends Numbered {
  readonly about: WithContent;
}

const holdsUbifs = ({ about }: Candidate) => /ubifs$/.test(about.content?.kind ?? '');
const describe = ({ about }: Candidate) =>
  `"${printableName(about.name)}" ${about.content ? `holds ${about.content.description}` : 'is damaged'}`;

async function asBareImage(input: Input, { offset = 0, length = Infinity }: ImageFlags) {
  if ('geometry' in input) return undefined;
  try {
    const size = Math.max(Math.min(input.size - offset, length), 0);
    return await bareImage({ size, read: (position, into) => input.read(offset + position, into) });
  } catch (error) {
    if (error instanceof UbiError && error.reason === 'not-ubifs') return undefined;
    throw error;
  }
}

async function listVolumes(images: Numbered[]): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const { image, index } of images) {
    const { volumes, warnings, unreadable } = await withContents(image);
    warnings.forEach(warnOnce);
    if (!unreadable) candidates.push(...volumes.map((about) => ({ image, index, about })));
    else if (images.length > 1) warnOnce(`Image ${index} cannot be read. ${unreadable}`);
    else throw new UbiError('EINVAL', 'unreadable-image', `${unreadable} See "ubi extract --salvage".`);
  }
  return candidates;
}

function choose(all: Candidate[], wanted: string | undefined): Candidate[] {
  const spellings = [
    all.filter(({ about }) => about.name === wanted),
    all.filter(({ about }) => printableName(about.name) === wanted),
    all.filter(({ about }) => `${about.id}` === wanted),
  ];
  const named = spellings.find((matches) => matches.length > 0) ?? [];
  const asked = wanted === undefined ? all : named;
  const list = (candidates: Candidate[]) => candidates.map(describe).join('; ') || 'there are no volumes';
  if (wanted !== undefined && asked.length === 0) {
    throw new UbiError(
      'ENODEV',
      'no-such-volume',
      `There is no volume "${printableName(wanted)}": ${list(all)}.`,
    );
  }
  // One that cannot be read may well be a UBIFS.
  for (const { about } of asked) if (about.damage) warnOnce(about.damage);
  if (asked.some(holdsUbifs)) return asked.filter(holdsUbifs);
  throw new UbiError(
    'EINVAL',
    'not-ubifs',
    `No UBIFS found: ${list(asked)}. "ubi extract" saves volumes as files.`,
  );
}

async function openVolume(volume: ImageVolume): Promise<Ubifs> {
  (await volume.warnings()).forEach(warnOnce);
  const fs = await openUbifs(volume);
  const { name, lebSize, reservedLebs } = volume.info();
  const made = fs.superblock;
  const unmountable = (why: string) =>
    warnOnce(`Linux would not mount "${printableName(name)}": its UBIFS ${why}.`);
  if (made.lebSize !== lebSize) unmountable(`is for LEBs of ${made.lebSize} bytes, not ${lebSize}`);
  else if (made.lebCount > reservedLebs)
    unmountable(`has ${made.lebCount} LEBs, and the volume ${reservedLebs}`);
  return fs;
}

/** Gives `use` at least one: all that the flags leave. */
export async function withFileSystems(
  file: string,
  flags: VolumeFlags,
  use: (found: FoundFileSystem[]) => Promise<void>,
): Promise<void> {
  const wasBare = await withInput(file, flags, async (input) => {
    const bare: LebSource | undefined = await asBareImage(input, flags);
    if (!bare) return false;
    if (flags.volume !== undefined)
      throw new UsageError(`${file} is a bare UBIFS image: it has no volumes to pick from.`);
    await use([{ folder: '', choice: '', open: () => openUbifs(bare) }]);
    return true;
  });
  if (wasBare) return;
  await withImages(file, flags, async (images) => {
    const found = choose(await listVolumes(images), flags.volume).map(({ image, index, about }) => {
      const { fileName } = extractVolumes(image).find(({ id }) => id === about.id)!;
      const several = images.length > 1;
      return {
        folder: several ? `${index}-${fileName}` : fileName,
        choice: `${several ? `--image ${index} ` : ''}--volume ${printableName(about.name)}`,
        open: () => openVolume(image.volume(about.id)),
      };
    });
    await use(found);
  });
}

export function withOneFileSystem(file: string, flags: VolumeFlags, use: (fs: Ubifs) => Promise<void>) {
  return withFileSystems(file, flags, async (found) => {
    if (found.length > 1) {
      throw new UsageError(
        `Several volumes hold a UBIFS. Pick one: ${found.map(({ choice }) => choice).join(', ')}.`,
      );
    }
    const fs = await found[0]!.open();
    for (const error of fs.damage) reportLoss('', error);
    await use(fs);
  });
}
