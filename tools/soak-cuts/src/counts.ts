/** What a soak has covered. One case may count under several labels. */
export class Counts {
  readonly #counts = new Map<string, number>();

  get(label: string): number {
    return this.#counts.get(label) ?? 0;
  }

  add(label: string, count = 1): void {
    this.#counts.set(label, this.get(label) + count);
  }

  toString(): string {
    return [...this.#counts]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([label, count]) => `${count.toLocaleString('en').padStart(11)}  ${label}`)
      .join('\n');
  }
}

/** Called before each seed. A soak ends early if it returns false. */
export type OnSeed = (seed: number, counts: Counts) => boolean;
