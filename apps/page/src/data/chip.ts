// All that the views know of where their data comes from: a worker or the server.
import type { BlockFlips, EccInfo, KeyOptions, Listing } from '@ubi/dump';
import type { BlockStateName, CheckReport, ImageInfo, OpenOptions, VolumeInfo } from '@ubi/image';
import type { VolumeType } from '@ubi/media';

export interface Job {
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
}

/** What the user says of a file, where what is found or assumed is wrong. */
export type Settings = Omit<OpenOptions, keyof Job | 'forceScan'> & {
  /** The server attaches one image of a file. In a worker, all are open. */
  readonly image?: number;
  /** The name of a page layout, a layout, or "none". */
  readonly ecc?: string | EccInfo['layout'];
  /** Which file of an archive. */
  readonly member?: string;
} & KeyOptions;

export interface Volume extends VolumeInfo {
  readonly content?: { readonly kind: string; readonly description: string };
  readonly hasFiles?: boolean;
}

/** Columns, indexed by block number. A value is null where its header is not valid. */
export interface BlockMap {
  readonly state: readonly BlockStateName[];
  readonly eraseCount: readonly (number | null)[];
  readonly volumeId: readonly (number | null)[];
  readonly leb: readonly (number | null)[];
}

/** What is known of any chip, with UBI or without. */
interface Basics {
  /** Why it cannot be edited. */
  readonly readOnlyReason?: string;
  /** The edits that can be undone, oldest first, in words. */
  readonly changes: readonly string[];
  /** Two overviews with the same revision have the same files. The server gives none. */
  readonly revision?: number;
}

export interface Overview extends Basics {
  readonly info: ImageInfo & { readonly ecc?: EccInfo };
  readonly volumes: readonly Volume[];
  readonly blocks: BlockMap;
  /** Why only files can be edited. */
  readonly fixedVolumesReason?: string;
}

/** A file system with no UBI around it has no `info`. */
export type Contents = Overview | (Basics & { readonly info?: undefined });

export interface Report extends Omit<CheckReport, 'linuxAttaches'> {
  readonly linuxAttaches?: boolean;
  readonly fileSystems: readonly { readonly verdict?: string }[];
}

export type Entry = Listing['entries'][number];

export interface Folder extends Listing {
  /** Why the files may not be what was written, or what Linux would mount. */
  readonly warnings: readonly string[];
  /** What a rescue says of entries, by name. */
  readonly notes?: ReadonlyMap<string, string>;
}

/** The files as Linux would show them, all that a salvage gets, or those that were deleted or replaced. */
export const TREES = ['current', 'salvaged', 'deleted'] as const;
export type Tree = (typeof TREES)[number];

export interface FileSystemName {
  /** In the current tree, the id of its volume. */
  readonly id: number;
  /** Empty if it has no UBI around it. */
  readonly name: string;
}

export interface Place {
  readonly tree: Tree;
  /** As in `FileSystemName`. */
  readonly id: number;
  /** The names from the root down. */
  readonly path: readonly string[];
}

export type VolumeEdit =
  | {
      readonly type: 'add';
      readonly name: string;
      readonly volumeType: VolumeType;
      readonly lebs: number;
      readonly data?: Blob;
    }
  | { readonly type: 'replace'; readonly volumeId: number; readonly data: Blob }
  | { readonly type: 'resize'; readonly volumeId: number; readonly lebs: number; readonly force: boolean }
  | { readonly type: 'rename'; readonly volumeId: number; readonly name: string }
  | { readonly type: 'remove'; readonly volumeId: number };

/** A file or, with no `data`, a folder. `path` counts from the folder that it is dropped on. */
export interface Upload {
  readonly path: readonly string[];
  readonly data?: Blob;
}

export type FileAction =
  | { readonly type: 'write' | 'create'; readonly data: Blob }
  | { readonly type: 'upload'; readonly uploads: readonly Upload[] }
  | { readonly type: 'mkdir' | 'delete' }
  | { readonly type: 'link'; readonly target: string }
  | { readonly type: 'move'; readonly to: string }
  /** As chmod and chown take them. */
  | { readonly type: 'access'; readonly mode?: string; readonly owner?: string; readonly recursive: boolean };

