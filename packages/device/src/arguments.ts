import { asBytes, UbiError } from '@ubi/media';

export interface ReadOptions {
  readonly offset?: number;
  /** By default all that is left, or as much as fits `into`. */
  readonly length?: number;
  /** Receives the bytes; the result is a view of it. */
  readonly into?: Uint8Array;
}

export interface StreamOptions extends Omit<ReadOptions, 'into'> {
  readonly signal?: AbortSignal;
  readonly onProgress?: (doneBytes: number, totalBytes: number) => void;
}

/** A volume table may claim any size, so one read allocates no more than this. */
const MAX_READ_BYTES = 2 ** 31;

export function checkRange(offset: number, length: number, size: number): void {
  if (
    Number.isInteger(offset) &&
    Number.isInteger(length) &&
    offset >= 0 &&
    length >= 0 &&
    offset + length <= size
  )
    return;
  throw new UbiError(
    'EINVAL',
    'out-of-range',
    `${length} bytes at offset ${offset} do not lie within ${size}.`,
  );
}

export function prepareRead(options: ReadOptions, size: number): Uint8Array {
  checkIsObject(options, '{ offset, length }');
  const { offset = 0, length } = options;
  const into = options.into && asBytes(options.into);
  const wanted = length ?? Math.min(into?.length ?? Infinity, Math.max(0, size - offset));
  checkRange(offset, wanted, size);
  if (!into && wanted > MAX_READ_BYTES) {
    throw new UbiError('ENOMEM', 'too-large', `${wanted} bytes are too many for one read: stream them.`);
  }
  if (!into) return new Uint8Array(wanted);
  checkRange(0, wanted, into.length);
  return wanted === into.length ? into : into.subarray(0, wanted);
}

/** A number in their place would read as no options at all, and so as offset 0. */
export function checkIsObject(options: object, example: string): void {
  if (typeof options === 'object' && options !== null) return;
  throw new UbiError('EINVAL', 'bad-option', `Give an object such as ${example}, not ${String(options)}.`);
}
