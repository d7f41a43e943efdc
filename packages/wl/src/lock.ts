/** A readers-writer lock that serves in order of arrival, so that nobody starves. */
export class Lock {
  /** How many share it, or -1 while one has it alone. */
  #holders = 0;
  readonly #waiting: { shared: boolean; wake: () => void }[] = [];

  get idle(): boolean {
    return this.#holders === 0;
  }

  /** Returns nothing to wait for if the lock was to be had at once. */
  acquire(shared = false): Promise<void> | undefined {
    if (this.#waiting.length === 0 && this.#admit(shared)) return undefined;
    return new Promise((wake) => this.#waiting.push({ shared, wake }));
  }

  release(): void {
    this.#holders = this.#holders > 0 ? this.#holders - 1 : 0;
    while (this.#waiting[0] && this.#admit(this.#waiting[0].shared)) this.#waiting.shift()!.wake();
  }

  async run<T>(task: () => Promise<T>, shared = false): Promise<T> {
    const turn = this.acquire(shared);
    if (turn) await turn;
    try {
      return await task();
    } finally {
      this.release();
    }
  }

  #admit(shared: boolean): boolean {
    if (shared ? this.#holders < 0 : this.#holders !== 0) return false;
    this.#holders = shared ? this.#holders + 1 : -1;
    return true;
  }
}
