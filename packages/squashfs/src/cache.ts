/** Keeps the most recently used results of `load`. A failure is not kept. */
export class Cache<Key, Value> {
  /** Oldest first. */
  readonly #kept = new Map<Key, Promise<Value>>();
  readonly #most: number;
  readonly #load: (key: Key) => Promise<Value>;

  constructor(most: number, load: (key: Key) => Promise<Value>) {
    this.#most = most;
    this.#load = load;
  }

  get(key: Key): Promise<Value> {
    let value = this.#kept.get(key);
    this.#kept.delete(key);
    if (!value) {
      value = this.#load(key);
      value.catch(() => this.#kept.delete(key));
      if (this.#kept.size >= this.#most) this.#kept.delete(this.#kept.keys().next().value as Key);
    }
    this.#kept.set(key, value);
    return value;
  }
}
