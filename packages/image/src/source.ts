import { UbiError } from '@ubi/media';
import type { MaybePromise } from '@ubi/mtd';
import { blobSource } from './blob-source.ts';
import type { ByteSource } from './byte-source.ts';

export type { ByteSource, ByteStore } from './byte-source.ts';

function bytesSource(bytes: Uint8Array): ByteSource {
  return {
    size: bytes.length,
    read: (position, into) => into.set(bytes.subarray(position, position + into.length)),
  };
}

function describeInput(input: unknown): string {
  if (typeof input === 'string') return 'a string. If that is a path, open the file first';
  if (typeof input !== 'object' || input === null)
    return input === null ? 'null' : `a value of type ${typeof input}`;
  if ('then' in input) return 'a promise. Await it first';
  return 'another kind of object';
}

/** Kinds are told by their members, since `instanceof` fails for what comes from another realm. */
export function toSource(input: ByteSource | Uint8Array | ArrayBuffer | Blob): ByteSource {
  if (ArrayBuffer.isView(input))
    return bytesSource(new Uint8Array(input.buffer, input.byteOffset, input.byteLength));
  if (/ArrayBuffer]$/.test(Object.prototype.toString.call(input)))
    return bytesSource(new Uint8Array(input as ArrayBuffer));
  const { size, read, slice } = Object(input) as Partial<ByteSource & Blob>;
  if (Number.isSafeInteger(size) && size! >= 0) {
    if (typeof read === 'function') return input as ByteSource;
    if (typeof slice === 'function') return blobSource(input as Blob);
  }
  const message = `Expected a Uint8Array, an ArrayBuffer, a Blob, or a ByteSource with a size and a read method, but got ${describeInput(input)}.`;
  throw new UbiError('EINVAL', 'bad-input', message);
}

/** Reads as flash would: what lies at or past `end` is erased. */
export function readPadded(
  source: ByteSource,
  position: number,
  into: Uint8Array,
  end = source.size,
): MaybePromise<void> {
  const present = end - position;
  if (present >= into.length) return source.read(position, into);
  into.fill(0xff, Math.max(present, 0));
  if (present > 0) return source.read(position, into.subarray(0, present));
}
