import type { Warned } from '@ubi/media';
import type { HashAlgorithm } from '../format/authentication.ts';
import type { Timestamp } from '../format/inode.ts';
import type { KeyHash } from '../format/key.ts';
import type { Superblock } from '../format/superblock.ts';
import type { KeyOptions } from '../keys.ts';
import type { BlockCompressor, Compression } from './compressor.ts';
import type { DeviceRow } from './sources/device-table.ts';

/** The options of mkfs.ubifs, with its defaults. */
export interface FormatOptions {
  /** `-m` */
  readonly pageSize: number;
  /** `-e` */
  readonly lebSize: number;
  /** `-c`: how far the file system can grow. */
  readonly maxLebCount: number;
  /** `-x`. By default `lzo`. */
  readonly compression?: Compression;
  /** `-X`. By default 20. */
  readonly favorPercent?: number;
  /** `-j`. By default an eighth of the file system, from 4 LEBs up to 8 MiB. */
  readonly journalBytes?: number;
  /** `-R`: room for files that only root may use. */
  readonly reservedBytes?: number;
  /** `-f`. By default 8. */
  readonly fanout?: number;
  /** `-k`. By default `r5`. */
  readonly keyHash?: KeyHash;
  /** `-l`. By default, two more than the journal needs. */
  readonly logLebs?: number;
  /** `-p`. By default 1. */
  readonly orphanLebs?: number;
  /** `-F`: has Linux rewrite the free space at the first mount, for flashers that program empty pages. */
  readonly spaceFixup?: boolean;
  /** `--hash-algo`, with `authKey`. By default `sha256`. */
  readonly hashAlgorithm?: HashAlgorithm;
}

/** With one key in `keys`, all is encrypted from the root down, and by default not compressed. */
export interface EncryptionOptions extends Pick<KeyOptions, 'keys'> {
  /** `-C`. By default `AES-256-XTS`. */
  readonly cipher?: 'AES-256-XTS' | 'AES-128-CBC' | 'Adiantum';
  /** By default 1, the only one that mkfs.ubifs writes. 2 needs Linux 5.4. */
  readonly policyVersion?: 1 | 2;
  /** `-P`: names are filled up to a multiple of this. By default 4. */
  readonly padding?: 4 | 8 | 16 | 32;
  /** `-b`: the 16 hex digits by which policy v1 names its key. By default a hash of the key. */
  readonly keyDescriptor?: string;
  /** For Adiantum: all files share one key. */
  readonly directKey?: boolean;
}

export interface MakeOptions extends FormatOptions, KeyOptions, EncryptionOptions {
  /** `-U`: gives everything to root. */
  readonly squashOwners?: boolean;
  /** `-D`, from `parseDeviceTable`. Its owners count even with `squashOwners`. */
  readonly deviceTable?: readonly DeviceRow[];
  /** `-a`: gives each file and folder its inode number as the attribute `user.image-inode-number`. */
  readonly inodeAttribute?: boolean;
  /** By default it derives from the content. */
  readonly uuid?: string;
  /** Later times become this one, and so do those that no entry gives, which are otherwise 1970. */
  readonly latestTime?: Timestamp;
  /** By default, blocks are compressed on the calling thread. */
  readonly compressor?: BlockCompressor;
  readonly signal?: AbortSignal;
  /** Bytes of content. The total counts the files whose size is known beforehand. */
  readonly onProgress?: (doneBytes: number, totalBytes: number) => void;
}

/**
 * Where an image goes. It gets each LEB once, whole: the main area in order, and then the LEBs before it,
 * since those describe the rest. The superblock is last, so an output that was cut short is no UBIFS.
 */
export interface ByteSink {
  /** `bytes` is reused once the call has finished. */
  write(position: number, bytes: Uint8Array): void | PromiseLike<void>;
}

export interface MadeUbifs extends Warned {
  readonly superblock: Superblock;
  /** The size of the image. */
  readonly bytes: number;
  /** The smallest volume from which Linux mounts it. May be more than the image has. */
  readonly leastVolumeLebs: number;
  /** The smallest in which Linux also has room for a new file. */
  readonly writableVolumeLebs: number;
}
