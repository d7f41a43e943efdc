import type { Entry } from './entry.ts';

/** First in, first out, with removal from anywhere in constant time. */
export class Queue {
  first: Entry | undefined;
  size = 0;
  #last: Entry | undefined;

  add(entry: Entry): void {
    entry.left = this.#last;
    entry.right = undefined;
    if (this.#last) this.#last.right = entry;
    else this.first = entry;
    this.#last = entry;
    this.size++;
  }

  delete({ left, right }: Entry): void {
    if (left) left.right = right;
    else this.first = right;
    if (right) right.left = left;
    else this.#last = left;
    this.size--;
  }

  *[Symbol.iterator](): Iterator<Entry> {
    for (let entry = this.first; entry; entry = entry.right) yield entry;
  }
}
