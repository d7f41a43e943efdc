import {
  Draft,
  draftFlash,
  openImage,
  openImages,
  toSource,
  type ByteSource,
  type ImageInput,
  type OpenOptions,
} from '@ubi/image';
import { UbiError, warningsOf } from '@ubi/media';
import { recordedPageSize, type KeyOptions } from '@ubi/ubifs';
import { findBare, windowOf } from './bare.ts';
import { readerOf } from './contents.ts';
import type { FileSystem } from './file-system.ts';
import { findInImages, theOnly, type FoundFileSystem, type Warn } from './find-file-systems.ts';
import { dumpImage, type DumpImage } from './image.ts';
import { infoWithEcc, throughEcc, type EccOptions, type Opened } from './raw/open.ts';

export interface DumpOptions extends OpenOptions, EccOptions, KeyOptions {
  /** Only this image of the file, from 0. */
  readonly image?: number;
  /** Hears, once each, why what `image`, `fileSystem` and `fileSystems` give may not be what was written. */
  readonly onWarning?: (message: string, reason: string) => void;
}

/** A file as users bring it. Each call looks at the file as it then is. */
export interface Dump {
  /** Whether it is a file system with no UBI around it, such as mkfs.ubifs writes. */
  isBare(): Promise<boolean>;
  /** Its UBI images, damaged or not. Refuses a file that has none, and says what that is. */
  images(): Promise<DumpImage[]>;
  /** Its only image. */
  image(): Promise<DumpImage>;
  /** Its file systems, or those in volumes of this name or id. Refuses to give none. */
  fileSystems(options?: { readonly volume?: string | number }): Promise<FoundFileSystem[]>;
  /** Opens the only one of those. */
  fileSystem(options?: { readonly volume?: string | number }): Promise<FileSystem>;
  /** The part of the file that `offset` and `length` pick. A flash has none. */
  bytes(): Promise<ByteSource | undefined>;
  /** The same dump, with whatever is done to it kept in memory. */
  draft(): Promise<Dump>;
  /** The keys that it was opened with. A call, so that no log of the dump shows them. */
  keys(): KeyOptions;
}

const isFlash = (input: ImageInput): input is Extract<ImageInput, { geometry: unknown }> =>
  'geometry' in Object(input);

function onceEach(onWarning: DumpOptions['onWarning']): Warn {
  const told = new Set<string>();
  return ({ message, reason }) => {
    if (!told.has(message)) onWarning?.(message, reason);
    told.add(message);
  };
}

/** To be edited, `input` has to be a `ByteStore` or a writable `Mtd`. */
export async function openDump(input: ImageInput, options: DumpOptions = {}): Promise<Dump> {
  const { onWarning, keys, authKey, ...finding } = { pageSizeIn: recordedPageSize, ...options };
  const warn = onceEach(onWarning);
  const source = isFlash(input) ? input : toSource(input);
  const asBare = async () => (isFlash(source) ? undefined : findBare(source, finding));

  const open = throughEcc(source, finding);
  const openAll = () => open((input, sizes) => openImages(input, { ...finding, ...sizes }));
  const openOne = async (overrides: DumpOptions = {}) =>
    (
      await open(async (input, sizes) => [await openImage(input, { ...finding, ...sizes, ...overrides })])
    )[0]!;
  // Smaller volumes can make a compact image pass for a whole flash, which these sizes would contradict.
  const rescan = (image: number) => () => openOne({ image, flashSize: undefined, chipSize: undefined });
  const numbered = (opened: Opened, index: number) => dumpImage(opened, index, rescan(index), dump.keys());

  const dump: Dump = {
    isBare: async () => (await asBare()) !== undefined,

    images: async () =>
      finding.image === undefined
        ? (await openAll()).map(numbered)
        : [numbered(await openOne(), finding.image)],

    async image() {
      const opened = await openOne();
      if (onWarning) warningsOf(infoWithEcc(opened)).forEach(warn);
      return numbered(opened, finding.image ?? 0);
    },

    async fileSystems({ volume } = {}) {
      const bare = await asBare();
      if (!bare) return findInImages(await dump.images(), volume, warn, dump.keys());
      if (volume === undefined) return [{ folder: '', open: () => readerOf(bare, dump.keys(), warn) }];
      const message = 'This is a bare UBIFS image: it has no volumes to pick from.';
      throw new UbiError('EINVAL', 'bare-file-system', message);
    },

    fileSystem: async (choice) => theOnly(await dump.fileSystems(choice)).open(),

    bytes: () => Promise.resolve(isFlash(source) ? undefined : windowOf(source, finding)),

    draft: () => openDump(isFlash(source) ? draftFlash(source) : new Draft(source), options),

    keys: () => ({ keys, authKey }),
  };
  return dump;
}
