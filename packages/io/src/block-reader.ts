import {
  decodeEcHeader,
  decodeVidHeader,
  HEADER_BYTES,
  type Decoded,
  type EcHeader,
  type Layout,
  type VidHeader,
} from '@ubi/media';
import { isBadBlockError, type Geometry, type Mtd, type ReadResult } from '@ubi/mtd';

/** A read or an erase that fails once often works the next time. */
export const RETRIES = 3;

export interface HeaderRead<Header> {
  readonly decoded: Decoded<Header>;
  readonly health: ReadResult;
}

export interface BlockHeaders {
  readonly ec: HeaderRead<EcHeader>;
  readonly vid: HeaderRead<VidHeader>;
}

const ERASED = { decoded: { state: 'erased' }, health: 'clean' } as const;

function judge<Header>(decoded: Decoded<Header>, health: ReadResult): HeaderRead<Header> {
  // 0xFF that ECC rejects is a torn page, which cannot be written to.
  const torn = decoded.state === 'erased' && health === 'uncorrectable';
  return { decoded: torn ? { state: 'corrupt' } : decoded, health };
}

/** Reads one chip's blocks, and UBI's headers in them. It knows nothing of volumes or wear. */
export class BlockReader {
  readonly layout: Layout;
  readonly geometry: Geometry;
  readonly #mtd: Mtd;

  constructor(mtd: Mtd, layout: Layout) {
    this.#mtd = mtd;
    this.layout = layout;
    this.geometry = mtd.geometry;
  }

  /** A read that needed a retry counts as 'corrected', so that its block gets scrubbed. */
  async read(block: number, offset: number, into: Uint8Array, retries = RETRIES): Promise<ReadResult> {
    for (let retry = 0; retry <= retries; retry++) {
      try {
        const health = await this.#mtd.read(block, offset, into);
        if (health !== 'uncorrectable') return retry ? 'corrected' : health;
      } catch (error) {
        if (!isBadBlockError(error)) throw this.failed(error);
        into.fill(0);
      }
    }
    return 'uncorrectable';
  }

  /** Reads at an offset within the block's LEB. */
  readData(block: number, offset: number, into: Uint8Array): Promise<ReadResult> {
    return this.read(block, this.layout.dataOffset + offset, into);
  }

  /** Both headers. A block whose EC header is erased has no VID header that counts. */
  async readHeaders(block: number): Promise<BlockHeaders> {
    const { layout } = this;
    const end = layout.vidHeaderOffset + HEADER_BYTES;
    if (end <= layout.pageSize) {
      const both = new Uint8Array(end);
      // If the read is not clean, only separate ones can say which header is hurt.
      if ((await this.read(block, 0, both, 0)) === 'clean') {
        const ec = judge(decodeEcHeader(both, layout), 'clean');
        if (ec.decoded.state === 'erased') return { ec, vid: ERASED };
        return { ec, vid: judge(decodeVidHeader(both.subarray(layout.vidHeaderOffset), layout), 'clean') };
      }
    }
    const bytes = new Uint8Array(HEADER_BYTES);
    const health = await this.read(block, 0, bytes);
    const ec = judge(decodeEcHeader(bytes, layout), health);
    return { ec, vid: ec.decoded.state === 'erased' ? ERASED : await this.readVidHeader(block) };
  }

  async readVidHeader(block: number): Promise<HeaderRead<VidHeader>> {
    const bytes = new Uint8Array(HEADER_BYTES);
    const health = await this.read(block, this.layout.vidHeaderOffset, bytes);
    return judge(decodeVidHeader(bytes, this.layout), health);
  }

  async isBad(block: number): Promise<boolean> {
    try {
      return (await this.#mtd.isBad?.(block)) ?? false;
    } catch (error) {
      throw this.failed(error);
    }
  }

  /** Hears of the backend's own failures. Returns the error to throw. */
  protected failed(error: unknown): unknown {
    return error;
  }
}
