// Keeps unpacked data where it can be read in any order, and counts it against the limit.
import { Draft, type ByteSource } from '@ubi/image';
import { UbiError } from '@ubi/media';
import { fillOf } from './padding.ts';
import type { Scratch, UnwrapOptions } from './types.ts';

/** The default of `maxUnpackedSize`, where there is a `scratch`. */
export const MAX_UNPACKED_SIZE = 4 * 2 ** 30;
const MAX_IN_MEMORY = 2 ** 30;
const PIECE_BYTES = 64 * 1024;

/** Most of a dump is erased, and that takes no room. */
type Piece = { readonly fill: number } | { readonly position: number };

function sourceOf(pieces: readonly Piece[], size: number, scratch: Scratch): ByteSource {
  return {
    size,
    async read(position, into) {
      for (let done = 0; done < into.length;) {
        const within = (position + done) % PIECE_BYTES;
        const piece = pieces[Math.floor((position + done) / PIECE_BYTES)]!;
        const part = into.subarray(done, done + PIECE_BYTES - within);
        if ('fill' in piece) part.fill(piece.fill);
        else await scratch.read(piece.position + within, part);
        done += part.length;
      }
    },
  };
}

export class Spool {
  /** Where the next piece goes. To set it back frees all that was saved since. */
  end = 0;
  readonly #scratch: Scratch;
  readonly #limit: number;
  readonly #signal: AbortSignal | undefined;
  #unpacked = 0;
  /** It is thrown only once the data turns out to be wanted: a packed kernel in front of UBI needs no room. */
  #failure: { error: unknown } | undefined;

  constructor({ scratch, maxUnpackedSize, signal }: UnwrapOptions) {
    if (maxUnpackedSize !== undefined && !(maxUnpackedSize >= 0)) {
      const message = `The value of \`maxUnpackedSize\` cannot be ${maxUnpackedSize}.`;
      throw new UbiError('EINVAL', 'bad-setting', message);
    }
    this.#scratch = scratch ?? new Draft();
    this.#limit = maxUnpackedSize ?? (scratch ? MAX_UNPACKED_SIZE : MAX_IN_MEMORY);
    this.#signal = signal;
  }

  /** Refuses if this many more bytes would pass the limit. */
  readonly expect = (bytes: number): void => {
    if (this.#unpacked + bytes <= this.#limit) return;
    const limit = this.#limit % 2 ** 20 ? `${this.#limit} bytes` : `${this.#limit / 2 ** 20} MiB`;
    const message = `The data comes to more than the limit of ${limit}. If that is as it should be, raise \`maxUnpackedSize\`.`;
    throw new UbiError('EFBIG', 'too-large-unpacked', message);
  };

  async #keep(bytes: Uint8Array): Promise<Piece> {
    const fill = fillOf(bytes);
    if (fill !== undefined) return { fill };
    const position = this.end;
    this.end += bytes.length;
    try {
      if (!this.#failure) await this.#scratch.write(position, bytes);
    } catch (error) {
      this.#failure = { error };
    }
    return { position };
  }

  async save(chunks: AsyncIterable<Uint8Array>): Promise<ByteSource> {
    const pieces: Piece[] = [];
    const buffer = new Uint8Array(PIECE_BYTES);
    let size = 0;
    for await (const chunk of chunks) {
      this.#signal?.throwIfAborted();
      this.expect(chunk.length);
      this.#unpacked += chunk.length;
      for (let done = 0; done < chunk.length;) {
        const part = chunk.subarray(done, done + PIECE_BYTES - (size % PIECE_BYTES));
        buffer.set(part, size % PIECE_BYTES);
        done += part.length;
        size += part.length;
        if (size % PIECE_BYTES === 0) pieces.push(await this.#keep(buffer));
      }
    }
    if (size % PIECE_BYTES > 0) pieces.push(await this.#keep(buffer.subarray(0, size % PIECE_BYTES)));
    if (this.#failure) throw this.#failure.error;
    return sourceOf(pieces, size, this.#scratch);
  }
}

/** Makes a file of what can be read only once, such as a pipe or a download, under the same limit as `unwrap`. */
export async function saveStream(
  chunks: AsyncIterable<Uint8Array>,
  options: Omit<UnwrapOptions, 'member' | 'onProgress'> = {},
): Promise<ByteSource> {
  return new Spool(options).save(chunks);
}
