import {
  asBytes,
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
/** A call that can be aborted lets the event loop turn after this much I/O, each step counting as a page more. */
const BYTES_PER_TURN = 16 * 2 ** 20;
const BYTES_PER_STEP = 4096;

export interface HeaderRead<Header> {
  readonly decoded: Decoded<Header>;
  readonly health: ReadResult;
}

export interface BlockHeaders {
  readonly ec: HeaderRead<EcHeader>;
  readonly vid: HeaderRead<VidHeader>;
}

/** `both` spans the two headers, where they share a page. */
interface HeaderBuffer {
  readonly both: Uint8Array | undefined;
  readonly ec: Uint8Array;
  readonly vid: Uint8Array;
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
  protected bytesThisTurn = 0;
  readonly #mtd: Mtd;
  #spareBuffer: HeaderBuffer | undefined;

  constructor(mtd: Mtd, layout: Layout) {
    this.#mtd = mtd;
    this.layout = layout;
    this.geometry = mtd.geometry;
  }

  /** A read that needed a retry counts as 'corrected', so that its block gets scrubbed. */
  async read(block: number, offset: number, into: Uint8Array, retries = RETRIES): Promise<ReadResult> {
    into = asBytes(into);
    this.bytesThisTurn += into.length;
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
    const buffer = this.#takeBuffer();
    try {
      // If the read is not clean, only separate ones can say which header is hurt.
      const both = buffer.both && (await this.read(block, 0, buffer.both, 0));
      const ecHealth = both === 'clean' ? both : await this.read(block, 0, buffer.ec);
      const ec = judge(decodeEcHeader(buffer.ec, layout), ecHealth);
      if (ec.decoded.state === 'erased') return { ec, vid: ERASED };
      let vidHealth = both === 'clean' ? both : await this.read(block, layout.vidHeaderOffset, buffer.vid);
      // A flip need not show twice. The first read's counts, or the block would never be scrubbed.
      if (both && both !== 'clean' && ecHealth === 'clean' && vidHealth === 'clean') vidHealth = 'corrected';
      return { ec, vid: judge(decodeVidHeader(buffer.vid, layout), vidHealth) };
    } finally {
      this.#spareBuffer = buffer;
    }
  }

  async readVidHeader(block: number): Promise<HeaderRead<VidHeader>> {
    const buffer = this.#takeBuffer();
    const health = await this.read(block, this.layout.vidHeaderOffset, buffer.vid);
    this.#spareBuffer = buffer;
    return judge(decodeVidHeader(buffer.vid, this.layout), health);
  }

  async isBad(block: number): Promise<boolean> {
    try {
      return (await this.#mtd.isBad?.(block)) ?? false;
    } catch (error) {
      throw this.failed(error);
    }
  }

  /** For a long call to await between its steps. Over a synchronous backend, no timer could abort it otherwise. */
  async heed(signal: AbortSignal): Promise<void> {
    if ((this.bytesThisTurn += BYTES_PER_STEP) >= BYTES_PER_TURN) {
      this.bytesThisTurn = 0;
      await new Promise((resume) => setTimeout(resume, 0));
    }
    signal.throwIfAborted();
  }

  /** Hears of the backend's own failures. Returns the error to throw. */
  protected failed(error: unknown): unknown {
    return error;
  }

  /** Allocating one for each block would cost a scan more than decoding does. */
  #takeBuffer(): HeaderBuffer {
    const spare = this.#spareBuffer;
    this.#spareBuffer = undefined;
    if (spare) return spare;
    const end = this.layout.vidHeaderOffset + HEADER_BYTES;
    const both = end <= this.layout.pageSize ? new Uint8Array(end) : undefined;
    const bytes = both ?? new Uint8Array(2 * HEADER_BYTES);
    return { both, ec: bytes.subarray(0, HEADER_BYTES), vid: bytes.subarray(-HEADER_BYTES) };
  }
}
