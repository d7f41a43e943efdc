/** Little-endian numbers, taken one after another in the order in which a structure has them. */
export class Fields {
  readonly #view: DataView;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  u16(): number {
    return this.#view.getUint16(this.#take(2), true);
  }

  i16(): number {
    return this.#view.getInt16(this.#take(2), true);
  }

  u32(): number {
    return this.#view.getUint32(this.#take(4), true);
  }

  /** Inexact above 2^53, which is out of every range anyway. */
  u64(): number {
    return this.u32() + this.u32() * 2 ** 32;
  }

  skip(bytes: number): this {
    this.#take(bytes);
    return this;
  }

  #take(bytes: number): number {
    return (this.#at += bytes) - bytes;
  }
}

/** In place of the number of a fragment, or of a set of attributes. */
export const NONE = 0xffffffff;
