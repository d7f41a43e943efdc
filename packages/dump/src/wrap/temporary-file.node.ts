import { UbiError } from '@ubi/media';
import { TemporaryFile } from '@ubi/ubifs/node';
import type { Scratch } from './types.ts';

/**
 * A `Scratch` in the system's temporary folder, made when it is first written to. It has no name there, so the end
 * of the process gives its room back, as `close` does.
 */
export function temporaryFile(): Scratch & { close(): void } {
  let file: TemporaryFile | undefined;
  let isClosed = false;

  function opened(): TemporaryFile {
    if (isClosed) throw new UbiError('EBADF', 'closed', 'The temporary file was closed.');
    return (file ??= new TemporaryFile());
  }

  return {
    read: (position, into) => opened().read(position, into),
    write: (position, data) => opened().write(position, data),
    close() {
      file?.close();
      isClosed = true;
    },
  };
}