export type FileEdit = FileAction & { readonly place: Place };
export type Edit = VolumeEdit | FileEdit;

export interface Range {
  readonly offset: number;
  readonly length: number;
}

export interface Chip {
  overview(): Promise<Contents>;
  readBlock(block: number): Promise<Uint8Array>;
  check(job: Job): Promise<Report>;
  fileSystems(tree: Tree, job: Job): Promise<FileSystemName[]>;
  list(folder: Place, job: Job): Promise<Folder>;
  /** Follows links. */
  isFolder(place: Place): Promise<boolean>;
  readFile(file: Place, range: Range, job: Job): Promise<Blob>;
  /** As tar. */
  archive(folder: Place, job: Job): Promise<Download>;
  readVolume(volumeId: number, job: Job): Promise<Download>;
  readVolumePart(volumeId: number, range: Range): Promise<Blob>;
  /** Returns what the user must know before the image goes to a device. */
  edit(edit: Edit, job: Job): Promise<readonly string[]>;
  /** The whole file with its edits, fit to flash. */
  save(job: Job): Promise<Saved>;
}

export interface Download {
  readonly blob: Blob;
  readonly warnings: readonly string[];
}

export interface Saved extends Download {
  /** How many flipped bits of a raw dump it is rid of. */
  readonly flips: number;
}

/** A chip in the worker, where all of `@ubi/dump` is at hand. */
export interface LocalChip extends Chip {
  /** By block. Empty unless it is a raw dump whose code is known. */
  flips(job: Job): Promise<BlockFlips[]>;
  /** Every file system as one tar, with a folder for each. */
  archiveAll(tree: Tree, job: Job): Promise<Download>;
  /** Why no edit of this volume's files would be let through. */
  findFileRefusal(volumeId: number): Promise<string | undefined>;
  /** Drops all but the first `kept` changes. */
  undo(kept: number, job: Job): Promise<void>;
}

export type Opened =
  /** Where each image starts, and the name of the file once it is unpacked. */
  | { readonly state: 'open'; readonly offsets: readonly number[]; readonly plainName: string }
  /** It is an archive with several dumps. */
  | { readonly state: 'choose'; readonly members: readonly string[] };

/** A file in the browser, whose edits stay in memory until it is saved. */
export interface FileChip extends LocalChip {
  open(file: File, settings: Settings, job: Job): Promise<Opened>;
  pick(image: number): Promise<void>;
  setKeys(keys: KeyOptions, job: Job): Promise<void>;
}

export interface DemoState {
  readonly powered: boolean;
  readonly levelling: boolean;
  readonly changes: number;
  readonly moveCount: number;
  /** What wear levelling did in the last step. */
  readonly moves: readonly { readonly from: number; readonly volumeId?: number; readonly leb?: number }[];
  /** What happened last, in words. */
  readonly story: string;
}

export interface DemoChip extends LocalChip {
  start(): Promise<DemoState>;
  step(changes: number): Promise<DemoState>;
  setLevelling(on: boolean): Promise<DemoState>;
  pullPlug(): Promise<DemoState>;
  powerOn(): Promise<DemoState>;
  /** As a chip programmer would read it: with spare bytes and flips. */
  readRaw(): Promise<Blob>;
}

export type Session = { readonly name: string; close(): void } & (
  | ({ readonly kind: 'file'; readonly chip: FileChip } & Extract<Opened, { state: 'open' }>)
  | { readonly kind: 'demo'; readonly chip: DemoChip; readonly first: DemoState }
  /** `watch` tells of changes that others make, until its signal is aborted. */
  | {
      readonly kind: 'server';
      readonly chip: Chip;
      readonly number: number;
      readonly copy: (job: Job) => Promise<Blob>;
      watch(onChange: () => void, signal: AbortSignal): void;
    }
);

/** Starts a session, with progress under its name, and shows it if there is one. */
export type Open = (name: string, start: (job: Job) => Promise<Session | undefined>) => void;

export const pathOf = ({ path }: Pick<Place, 'path'>) => `/${path.join('/')}`;
export const below = (place: Place, ...names: readonly string[]): Place => ({
  ...place,
  path: [...place.path, ...names],
});
