import type { VolumeType } from '@ubi/media';
import { History, type Version } from './history.ts';

export interface Leb {
  /** The whole LEB, or a static one's data. Undefined if it is unmapped. */
  readonly bytes?: Uint8Array;
  /** NAND may be written from here on. */
  readonly tail: number;
  /** The range of a write that was cut: it may hold anything, or be unreadable. */
  readonly torn?: readonly [from: number, to: number];
}

export const UNMAPPED: Leb = { tail: 0 };

/** What a volume holds from one update to the next. */
export class Contents {
  readonly marked: boolean;
  readonly staticBytes: number;
  readonly #lebs: History<Leb>[] = [];

  constructor({ marked = false, staticBytes = 0 } = {}, lebs: readonly Leb[][] = []) {
    this.marked = marked;
    this.staticBytes = staticBytes;
    this.#lebs = lebs.map((versions) => new History(...versions));
  }

  leb(leb: number): History<Leb> {
    return (this.#lebs[leb] ??= new History(UNMAPPED));
  }
}

export interface VolumeModel {
  readonly id: number;
  readonly name: string;
  readonly type: VolumeType;
  readonly lebSize: number;
  readonly lebCount: number;
  readonly contents: History<Contents>;
}

/** In order of id. */
export type Table = readonly VolumeModel[];

/** What the promises allow a device to hold, at every time so far. It knows nothing of blocks. */
export class Model {
  /** Ticks when a call starts or returns. */
  time = 0;
  readonly tables: History<Table>;
  /** Unmaps that have returned, and that a flush makes durable. */
  readonly unmaps: [History<Leb>, Version<Leb>][] = [];

  constructor(table: Table = []) {
    this.tables = new History(table);
  }

  get table(): Table {
    return this.tables.latest.value;
  }
}
