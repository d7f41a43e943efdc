/** Keeps the calls of one edit in order, and knows which are still running. */
export class Calls {
  #last: Promise<unknown> = Promise.resolve();
  readonly #running = new Set<Promise<void>>();

  /** Runs `task` once those before it have finished. */
  inTurn<T>(task: () => Promise<T>): Promise<T> {
    const done = this.#last.then(task);
    this.#last = done.catch(() => {});
    return done;
  }

  /** Leaves a failure for the caller to handle, as any promise does. */
  track(call: Promise<void>): Promise<void> {
    const tracked: Promise<void> = call.finally(() => this.#running.delete(tracked));
    this.#running.add(tracked);
    return tracked;
  }

  /** Waits for the calls that nobody waited for. Nobody can have handled their failure, so it is thrown. */
  async settle(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running);
  }

  /** For an edit that has failed: what still runs fails too, and that is no news. */
  abandon(): void {
    for (const call of this.#running) call.catch(() => {});
  }
}
