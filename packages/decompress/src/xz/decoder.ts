// XZ Embedded, the decoder that Linux uses, as xz-decompress builds it for WebAssembly. That package offers only a
// web stream, of which one may be open at a time, and which is slow for small blocks. So its module is driven
// directly, and its version is pinned.
import * as library from 'xz-decompress';

export interface Engine {
  readonly memory: WebAssembly.Memory;
  create_context(): number;
  destroy_context(context: number): void;
  supply_input(context: number, length: number): void;
  get_next_output(context: number): number;
}

interface Loader {
  _getModuleInstance(): Promise<void>;
  readonly _moduleInstance: { readonly exports: Engine };
}

/** A context starts with these words. */
const Word = { bufferBytes: 0, input: 1, inputUsed: 2, inputBytes: 3, output: 4, outputBytes: 5 } as const;

const STREAM_END = 1;
const CUT_SHORT = 'it is cut short';
/** By the decoder's result. */
const FAULTS: Record<number, string> = {
  3: 'there is no memory for its dictionary',
  4: 'its dictionary is larger than 64 MiB, which is not supported',
  5: 'it holds bytes that belong to no xz stream',
  6: 'it uses a filter or a kind of checksum that is not supported',
  8: CUT_SHORT,
};

/** Each has a memory of its own, which is freed with it. */
export async function newEngine(): Promise<Engine> {
  // Node finds the exports of this CommonJS bundle only under `default`, and some bundlers only beside it.
  const { default: exported = library } = library as { default?: Pick<typeof library, 'XzReadableStream'> };
  const loader = exported.XzReadableStream as unknown as Loader;
  await loader._getModuleInstance();
  return loader._moduleInstance.exports;
}

/** Decodes one xz stream, or several with zeros between them. */
export class Decoder {
  readonly #engine: Engine;
  readonly #context: number;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#context = engine.create_context();
  }

  /** Yields what `input` adds, each piece valid until the next. */
  *push(input: Uint8Array): Generator<Uint8Array> {
    const bufferBytes = this.#words()[Word.bufferBytes]!;
    for (let at = 0; at < input.length; at += bufferBytes) {
      const part = input.subarray(at, at + bufferBytes);
      this.#bytes(Word.input, part.length).set(part);
      this.#engine.supply_input(this.#context, part.length);
      for (let more = true; more;) {
        this.#run();
        const length = this.#words()[Word.outputBytes]!;
        more = length === bufferBytes || this.#words()[Word.inputUsed]! < part.length;
        if (length > 0) yield this.#bytes(Word.output, length);
      }
    }
  }

  /** Throws unless the input may end here. */
  finish(): void {
    this.#engine.supply_input(this.#context, 0);
    if (this.#run() !== STREAM_END) throw new Error(CUT_SHORT);
  }

  close(): void {
    this.#engine.destroy_context(this.#context);
  }

  #run(): number {
    this.#words()[Word.outputBytes] = 0;
    const result = this.#engine.get_next_output(this.#context);
    if (result > STREAM_END) throw new Error(FAULTS[result] ?? 'the data is corrupt');
    return result;
  }

  // A view is void once the memory has grown, so none is kept.
  #words(): Uint32Array {
    return new Uint32Array(this.#engine.memory.buffer, this.#context, Word.outputBytes + 1);
  }

  #bytes(pointer: number, length: number): Uint8Array {
    return new Uint8Array(this.#engine.memory.buffer, this.#words()[pointer], length);
  }
}
