import type { UbiError } from '@ubi/media';

/** Whether a salvage may get what a plain reader lost with this error. */
export const maySalvage = ({ code, reason }: UbiError): boolean =>
  ['EUCLEAN', 'EBADMSG'].includes(code) &&
  !['unknown-compressor', 'too-deep', 'vendor-format', 'bad-squashfs'].includes(reason);
