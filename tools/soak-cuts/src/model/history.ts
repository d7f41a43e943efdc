export interface Version<T> {
  readonly value: T;
  /** The times between which a cut may leave this value. */
  readonly from: number;
  until: number;
}

/** Every value that something has had. A call adds one as it starts, and rules out the older when it is durable. */
export class History<T> {
  readonly #versions: Version<T>[];

  constructor(...values: T[]) {
    this.#versions = values.map((value) => ({ value, from: 0, until: Infinity }));
  }

  /** What a read gives once all calls so far have taken effect. */
  get latest(): Version<T> {
    return this.#versions.findLast(({ until }) => until === Infinity)!;
  }

  /** What a cut at that time may leave, oldest first. */
  at(time: number): T[] {
    return this.#versions.filter(({ from, until }) => from <= time && time < until).map(({ value }) => value);
  }

  add(value: T, time: number): Version<T> {
    const version = { value, from: time, until: Infinity };
    this.#versions.push(version);
    return version;
  }

  settle(version: Version<T>, time: number): void {
    for (const older of this.#versions.slice(0, this.#versions.indexOf(version)))
      older.until = Math.min(older.until, time);
  }
}
