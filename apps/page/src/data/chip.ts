// All that the views know of where their data comes from: a worker or the server.
import type { Listing } from '@ubi/dump';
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
};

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

export interface Overview {
  readonly info: ImageInfo;
  readonly volumes: readonly Volume[];
  readonly blocks: BlockMap;
  /** Why it cannot be edited. */
  readonly readOnlyReason?: string;
}

export type Entry = Listing['entries'][number];

export interface Folder extends Listing {
  /** Why the files may not be what was written, or what Linux would mount. */
  readonly warnings: readonly string[];
}

export interface Place {
  readonly volumeId: number;
  /** The names from the root down. */
  readonly path: readonly string[];
}

export type Edit =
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

export interface Chip {
  overview(): Promise<Overview>;
  readBlock(block: number): Promise<Uint8Array>;
  check(job: Job): Promise<CheckReport>;
  list(folder: Place): Promise<Folder>;
  /** The first `length` bytes. */
  readFile(file: Place, length: number, job: Job): Promise<Blob>;
  readVolume(volumeId: number, job: Job): Promise<Download>;
  /** Returns what the user must know before the image goes to a device. */
  edit(edit: Edit, job: Job): Promise<readonly string[]>;
  /** The whole file, with its edits. */
  save(job: Job): Promise<Blob>;
}

export interface Download {
  readonly blob: Blob;
  readonly warnings: readonly string[];
}

/** A file in the browser, whose edits stay in memory until it is saved. */
export interface FileChip extends Chip {
  /** Returns where each of its images starts. A bare file system has none, and only `list` and `readFile` work. */
  open(file: Blob, settings: Settings, job: Job): Promise<number[]>;
  pick(image: number): Promise<void>;
  undo(job: Job): Promise<void>;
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

export interface DemoChip extends Chip {
  start(): Promise<DemoState>;
  step(changes: number): Promise<DemoState>;
  setLevelling(on: boolean): Promise<DemoState>;
  pullPlug(): Promise<DemoState>;
  powerOn(): Promise<DemoState>;
}

export type Session = { readonly name: string; close(): void } & (
  | { readonly kind: 'file'; readonly chip: FileChip; readonly offsets: readonly number[] }
  | { readonly kind: 'demo'; readonly chip: DemoChip; readonly first: DemoState }
  /** `watch` tells of changes that others make, until its signal is aborted. */
  | { readonly kind: 'server'; readonly chip: Chip; watch(onChange: () => void, signal: AbortSignal): void }
);

/** Starts a session, with progress under its name, and shows it. */
export type Open = (name: string, start: (job: Job) => Promise<Session>) => void;
