import { invalid } from './requests.ts';

/** The bytes of an update: all at once, or in chunks of any size. Node's and the web's streams will do. */
export type UpdateSource =
  Uint8Array | Blob | Iterable<Uint8Array> | AsyncIterable<Uint8Array> | ReadableStream<Uint8Array>;

interface Chunks {
  next(): PromiseLike<{ done?: boolean; value?: unknown }> | { done?: boolean; value?: unknown };
  return?(): unknown;
}

function open(source: UpdateSource): Chunks {
  if (ArrayBuffer.isView(source)) return [source].values();
  if (source instanceof Blob) return open(source.stream());
  if (typeof source === 'object' && source !== null) {
    if ('getReader' in source) {
      const reader = source.getReader();
      return { next: () => reader.read(), return: () => reader.cancel() };
    }
    if (Symbol.asyncIterator in source) return source[Symbol.asyncIterator]();
    if (Symbol.iterator in source) return source[Symbol.iterator]();
  }
  throw invalid(
    'bad-source',
    'The data must be a Blob, a Uint8Array, or an iterable or stream of Uint8Arrays.',
  );
}

const asChunk = (value: unknown): ArrayBufferView => {
  if (ArrayBuffer.isView(value)) return value;
  throw invalid('bad-source', 'Each chunk of the data must be a Uint8Array.');
};

/** The length of a source, if that can be told without using it up. */
export function knownLength(source: UpdateSource): number | undefined {
  if (ArrayBuffer.isView(source)) return source.byteLength;
  if (source instanceof Blob) return source.size;
  if (!Array.isArray(source) && !(source instanceof Set)) return undefined;
  return [...source].reduce((sum: number, chunk) => sum + asChunk(chunk).byteLength, 0);
}

/** Cuts a source of known length into pieces. An abort ends the wait for a source that has stalled. */
export class SourceReader {
  readonly #chunks: Chunks;
  readonly #signal: AbortSignal | undefined;
  readonly #expected: number;
  #received = 0;
  #rest: Uint8Array = new Uint8Array(0);
  #buffer: Uint8Array | undefined;

  constructor(source: UpdateSource, bytes: number, signal?: AbortSignal) {
    this.#chunks = open(source);
    this.#expected = bytes;
    this.#signal = signal;
  }

  /** Waits until there is data, or for the end if none is due: a source that cannot start fails here. */
  async fill(): Promise<void> {
    while (this.#rest.length === 0) {
      const { done, value } = await this.#next();
      if (done && this.#received === this.#expected) return;
      if (done)
        throw invalid('short-source', `The data ended after ${this.#received} of ${this.#expected} bytes.`);
      const { buffer, byteOffset, byteLength } = asChunk(value);
      this.#rest = new Uint8Array(buffer, byteOffset, byteLength);
      this.#received += byteLength;
      if (this.#received > this.#expected) {
        throw invalid('long-source', `The data is longer than the ${this.#expected} bytes announced.`);
      }
    }
  }

  /** The next `length` bytes, valid until the next call. No piece may be longer than the first. */
  async read(length: number): Promise<Uint8Array> {
    this.#signal?.throwIfAborted();
    await this.fill();
    if (this.#rest.length >= length) return this.#take(length);
    const piece = (this.#buffer ??= new Uint8Array(length)).subarray(0, length);
    for (let filled = 0; filled < length;) {
      await this.fill();
      const part = this.#take(length - filled);
      piece.set(part, filled);
      filled += part.length;
    }
    return piece;
  }

  /** Not awaited: a stalled source would never answer. */
  close(): void {
    (async () => await this.#chunks.return?.())().catch(() => {});
  }

  #take(length: number): Uint8Array {
    const part = this.#rest.subarray(0, length);
    this.#rest = this.#rest.subarray(length);
    return part;
  }

  async #next() {
    const signal = this.#signal;
    if (!signal) return this.#chunks.next();
    signal.throwIfAborted();
    let onAbort!: () => void;
    const aborted = new Promise<never>((_, reject) => (onAbort = () => reject(signal.reason as Error)));
    signal.addEventListener('abort', onAbort);
    try {
      return await Promise.race([this.#chunks.next(), aborted]);
    } finally {
      signal.removeEventListener('abort', onAbort);
    }
  }
}
