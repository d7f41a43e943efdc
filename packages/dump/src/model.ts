// What a new UBIFS must be like, to take the place of what a dump holds.
import { counted, printableName, UbiError, warned, type Warned, type Warning } from '@ubi/media';
import { bareImage, mkfsFlags, type LebSource, type Superblock } from '@ubi/ubifs';
import { contentOf } from './contents.ts';
import type { Dump } from './dump.ts';
import { theOnly } from './find-file-systems.ts';
import { warnOfContent } from './fit.ts';

export interface Model extends Warned {
  readonly geometry: Pick<Superblock, 'pageSize' | 'lebSize' | 'maxLebCount'>;
  /** The arguments of mkfs.ubifs that give its superblock. None for a volume that holds no UBIFS. */
  readonly mkfsFlags: readonly string[];
  /** If both it and the new one are authenticated: the only hash with which its device will mount. */
  readonly hashAlgorithm?: string;
  /** A warning if the volume is too small for a file system that needs this many LEBs. */
  readonly findMisfit?: (made: { readonly leastVolumeLebs: number }) => Warning | undefined;
}

export interface ModelOptions {
  readonly volume?: string | number;
  /** Whether the new file system will be encrypted, or authenticated. Its keys are its own. */
  readonly encrypted?: boolean;
  readonly authenticated?: boolean;
}

const VENDOR_COMPRESSION = {
  reason: 'vendor-compression',
  message:
    "That UBIFS is compressed in a vendor's own way. Its kernel may read the new one only if that is not compressed.",
};

async function likeUbifs(source: LebSource, superblock: Superblock, options: ModelOptions): Promise<Model> {
  const byVendor = await (await import('./readers.ts')).isVendorCompressed(source, superblock);
  const { pageSize, lebSize, maxLebCount } = superblock;
  const locks = (['encrypted', 'authenticated'] as const).filter(
    (lock) => superblock[lock] && !options[lock],
  );
  return {
    geometry: { pageSize, lebSize, maxLebCount },
    mkfsFlags: mkfsFlags(byVendor ? { ...superblock, compressor: 'none' } : superblock),
    ...(options.authenticated && superblock.authenticated && { hashAlgorithm: superblock.hashAlgorithm }),
    ...warned([
      ...locks.map((lock) => ({
        reason: `not-${lock}`,
        message: `That UBIFS is ${lock}; the new one will not be.`,
      })),
      byVendor && VENDOR_COMPRESSION,
    ]),
  };
}

async function pickVolume(dump: Dump, wanted: string | number | undefined) {
  try {
    const { image, volume } = theOnly(await dump.fileSystems({ volume: wanted }));
    return { image: image!, volume: image!.ubi.volume(volume!.id) };
  } catch (error) {
    if (wanted === undefined || !(error instanceof UbiError && error.reason === 'not-ubifs')) throw error;
    const image = await dump.image();
    return { image, volume: image.ubi.volume(wanted) };
  }
}

/** The geometry and flags of a dump's only UBIFS, or of the volume with this name or id. */
export async function findModel(dump: Dump, options: ModelOptions = {}): Promise<Model> {
  const bare = (await dump.describeBare())?.content;
  if (bare?.kind === 'ubifs' && options.volume === undefined)
    return likeUbifs(await bareImage((await dump.bytes())!), bare.superblock, options);
  // Opening any other says best what is wrong with it.
  if (bare) {
    await dump.fileSystem(options);
    throw new UbiError('EINVAL', 'not-ubifs', `No UBIFS found: this is ${bare.description}.`);
  }
  const { image, volume } = await pickVolume(dump, options.volume);
  const { lebSize, lebCount } = volume;
  const { name, autoresize } = volume.info();
  const quoted = `"${printableName(name)}"`;
  const tooSmall: Model['findMisfit'] = ({ leastVolumeLebs }) => {
    if (autoresize || leastVolumeLebs <= lebCount) return undefined;
    const message = `This needs a volume of ${leastVolumeLebs} LEBs, and ${quoted} has ${lebCount}.`;
    return { reason: 'volume-too-small', message };
  };

  const content = await contentOf(volume);
  if (content?.kind === 'ubifs' && content.superblock.lebSize === lebSize) {
    return { ...(await likeUbifs(volume, content.superblock, options)), findMisfit: tooSmall };
  }
  // UBI does not record its page size, but a UBIFS in another volume does.
  const { volumes, ...guessed } = await image.describe();
  const recorded = volumes.flatMap(({ content }) => (content?.kind === 'ubifs' ? content.superblock : []));
  const { pageSize } = recorded[0] ?? guessed;
  const why = warnOfContent(volume.info(), content)[0]?.message ?? `${quoted} holds no readable UBIFS.`;
  const message = `${why} Only its size is taken, and pages of ${counted(pageSize, 'byte')}: set \`pageSize\` if that is wrong.`;
  return {
    geometry: { pageSize, lebSize, maxLebCount: lebCount },
    mkfsFlags: [],
    findMisfit: tooSmall,
    ...warned([{ reason: 'geometry-only', message }]),
  };
}
