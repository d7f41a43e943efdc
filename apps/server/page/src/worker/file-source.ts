import type { ByteSource } from '@ubi/image';
import { blobSource } from '@ubi/image';
import { UbiError } from '@ubi/media';
import type { Job } from '../data/chip.ts';

export interface FileSource extends ByteSource {
  /** Hears how far into the file reading has come, and may stop it. */
  job: Job;
}

export function fileSource(file: Blob, job: Job = {}): FileSource {
  const slices = blobSource(file);
  const source: FileSource = {
    size: file.size,
    job,
    async read(position, into) {
      source.job.signal?.throwIfAborted();
      source.job.onProgress?.(position, file.size);
      try {
        await slices.read(position, into);
      } catch (cause) {
        const message =
          'The browser cannot read the file. It is a folder, or was changed or moved since you chose it.';
        throw new UbiError('EIO', 'unreadable-file', message, { cause });
      }
    },
  };
  return source;
}
