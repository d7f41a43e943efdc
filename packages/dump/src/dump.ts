import {
  Draft,
  draftFlash,
  openImage,
  openImages,
  searchHeaders,
  toSource,
  type ByteSource,
  type ImageInput,
  type OpenOptions,
} from '@ubi/image';
import { UbiError, warningsOf } from '@ubi/media';
import { recordedPageSize, type KeyOptions } from '@ubi/ubifs';
import {
  describeBare,
  findBare,
  findBareSquashfs,
  refuseAsBare,
  refuseVolumeOfBare,
  searchBare,
  windowOf,
  type BareDescription,
} from './bare.ts';
import { readerOf } from './contents.ts';
import type { FileSystem } from './file-system.ts';
import {
  findInImages,
  theOnly,
  type FileSystemChoice,
  type FoundFileSystem,
  type Warn,
} from './find-file-systems.ts';
import { dumpImage, type DumpImage } from './image.ts';
import { findPairing, unpaired } from './paired-blocks.ts';
import { infoWithEcc, throughEcc, type EccOptions, type Opened } from './raw/open.ts';
import type { UnwrapOptions, Wrapping } from './wrap/types.ts';
import { unwrapInPlace } from './wrap/unwrap.ts';

export interface DumpOptions extends OpenOptions, EccOptions, KeyOptions, Omit<UnwrapOptions, 'onProgress'> {
  /** Only this image of the file, from 0. */
  readonly image?: number;
  /** Hears, once each, why what `image`, `fileSystem` and `fileSystems` give may not be what was written. */
  readonly onWarning?: (message: string, reason: string) => void;
}

/** A file as users bring it. Each call looks at the file as it then is. */
export interface Dump {
  /** What it was taken out of, from the outside in. If there is any, it cannot be edited, but its `draft` can. */
  readonly wrappings: readonly Wrapping[];
  /** Whether the halves of each page lie in two neighbouring blocks, as on Allwinner's SPI NAND. */
  readonly hasPairedBlocks: boolean;
  /** Whether it is a file system with no UBI around it, such as mkfs.ubifs and mksquashfs write. */
  isBare(): Promise<boolean>;
  /** Where such a file system lies, and what it is. */
  describeBare(): Promise<BareDescription | undefined>;
  /** Its UBI images, damaged or not. Refuses a file that has none, and says what that is. */
  images(): Promise<DumpImage[]>;
  /** Its only image. */
  image(): Promise<DumpImage>;
  /** Each UBIFS, or if there is none each SquashFS. Opening one warns of what was left out. Refuses to give none. */
  fileSystems(options?: FileSystemChoice): Promise<FoundFileSystem[]>;
  /** Opens the only one of those. */
  fileSystem(options?: { readonly volume?: string | number }): Promise<FileSystem>;
  /** The part of the file that `offset` and `length` pick, less a header in front of a bare file system. A flash has none. */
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

/** What a file is, as far as the first thing in it shows. */
async function survey(file: ByteSource, options: OpenOptions) {
  const window = windowOf(file, options);
  const startsBare = await findBare(file, options).then(Boolean, (error: unknown) => {
    if (!(error instanceof UbiError)) throw error;
    return true;
  });
  if (!window || startsBare) return {};
  const first = await searchHeaders(window, 0, window.size).next();
  if (first.done) {
    const behindHeader = await searchBare(file, options);
    return behindHeader ? { behindHeader } : { squashfs: await findBareSquashfs(file, options) };
  }
  return { pairing: await findPairing(file, options.offset ?? 0, first.value) };
}

/** To be edited, `input` has to be a `ByteStore` or a writable `Mtd`, and not wrapped. */
export async function openDump(input: ImageInput, options: DumpOptions = {}): Promise<Dump> {
  if (isFlash(input)) return openUnwrapped(input, options);
  const { source, wrappings, warning } = await unwrapInPlace(toSource(input), options);
  if (warning) options.onWarning?.(warning.message, warning.reason);
  return openUnwrapped(source, options, wrappings);
}

export async function openUnwrapped(
  input: ImageInput,
  options: DumpOptions,
  wrappings: readonly Wrapping[] = [],
): Promise<Dump> {
  const { onWarning, keys, authKey, ...finding } = { pageSizeIn: recordedPageSize, ...options };
  const warn = onceEach(onWarning);
  const source = isFlash(input) ? input : toSource(input);
  const { behindHeader, squashfs, pairing } = isFlash(source) ? {} : await survey(source, finding);
  const skipped = behindHeader ? behindHeader.offset - (finding.offset ?? 0) : 0;
  const place = behindHeader
    ? { offset: behindHeader.offset, length: (finding.length ?? Infinity) - skipped }
    : finding;
  const asBare = async () => (isFlash(source) ? undefined : (squashfs ?? findBare(source, place)));

  const openInPages = throughEcc(pairing ? unpaired(source as ByteSource, pairing) : source, finding);
  const open: typeof openInPages = async (how) =>
    (await openInPages(how)).map((opened) => ({ ...opened, hasPairedBlocks: !!pairing }));
  const openAll = () => open((input, sizes) => openImages(input, { ...finding, ...sizes }));
  const openOne = async (overrides: DumpOptions = {}) =>
    (
      await open(async (input, sizes) => [await openImage(input, { ...finding, ...sizes, ...overrides })])
    )[0]!;
  // Smaller volumes can make a compact image pass for a whole flash, which these sizes would contradict.
  const rescan = (image: number) => () => openOne({ image, flashSize: undefined, chipSize: undefined });
  const numbered = (opened: Opened, index: number) => dumpImage(opened, index, rescan(index), dump.keys());

  const dump: Dump = {
    wrappings,
    hasPairedBlocks: !!pairing,

    isBare: async () => (await asBare()) !== undefined,

    describeBare: () => asBare().then((bare) => bare && describeBare(bare)),

    async images() {
      if (behindHeader) throw refuseAsBare(behindHeader);
      if (finding.image === undefined) return (await openAll()).map(numbered);
      return [numbered(await openOne(), finding.image)];
    },

    async image() {
      if (behindHeader) throw refuseAsBare(behindHeader);
      const opened = await openOne();
      if (onWarning) warningsOf(infoWithEcc(opened)).forEach(warn);
      return numbered(opened, finding.image ?? 0);
    },

    async fileSystems(choice = {}) {
      const bare = await asBare();
      if (!bare) return findInImages(await dump.images(), choice, warn, dump.keys());
      if (choice.volume !== undefined) throw refuseVolumeOfBare();
      return [{ folder: '', open: () => readerOf(bare.lebs, dump.keys(), warn) }];
    },

    fileSystem: async (choice) => theOnly(await dump.fileSystems(choice)).open(),

    bytes: () => Promise.resolve(isFlash(source) ? undefined : windowOf(source, place)),

    draft: () => openUnwrapped(isFlash(source) ? draftFlash(source) : new Draft(source), options),

    keys: () => ({ keys, authKey }),
  };
  return dump;
}
