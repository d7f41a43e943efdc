// The image that a format writes. It may lie on the very flash that is being erased, behind a partition, a wrapper
// or a second handle, where no comparison of objects would show that.
import { crc32, programmedLength, UbiError, type VidHeader } from '@ubi/media';
import type { LiveBlock } from './live-blocks.ts';

/** This much of any image is kept in memory, and is safe wherever it came from. */
const KEPT_BYTES = 32 * 2 ** 20;

interface Piece {
  readonly live: LiveBlock;
  readonly crc: number;
  /** Its data without the trailing 0xFF, if that is in memory. */
  kept?: Uint8Array;
}

const addressOf = ({ volumeId, leb }: VidHeader) => `${volumeId}/${leb}`;

export class Content {
  readonly #pieces = new Map<LiveBlock, Piece>();
  /** Those that are not kept from the start. */
  readonly #byAddress = new Map<string, Piece>();
  readonly #buffer: Uint8Array;

  private constructor(lebSize: number) {
    this.#buffer = new Uint8Array(lebSize);
  }

  /** Reads the image through, so that one which cannot be read is refused before anything is erased. */
  static async read(
    blocks: readonly LiveBlock[],
    lebSize: number,
    { keepAll = false, onBlock }: { keepAll?: boolean; onBlock: () => unknown },
  ): Promise<Content> {
    const content = new Content(lebSize);
    let room = keepAll ? Infinity : KEPT_BYTES;
    for (const live of blocks) {
      const data = await content.#fetch(live);
      const piece: Piece = { live, crc: crc32(data) };
      const key = addressOf(live.vid);
      // An erase would not show on an empty LEB, and of two with one address only one can be watched.
      if (data.length <= room || data.length === 0 || content.#byAddress.has(key)) piece.kept = data.slice();
      else content.#byAddress.set(key, piece);
      room -= piece.kept?.length ?? 0;
      content.#pieces.set(live, piece);
      await onBlock();
    }
    return content;
  }

  /**
   * Runs the erase of a block that holds `old`. If the image has that LEB too, this may be its block:
   * so it is read first, and stays in memory if the erase changed it.
   */
  async guard<T>(old: VidHeader | undefined, erase: () => Promise<T>): Promise<T> {
    const piece = old && this.#byAddress.get(addressOf(old));
    if (!piece || piece.kept) return erase();
    const before = (await this.#fetchUnchanged(piece)).slice();
    const result = await erase();
    await this.#fetchUnchanged(piece).catch(() => (piece.kept = before));
    return result;
  }

  /** A whole LEB, good until the next call. */
  async dataOf(live: LiveBlock): Promise<Uint8Array> {
    const piece = this.#pieces.get(live)!;
    if (piece.kept) this.#buffer.fill(0xff, piece.kept.length).set(piece.kept);
    else await this.#fetchUnchanged(piece);
    return this.#buffer;
  }

  async #fetch(live: LiveBlock): Promise<Uint8Array> {
    await live.read(this.#buffer);
    return this.#buffer.subarray(0, programmedLength(this.#buffer));
  }

  async #fetchUnchanged({ live, crc }: Piece): Promise<Uint8Array> {
    const data = await this.#fetch(live);
    if (crc32(data) === crc) return data;
    const message = 'The image changed while it was being flashed. The format was stopped.';
    throw new UbiError('ESTALE', 'image-changed', message);
  }
}
