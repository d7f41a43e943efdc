import { UbiError } from '@ubi/media';
import { damaged } from './damage.ts';

/** A file or the like, read piece by piece. The sources of `@ubi/image` are such. */
export interface ByteSource {
  readonly size: number;
  /** Fills `into`. The range lies within `size`. */
  read(position: number, into: Uint8Array): void | PromiseLike<void>;
}

/** A volume, whose LEBs hold the image end to end. An open volume of `@ubi/device` is one. */
export interface LebSource {
  readonly lebSize: number;
  readonly lebCount: number;
  /** Unwritten space reads as 0xFF, or is left off the result's end. */
  readLeb(leb: number, range: { offset: number; length: number }): Promise<Uint8Array>;
}

export type SquashfsInput = LebSource | ByteSource | Uint8Array;

function endToEnd(volume: LebSource): ByteSource {
  const { lebSize, lebCount } = volume;
  return {
    size: lebSize * lebCount,
    async read(position, into) {
      for (let done = 0; done < into.length;) {
        const offset = (position + done) % lebSize;
        const part = into.subarray(done, done + lebSize - offset).fill(0xff);
        const leb = Math.floor((position + done) / lebSize);
        part.set(await volume.readLeb(leb, { offset, length: part.length }));
        done += part.length;
      }
    },
  };
}

export function toSource(from: SquashfsInput): ByteSource {
  if ('readLeb' in from) return endToEnd(from);
  if ('read' in from) return from;
  return { size: from.length, read: (at, into) => into.set(from.subarray(at, at + into.length)) };
}

/** Bytes that are unreadable, or lie past a static volume's data, are damage. Any other error ends the call in hand. */
export async function readBytes(source: ByteSource, position: number, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(length);
  try {
    await source.read(position, bytes);
  } catch (error) {
    if (error instanceof UbiError && ['out-of-range', 'no-such-leb'].includes(error.reason))
      throw damaged(`the SquashFS is cut short before byte ${position + length}`, error);
    if ((error as { code?: unknown } | undefined)?.code !== 'EBADMSG') throw error;
    throw damaged(`${length} bytes at ${position} are unreadable: ${(error as Error).message}`, error);
  }
  return bytes;
}
