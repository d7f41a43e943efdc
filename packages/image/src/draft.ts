import { asBytes, isErased, programmedLength } from '@ubi/media';
import { readPadded, toSource, type ByteSource, type ByteStore } from './source.ts';

/** Pieces are listed for each stretch of this many bytes, which keeps the lists short. */
const CHUNK_BYTES = 64 * 1024;
/** Runs of 0xFF are looked for in steps of this. */
const STEP_BYTES = 256;
const ERASED = /* @__PURE__ */ new Uint8Array(CHUNK_BYTES).fill(0xff);

/** A range that was written. It starts with `bytes`, and the rest of it is 0xFF. */
interface Piece {
  readonly start: number;
  readonly end: number;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** Copies `data`, but for its long runs of 0xFF. */
function toPieces(position: number, data: Uint8Array): Piece[] {
  const programmed = programmedLength(data);
  const pieces: Piece[] = [];
  const skip = (from: number, erased: boolean) => {
    let at = from;
    while (at < programmed && isErased(data.subarray(at, at + STEP_BYTES)) === erased) at += STEP_BYTES;
    return at;
  };
  for (let from = 0; from < data.length;) {
    const kept = data.subarray(from, skip(from, false));
    const next = skip(from + kept.length, true);
    const to = next < programmed ? next : data.length;
    const bytes = new Uint8Array(kept.subarray(0, programmedLength(kept)));
    pieces.push({ start: position + from, end: position + to, bytes });
    from = to;
  }
  return pieces;
}

/** The parts of `pieces` that lie between `from` and `to`. */
function clip(pieces: readonly Piece[], from: number, to: number): Piece[] {
  return pieces
    .filter(({ start, end }) => start < to && end > from)
    .map((piece) => {
      const [start, end] = [Math.max(piece.start, from), Math.min(piece.end, to)];
      if (start === piece.start && end === piece.end) return piece;
      return { start, end, bytes: piece.bytes.subarray(start - piece.start, end - piece.start) };
    });
}

/**
 * Edits kept in memory, over bytes that never change. Memory grows with what is written, but for 0xFF.
 * A write takes effect at once and reads nothing, so calls may overlap in any way.
 */
export class Draft implements ByteStore {
  readonly #base: ByteSource;
  readonly #blob: Blob | undefined;
  /** By chunk, in order of position. */
  readonly #pieces = new Map<number, Piece[]>();
  #baseEnd: number;
  #size: number;

  constructor(base: ByteSource | Uint8Array | Blob = new Uint8Array(0)) {
    this.#base = toSource(base);
    this.#blob = base instanceof Blob ? base : undefined;
    this.#size = this.#baseEnd = this.#base.size;
  }

  get size(): number {
    return this.#size;
  }

  #piecesIn(from: number, to: number): Piece[] {
    const pieces: Piece[] = [];
    for (let chunk = Math.floor(from / CHUNK_BYTES); chunk * CHUNK_BYTES < to; chunk++) {
      const list = this.#pieces.get(chunk);
      if (list) pieces.push(...clip(list, from, to));
    }
    return pieces;
  }

  async read(position: number, buffer: Uint8Array): Promise<void> {
    const into = asBytes(buffer);
    const pieces = this.#piecesIn(position, position + into.length);
    const covered = pieces.reduce((sum, { start, end }) => sum + end - start, 0);
    if (covered < into.length) await readPadded(this.#base, position, into, this.#baseEnd);
    for (const { start, end, bytes } of pieces)
      into.fill(0xff, start - position + bytes.length, end - position).set(bytes, start - position);
  }

  async write(position: number, bytes: Uint8Array): Promise<void> {
    const data = asBytes(bytes);
    const end = position + data.length;
    for (let from = position; from < end;) {
      const chunk = Math.floor(from / CHUNK_BYTES);
      const to = Math.min((chunk + 1) * CHUNK_BYTES, end);
      const old = this.#pieces.get(chunk) ?? [];
      const written = toPieces(from, data.subarray(from - position, to - position));
      this.#pieces.set(chunk, clip(old, 0, from).concat(written, clip(old, to, Infinity)));
      from = to;
    }
    this.#size = Math.max(this.#size, end);
  }

  resize(size: number): void {
    this.#size = size;
    this.#baseEnd = Math.min(this.#baseEnd, size);
    for (const [chunk, pieces] of this.#pieces)
      if ((chunk + 1) * CHUNK_BYTES > size) this.#pieces.set(chunk, clip(pieces, 0, size));
  }

  /** The edited bytes. Unchanged parts are not read into memory if the base is a Blob, or is given as one here. */
  async toBlob(base = this.#blob): Promise<Blob> {
    const [size, baseEnd] = [this.#size, this.#baseEnd];
    const parts: BlobPart[] = [];
    let done = 0;
    const addErased = (end: number) => {
      for (; done < end; done = Math.min(done + CHUNK_BYTES, end)) parts.push(ERASED.subarray(0, end - done));
    };
    const addUnchanged = async (end: number) => {
      while (done < Math.min(end, baseEnd)) {
        const to = Math.min(end, baseEnd, base ? Infinity : done + CHUNK_BYTES);
        if (base) {
          parts.push(base.slice(done, to));
        } else {
          const bytes = new Uint8Array(to - done);
          await this.#base.read(done, bytes);
          parts.push(bytes);
        }
        done = to;
      }
      addErased(end);
    };
    for (const { start, end, bytes } of this.#piecesIn(0, size)) {
      await addUnchanged(start);
      parts.push(bytes);
      done += bytes.length;
      addErased(end);
    }
    await addUnchanged(size);
    return new Blob(parts);
  }
}
