// One cause can strike a thousand files, and a line for each would bury all else.

/** Up to this many like messages are given one by one. Of more, this many subjects are named. */
const MOST_ALIKE = 10;

export interface Message {
  readonly message: string;
  /** What it is about, such as a path. */
  readonly subject?: string;
}

const lineOf = ({ message, subject }: Message) =>
  subject === undefined ? message : `${subject}: ${message}`;

/** Collects messages, and gives each kind that has many as one line, with a count. */
export class Folding {
  readonly #kinds = new Map<string, { first: Message[]; count: number }>();

  /** By default, messages are alike if they differ only in numbers and quoted names. */
  add(message: Message, kind = message.message.replace(/"[^"]*"|\d+/g, '')): void {
    const alike = this.#kinds.get(kind) ?? { first: [], count: 0 };
    if (alike.count++ < MOST_ALIKE) alike.first.push(message);
    this.#kinds.set(kind, alike);
  }

  /** All that was added since the last call. */
  take(): string[] {
    const kinds = [...this.#kinds.values()];
    this.#kinds.clear();
    return kinds.flatMap(({ first, count }) => {
      if (count <= MOST_ALIKE) return first.map(lineOf);
      const others = first.slice(1).flatMap(({ subject }) => subject ?? []);
      const named = others.length > 0 ? `, such as ${others.join(', ')}` : '';
      return `${lineOf(first[0]!)} (and ${count - 1} more like that${named}; --json lists all)`;
    });
  }
}

export function fold(messages: readonly Message[]): string[] {
  const folding = new Folding();
  for (const message of messages) folding.add(message);
  return folding.take();
}
