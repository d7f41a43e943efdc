import type { VolumeInfo } from '@ubi/image';
import type { Content } from '@ubi/ubifs';

export interface VolumeDescription extends VolumeInfo {
  /** Unknown if the volume cannot be read. */
  readonly content?: Content;
  /** Whether it holds a file system that `openFileSystem` has a reader for. That may still be damaged. */
  readonly hasFiles: boolean;
}
